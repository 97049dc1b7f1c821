/**
 * The public Java API; start at {@link org.strake.Strake}. Every package below this one is internal
 * and may change.
 */
@NullMarked
package org.strake;

import org.jspecify.annotations.NullMarked;
