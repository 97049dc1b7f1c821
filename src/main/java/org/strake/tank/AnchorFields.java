package org.strake.tank;

import static org.strake.tank.Kinds.amount;
import static org.strake.tank.Kinds.number;
import static org.strake.tank.Section.ANCHORS;
import static org.strake.units.Quantity.COUNT;
import static org.strake.units.Quantity.LENGTH;
import static org.strake.units.Quantity.STRESS;
import static org.strake.units.Quantity.THICKNESS;

import java.util.List;

/** The fields of the anchor bolts. A tank without them is self-anchored. */
public final class AnchorFields {
  public static final Field<Double> CIRCLE =
      Field.of(
              ANCHORS,
              "circle",
              "Diameter of the anchor circle",
              amount(LENGTH, 0.5, 201, 1.5, 655))
          .line(13)
          .leftToManufacturer()
          .symbol("d_c")
          .help("Fill this in to anchor the tank.")
          .required();
  public static final Field<Double> YIELD =
      Field.of(
              ANCHORS, "yieldStrength", "Yield strength", amount(STRESS, 120, 900, 17_000, 130_000))
          .line(13)
          .symbol("F_yb")
          .help("At the design temperature, if the anchors are insulated (M.3.8).")
          .required();
  public static final Field<Double> CORROSION_ALLOWANCE =
      Field.of(
              ANCHORS,
              "corrosionAllowance",
              "Corrosion allowance",
              amount(THICKNESS, 0, 13, 0, 0.5))
          .line(13)
          .symbol("CA_d")
          .help("On the diameter. Type 0 for none.")
          .required();
  public static final Field<Double> DIAMETER =
      Field.of(ANCHORS, "diameter", "Bolt diameter", amount(THICKNESS, 20, 64, 0.75, 2.5))
          .line(13)
          .leftToManufacturer()
          .symbol("d_given")
          .help("The nominal size to check, with a coarse thread.")
          .ifBlank("selected");
  public static final Field<Double> NUMBER =
      Field.of(ANCHORS, "count", "Number of anchors", number(COUNT, 1, 999))
          .line(13)
          .leftToManufacturer()
          .symbol("N_given")
          .ifBlank("selected");

  static final List<Field<?>> ALL = List.of(CIRCLE, YIELD, CORROSION_ALLOWANCE, DIAMETER, NUMBER);

  private AnchorFields() {}
}
