/** Internal. The tables and materials of the standard, by edition and unit system. */
@NullMarked
package org.strake.standard;

import org.jspecify.annotations.NullMarked;
