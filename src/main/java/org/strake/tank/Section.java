package org.strake.tank;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A group of fields: an object or array in JSON, and a heading or a sheet in a workbook. */
public enum Section {
  GENERAL("General", "", Shape.ALWAYS),
  DIMENSIONS("Dimensions and levels", "", Shape.ALWAYS),
  SERVICE("Product and temperatures", "", Shape.ALWAYS),
  SHELL("Shell", "shell", Shape.ALWAYS),
  BOTTOM("Bottom", "bottom", Shape.OPTIONAL),
  ANNULAR("Annular plates", "bottom.annular", Shape.OPTIONAL),
  COURSES(
      "Courses",
      "shell.courses",
      new Rows("Course", 1, 30, "One row a course. Course 1 is the bottom one.")),
  STOCK(
      "Stock",
      "shell.stock",
      new Rows("Plate", 0, 80, "The plates from which Strake selects, in any order.")),
  MATERIALS(
      "Materials",
      "materials",
      new Rows(
          "Material",
          0,
          30,
          "Materials of your own, to use by name. Give both allowable stresses, both strengths, or"
              + " all four."));

  /** How a section appears in a data sheet. */
  private enum Shape {
    ALWAYS,
    OPTIONAL,
    LIST
  }

  /** What a list calls one of its rows, how many it may have, and a line of help. */
  public record Rows(String noun, int fewest, int most, String help) {}

  private final String title;
  private final String path;
  private final Shape shape;
  private final @Nullable Rows rows;

  Section(String title, String path, Shape shape) {
    this(title, path, shape, null);
  }

  Section(String title, String path, Rows rows) {
    this(title, path, Shape.LIST, rows);
  }

  Section(String title, String path, Shape shape, @Nullable Rows rows) {
    this.title = title;
    this.path = path;
    this.shape = shape;
    this.rows = rows;
  }

  public static List<Section> lists() {
    return Arrays.stream(values()).filter(Section::isList).toList();
  }

  public String title() {
    return title;
  }

  /** The JSON path, with dots; empty for the top level. */
  public String path() {
    return path;
  }

  public boolean isList() {
    return shape == Shape.LIST;
  }

  /** Whether the section is in scope only when the data sheet has it. */
  public boolean isOptional() {
    return shape == Shape.OPTIONAL;
  }

  public Rows rows() {
    return requireNonNull(rows, title + " is not a list");
  }

  /** Whether the other section is this one or lies within it. */
  public boolean contains(Section other) {
    return other == this || (!path.isEmpty() && other.path.startsWith(path + "."));
  }
}
