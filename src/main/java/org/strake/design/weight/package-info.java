/** Internal. Weights, new and corroded. */
@NullMarked
package org.strake.design.weight;

import org.jspecify.annotations.NullMarked;
