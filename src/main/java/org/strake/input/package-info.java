/** Internal. Turns what was typed, in any kind of file, into a tank or a list of problems. */
@NullMarked
package org.strake.input;

import org.jspecify.annotations.NullMarked;
