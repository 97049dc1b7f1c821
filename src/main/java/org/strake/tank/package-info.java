/** Internal. The data sheet as immutable values, and the catalogue of its fields. */
@NullMarked
package org.strake.tank;

import org.jspecify.annotations.NullMarked;
