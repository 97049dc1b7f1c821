/** Internal. Floating roofs: external (Annex C) and internal (Annex H). */
@NullMarked
package org.strake.design.floating;

import org.jspecify.annotations.NullMarked;
