/**
 * Internal. How the tank is built: in a shop (Annex J), and its tolerances, radiography, test and
 * nameplate.
 */
@NullMarked
package org.strake.design.construction;

import org.jspecify.annotations.NullMarked;
