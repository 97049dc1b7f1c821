package org.strake.design.common;

import java.util.List;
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

  @Override
  public @Nullable Operand find(String symbol) {
    return table.columns().stream()
        .filter(column -> symbol.equals("table_" + column.key().replace("_", "")))
        .map(this::column)
        .findFirst()
        .orElse(null);
  }
}
