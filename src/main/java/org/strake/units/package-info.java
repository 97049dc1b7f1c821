/** Internal. The two unit systems, units, and kinds of quantity. */
@NullMarked
package org.strake.units;

import org.jspecify.annotations.NullMarked;
