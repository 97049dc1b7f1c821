package org.strake.tank;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A group of fields: an object or array in JSON, and a heading or a sheet in a workbook. */
public enum Section {
  GENERAL("General", "", Shape.ALWAYS),
  DOCUMENT("Document", "document", Shape.ALWAYS),
  DIMENSIONS("Dimensions and levels", "", Shape.ALWAYS),
  SERVICE("Product and temperatures", "", Shape.ALWAYS),
  SHELL("Shell", "shell", Shape.ALWAYS),
  BOTTOM("Bottom", "bottom", Shape.OPTIONAL),
  ANNULAR("Annular plates", "bottom.annular", Shape.OPTIONAL),
  CYCLES("Thermal cycles", "thermalCycles", Shape.OPTIONAL),
  ROOF("Roof", "roof", Shape.OPTIONAL),
  TOP_ANGLE("Top angle", "roof.topAngle", Shape.OPTIONAL),
  FRAMING("Roof framing", "roof.framing", Shape.OPTIONAL),
  DOME("Aluminum dome", "roof.dome", Shape.OPTIONAL),
  FLOATING_ROOF("Floating roof", "floatingRoof", Shape.OPTIONAL),
  LEGS("Legs of the floating roof", "floatingRoof.legs", Shape.OPTIONAL),
  ATTACHMENTS("Attachments", "attachments", Shape.OPTIONAL),
  WIND("Wind", "wind", Shape.OPTIONAL),
  TOP_GIRDER("Top girder", "wind.topGirder", Shape.OPTIONAL),
  GIRDER("Intermediate girders", "wind.intermediateGirder", Shape.OPTIONAL),
  SEISMIC("Earthquake", "seismic", Shape.OPTIONAL),
  PRESSURE("Internal pressure", "pressure", Shape.OPTIONAL),
  VACUUM("External pressure", "vacuum", Shape.OPTIONAL),
  STIFFENER("Vacuum stiffeners", "vacuum.stiffener", Shape.OPTIONAL),
  ANCHORS("Anchors", "anchors", Shape.OPTIONAL),
  GRILLAGE("Grillage", "grillage", Shape.OPTIONAL),
  RINGWALL("Ringwall", "ringwall", Shape.OPTIONAL),
  SHOP_BUILT("Shop-built tank", "shopBuilt", Shape.OPTIONAL),
  CONSTRUCTION("Construction", "construction", Shape.OPTIONAL),
  SIZING("Sizing", "sizing", Shape.OPTIONAL),
  PARTICULARS("Particulars", "particulars", Shape.OPTIONAL),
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
              + " all four.")),
  BAYS(
      "Bays",
      "roof.framing.bays",
      new Rows(
          "Bay",
          0,
          8,
          "The rings of rafters of a supported cone, from the centre out, each with the supports at"
              + " its inner edge.")),
  MEMBERS(
      "Members",
      "roof.framing.members",
      new Rows(
          "Member",
          0,
          40,
          "The sections that the Bays sheet names. Give corroded sizes if the framing corrodes.")),
  NOZZLES(
      "Nozzles",
      "nozzles",
      new Rows(
          "Nozzle",
          0,
          99,
          "The openings in the shell. A size fills in what is left blank, from Tables 5-3 to"
              + " 5-12.")),
  READINGS(
      "Nozzle Readings",
      "nozzleReadings",
      new Rows(
          "Reading",
          0,
          99,
          "What you read from the standard's charts, one row a nozzle. The package names the"
              + " figures to read.")),
  NOZZLE_LOADS(
      "Nozzle Loads",
      "nozzleLoads",
      new Rows(
          "Load case",
          0,
          480,
          "The loads of the piping at the shell, one row a case, with the signs of Figure P.1.")),
  WIDTHS(
      "Widths",
      "sizing.widths",
      new Rows("Width", 0, 8, "For strake size: the widths in which shell plates come.")),
  CANDIDATES(
      "Candidates",
      "sizing.materials",
      new Rows(
          "Candidate", 0, 6, "For strake size: the materials to try in the shell, in any order.")),
  REVISIONS(
      "Revisions",
      "document.revisions",
      new Rows("Revision", 0, 60, "The history of this document.")),
  COMPONENTS(
      "Table 1",
      "particulars.components",
      new Rows("Component", 0, 60, "Materials of the parts that no rule reads.")),
  BOLTING("Table 2", "particulars.bolting", new Rows("Bolting", 0, 60, "Bolts and anchors.")),
  CONNECTIONS(
      "Table 3",
      "particulars.connections",
      new Rows(
          "Connection",
          0,
          200,
          "Service, flanges and gaskets of the nozzles and manholes of roof, shell and bottom.")),
  APPURTENANCES(
      "Table 4",
      "particulars.appurtenances",
      new Rows("Appurtenance", 0, 200, "Other appurtenances.")),
  FLOATING_PARTS(
      "Table 5",
      "particulars.floatingRoofParts",
      new Rows("Part", 0, 60, "Materials of the floating roof."));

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

  /** Whether Strake only keeps and prints it, and no rule reads it. */
  public boolean isRecordedOnly() {
    return DOCUMENT.contains(this) || PARTICULARS.contains(this);
  }

  public Rows rows() {
    return requireNonNull(rows, title + " is not a list");
  }

  /** Whether the other section is this one or lies within it. */
  public boolean contains(Section other) {
    return other == this
        || (!path.isEmpty()
            && other.path.startsWith(path)
            && other.path.startsWith(".", path.length()));
  }
}
