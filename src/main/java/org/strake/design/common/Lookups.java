package org.strake.design.common;

import static org.strake.units.Quantity.TEXT;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.strake.calculation.Calculator;
import org.strake.calculation.Caption;
import org.strake.calculation.TableBuilder;
import org.strake.calculation.Term;
import org.strake.calculation.Working;
import org.strake.calculation.Worksheet;
import org.strake.standard.StandardTable;
import org.strake.standard.StandardTable.Column;
import org.strake.tank.Edition;
import org.strake.units.UnitSystem;

/** The Tables sheet. A table of the standard lands on it when a rule first needs it. */
public final class Lookups {
  private final Worksheet sheet;
  private final Edition edition;
  private final UnitSystem units;
  private final Map<StandardTable, Lookup> written = new HashMap<>();

  Lookups(Calculator calculator, Edition edition) {
    this.sheet = calculator.worksheet("Tables", "Look-up tables");
    this.edition = edition;
    this.units = calculator.rules().units();
  }

  public Worksheet sheet() {
    return sheet;
  }

  public Lookup of(StandardTable table) {
    return written.computeIfAbsent(table, key -> write(table, start(table), List.of()));
  }

  /** Starts a table to which the caller adds rows before those of the standard. */
  public TableBuilder start(StandardTable table) {
    sheet.heading(table.number() + ": " + table.title());
    return sheet.table(table.columns().get(0).label());
  }

  /** Adds the standard's rows after the leading ones, but none whose first cell repeats theirs. */
  public Lookup write(StandardTable table, TableBuilder builder, List<List<Term>> leadingRows) {
    List<List<Term>> rows = new ArrayList<>(leadingRows);
    for (StandardTable.Row row : table.rows(edition, units)) {
      List<Term> terms = table.columns().stream().map(column -> constant(row, column)).toList();
      String key = terms.get(0).value().text();
      if (leadingRows.stream().noneMatch(own -> own.get(0).value().text().equalsIgnoreCase(key))) {
        Working line = builder.row(terms.get(0));
        terms.subList(1, terms.size()).forEach(line::put);
        rows.add(terms);
      }
    }
    return new Lookup(table, rows);
  }

  public static Caption caption(Column column) {
    String symbol = column.quantity() == TEXT ? "" : column.key();
    return new Caption(symbol, column.quantity(), column.label());
  }

  private static Term constant(StandardTable.Row row, Column column) {
    return Term.constant(caption(column), row.value(column));
  }
}
