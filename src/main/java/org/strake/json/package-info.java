/** Internal. Data sheets and results as JSON. */
@NullMarked
package org.strake.json;

import org.jspecify.annotations.NullMarked;
