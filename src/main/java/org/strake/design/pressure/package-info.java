/** Internal pressure (Annex F) and external pressure (Annex V). */
@NullMarked
package org.strake.design.pressure;

import org.jspecify.annotations.NullMarked;
