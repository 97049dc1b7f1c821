/** Internal. Fixed roofs (5.10), their framing, and the top angle. */
@NullMarked
package org.strake.design.roof;

import org.jspecify.annotations.NullMarked;
