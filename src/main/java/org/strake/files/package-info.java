/** Internal. Reads input files within a size limit, and writes outputs atomically. */
@NullMarked
package org.strake.files;

import org.jspecify.annotations.NullMarked;
