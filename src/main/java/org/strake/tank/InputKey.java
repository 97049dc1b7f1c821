package org.strake.tank;

import java.util.List;
import java.util.StringJoiner;

/** One cell of a data sheet: a field and, in a list, its row from 1. Elsewhere the row is 0. */
public record InputKey<T>(Field<T> field, int row) {

  /** For example {@code shell.courses.2.height}. */
  public String path() {
    StringJoiner path = new StringJoiner(".");
    for (String part : List.of(field.section().path(), row == 0 ? "" : "" + row, field.key())) {
      if (!part.isEmpty()) {
        path.add(part);
      }
    }
    return path.toString();
  }

  /** The defined name of the cell. */
  public String name() {
    return path().replace('.', '_');
  }

  /** For example "Course 2, Height". */
  public String label() {
    Section section = field.section();
    if (row > 0) {
      return section.rows().noun() + " " + row + ", " + field.label();
    }
    return section.isOptional() ? section.title() + ", " + field.label() : field.label();
  }
}
