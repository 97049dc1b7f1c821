package org.strake.design.common;

import java.util.Comparator;
import java.util.List;
import org.strake.calculation.Page;
import org.strake.calculation.Term;

/** A subject's sheet, and the results of it that the Summary repeats. */
public record Subject(Page page, List<Term> headlines) {
  /** The names of all the sheets that subjects write. */
  public static final List<String> ORDER =
      List.of(
          "Properties",
          "Shell",
          "Hoop",
          "Bottom",
          "Grillage",
          "Toughness",
          "Roof",
          "Framing",
          "Floating Roof",
          "Wind",
          "Seismic",
          "Pressure",
          "Vacuum",
          "Anchorage",
          "Openings",
          "Piping",
          "Nozzle Model",
          "Handover",
          "Capacity",
          "Weights",
          "Loads",
          "Foundation",
          "Ringwall",
          "Shop Tank",
          "Construction",
          "Brief",
          "Plates",
          "Returns",
          "Open Items");

  /** Sheets read in this order, though the rules run in that of their dependencies. */
  static final Comparator<String> NAMES_IN_ORDER = Comparator.comparing(ORDER::indexOf);

  static final Comparator<Subject> IN_ORDER =
      Comparator.comparing(subject -> subject.page().name(), NAMES_IN_ORDER);
}
