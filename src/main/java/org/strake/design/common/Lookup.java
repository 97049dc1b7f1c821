package org.strake.design.common;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.strake.calculation.Grid;
import org.strake.calculation.Operand;
import org.strake.calculation.Operands;
import org.strake.calculation.Series;
import org.strake.calculation.Term;
import org.strake.standard.StandardTable;
import org.strake.standard.StandardTable.Column;

/** A table on the Tables sheet. Equations know its column {@code S_d} as {@code table_Sd}. */
public record Lookup(StandardTable table, List<List<Term>> rows) implements Operands {

  public Series column(Column column) {
    int index = table.columns().indexOf(column);
    return new Series(table.number(), rows.stream().map(row -> row.get(index)).toList());
  }

  public Grid grid(List<Column> columns) {
    return new Grid(table.number(), columns.stream().map(this::column).toList());
  }

  /** The columns under another prefix than {@code table}, for use beside another table. */
  public Operands under(String prefix) {
    return symbol -> find(prefix, symbol);
  }

  /** Each row, with its cells under the keys of their columns. */
  public List<Operands> entries() {
    return rows.stream()
        .map(
            row ->
                Operands.of(
                    IntStream.range(0, row.size())
                        .mapToObj(i -> row.get(i).as(table.columns().get(i).key()))
                        .toArray(Operands[]::new)))
        .toList();
  }

  @Override
  public @Nullable Operand find(String symbol) {
    return find("table", symbol);
  }

  private @Nullable Operand find(String prefix, String symbol) {
    if (!symbol.startsWith(prefix + "_")) {
      return null;
    }
    return table.columns().stream()
        .filter(column -> symbol.equals(prefix + "_" + column.key().replace("_", "")))
        .map(this::column)
        .findFirst()
        .orElse(null);
  }
}
