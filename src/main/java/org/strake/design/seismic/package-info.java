/** Internal. Earthquake (Annex E). */
@NullMarked
package org.strake.design.seismic;

import org.jspecify.annotations.NullMarked;
