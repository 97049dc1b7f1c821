/** Internal. Opens spreadsheet files safely, reads their cells, and copies sheets between them. */
@NullMarked
package org.strake.workbook.file;

import org.jspecify.annotations.NullMarked;
