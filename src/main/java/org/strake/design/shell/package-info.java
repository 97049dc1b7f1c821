/** Internal. Shell thickness (5.6 and Annex A). */
@NullMarked
package org.strake.design.shell;

import org.jspecify.annotations.NullMarked;
