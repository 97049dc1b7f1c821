/** Internal. What every subject needs: inputs, look-up tables and selections. */
@NullMarked
package org.strake.design.common;

import org.jspecify.annotations.NullMarked;
