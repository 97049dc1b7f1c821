package org.strake.tank;

import static org.strake.tank.Kinds.amount;
import static org.strake.tank.Section.GRILLAGE;
import static org.strake.tank.Section.RINGWALL;
import static org.strake.units.Quantity.AREA;
import static org.strake.units.Quantity.DENSITY;
import static org.strake.units.Quantity.LENGTH;
import static org.strake.units.Quantity.LOAD;
import static org.strake.units.Quantity.SIZE;
import static org.strake.units.Quantity.STRESS;

import java.util.List;

/** The fields of what the tank stands on: a grillage, or a concrete ringwall. */
public final class SupportFields {
  private static final Kind<Double> BEARING_RANGE = amount(LOAD, 10, 2000, 200, 42_000);
  private static final Kind<Double> DEPTH_RANGE = amount(LENGTH, 0.1, 6, 0.3, 20);

  public static final Field<Double> SPACING =
      Field.of(GRILLAGE, "spacing", "Spacing of the members", amount(SIZE, 100, 3000, 4, 120))
          .line(13)
          .leftToManufacturer()
          .symbol("b")
          .help("The greatest, from centre to centre.")
          .required();
  public static final Field<Boolean> THICK_SHELL =
      Field.of(GRILLAGE, "thickShellAgreed", "Thicker shell agreed", Kinds.YES_NO)
          .symbol("agreed")
          .help("Over 13 mm, or 1/2 in. (I.7.1).")
          .byDefault(false);

  public static final Field<Double> BEARING =
      Field.of(RINGWALL, "soilBearing", "Allowable soil bearing", BEARING_RANGE)
          .line(13)
          .symbol("q_a")
          .help("Gross, at the underside of the wall.")
          .required();
  public static final Field<Double> BRIEF_BEARING =
      Field.of(RINGWALL, "transientBearing", "The same, in wind or earthquake", BEARING_RANGE)
          .symbol("q_t")
          .ifBlank("no more");
  public static final Field<Double> WIDTH =
      Field.of(RINGWALL, "width", "Width", amount(SIZE, 100, 5000, 4, 200))
          .symbol("b_given")
          .help("Centred on the shell.")
          .ifBlank("the least");
  public static final Field<Double> HEIGHT =
      Field.of(RINGWALL, "height", "Height", DEPTH_RANGE).symbol("h").required();
  public static final Field<Double> BURIED =
      Field.of(RINGWALL, "belowGrade", "Depth below grade", DEPTH_RANGE)
          .symbol("h_b")
          .help("From the lowest finished grade beside it.")
          .required();
  public static final Field<Double> FILL =
      Field.of(RINGWALL, "fillDensity", "Density of the fill", amount(DENSITY, 1200, 2400, 75, 150))
          .symbol("ρ_f")
          .required();
  public static final Field<Boolean> GRANULAR =
      Field.of(RINGWALL, "granularFill", "Granular fill", Kinds.YES_NO)
          .symbol("granular")
          .byDefault(false);
  public static final Field<Double> CONCRETE =
      Field.of(
              RINGWALL,
              "concreteDensity",
              "Density of the concrete",
              amount(DENSITY, 1600, 2800, 100, 175))
          .symbol("ρ_c")
          .byDefault(2400.0, 150.0);
  public static final Field<Double> STEEL_STRESS =
      Field.of(
              RINGWALL,
              "steelStress",
              "Allowable stress of the bars",
              amount(STRESS, 50, 400, 7000, 58_000))
          .symbol("f_s")
          .help("Under unfactored loads, from the concrete code.")
          .required();
  public static final Field<Double> HOOP_STEEL =
      Field.of(RINGWALL, "hoopSteel", "Hoop steel provided", amount(AREA, 50, 200_000, 0.08, 310))
          .symbol("A_given")
          .ifBlank("the least");

  static final List<Field<?>> ALL =
      List.of(
          SPACING,
          THICK_SHELL,
          BEARING,
          BRIEF_BEARING,
          WIDTH,
          HEIGHT,
          BURIED,
          FILL,
          GRANULAR,
          CONCRETE,
          STEEL_STRESS,
          HOOP_STEEL);

  private SupportFields() {}
}
