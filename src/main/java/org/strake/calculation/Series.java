package org.strake.calculation;

import java.util.List;
import java.util.function.Function;
import org.strake.formula.Value;

/**
 * A column of terms.
 *
 * @param label what a substituted line shows for it; if empty, it lists the values
 */
public record Series(String label, List<Term> terms) implements Operand {
  public Series {
    terms = List.copyOf(terms);
  }

  public static Series of(List<Term> terms) {
    return new Series("", terms);
  }

  public static <T> Series of(List<T> items, Function<T, Term> term) {
    return of(items.stream().map(term).toList());
  }

  /** The term with this symbol from each source, as a series under the same symbol. */
  public static Operands across(List<? extends Operands> sources, String symbol) {
    return of(sources, source -> source.term(symbol)).as(symbol);
  }

  @Override
  public Value value() {
    return new Value.Range(terms.stream().map(Term::value).toList());
  }
}
