/** Internal. Writes data sheets and calc packages, and reads them back. */
@NullMarked
package org.strake.workbook;

import org.jspecify.annotations.NullMarked;
