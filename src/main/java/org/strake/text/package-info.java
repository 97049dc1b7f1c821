/** Internal. Results as plain text for a terminal. */
@NullMarked
package org.strake.text;

import org.jspecify.annotations.NullMarked;
