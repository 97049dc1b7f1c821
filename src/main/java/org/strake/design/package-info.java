/** Internal. Runs the subjects that are in scope; each has a package of its own below this one. */
@NullMarked
package org.strake.design;

import org.jspecify.annotations.NullMarked;
