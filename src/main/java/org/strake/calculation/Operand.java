package org.strake.calculation;

import org.strake.formula.Value;

/** What a symbol in an equation stands for. */
public sealed interface Operand permits Term, Series, Grid {

  Value value();

  /** This operand under the symbol that an equation uses for it. */
  default Operands as(String symbol) {
    return new Renamed(symbol, this);
  }
}
