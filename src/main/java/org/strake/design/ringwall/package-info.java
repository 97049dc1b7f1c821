/** Internal. The concrete ringwall under the shell (B.4.2). */
@NullMarked
package org.strake.design.ringwall;

import org.jspecify.annotations.NullMarked;
