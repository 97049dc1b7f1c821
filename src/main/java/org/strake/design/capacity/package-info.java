/** Internal. Capacities (5.2.6) and the highest allowable fill. */
@NullMarked
package org.strake.design.capacity;

import org.jspecify.annotations.NullMarked;
