/** Internal. The Summary and About sheets. */
@NullMarked
package org.strake.design.summary;

import org.jspecify.annotations.NullMarked;
