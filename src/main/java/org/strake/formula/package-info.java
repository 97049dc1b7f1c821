/** Internal. Expressions: parse, evaluate, print and translate to spreadsheet formulas. */
@NullMarked
package org.strake.formula;

import org.jspecify.annotations.NullMarked;
