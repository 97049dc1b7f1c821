package org.strake.tank;

import static org.strake.tank.Kinds.amount;
import static org.strake.tank.Kinds.number;
import static org.strake.tank.Section.VACUUM;
import static org.strake.units.Quantity.AREA;
import static org.strake.units.Quantity.GRAVITY;
import static org.strake.units.Quantity.LENGTH;
import static org.strake.units.Quantity.RATIO;
import static org.strake.units.Quantity.STRESS;

import java.util.List;
import java.util.stream.Stream;
import org.strake.units.Quantity;

/** The fields of internal pressure (Annex F) and of external pressure (Annex V). */
public final class PressureFields {
  public static final Field<Double> INTERNAL =
      Field.of(
              Section.PRESSURE,
              "internal",
              "Design internal pressure",
              amount(Quantity.PRESSURE, 0.01, 18, 0.04, 69.3))
          .line(7)
          .symbol("P_i")
          .help("Gauge, in the vapour space.")
          .required();
  public static final Field<Double> FACTOR =
      Field.of(Section.PRESSURE, "factor", "Combination factor", number(RATIO, 0.4, 1))
          .line(7)
          .symbol("F_p")
          .help("Operating over design pressure, and at least 0.4.")
          .byDefault(0.4);
  public static final Field<Double> RING_AREA =
      Field.of(
              Section.PRESSURE,
              "api620Area",
              "Compression area by API 620",
              amount(AREA, 1, 2e5, 0.002, 310))
          .symbol("A_620")
          .help("For a self-supporting roof whose pressure would lift the tank (F.7.2).")
          .ifBlank("not checked");

  public static final Field<Boolean> ROOF_BY_620 =
      Field.of(Section.PRESSURE, "api620Roof", "Roof designed to API 620", Kinds.YES_NO)
          .symbol("by620")
          .help(
              "Your word for it, where the pressure would lift the tank (F.7.3). Strake checks none"
                  + " of it.")
          .byDefault(false);

  public static final Field<Double> EXTERNAL =
      Field.of(
              VACUUM,
              "external",
              "Design external pressure",
              amount(Quantity.PRESSURE, 0.25, 6.9, 1, 27.7))
          .line(7)
          .symbol("P_e")
          .help("Without this section, a roof is designed for 0.25 kPa (1 in. of water).")
          .required();
  public static final Field<Boolean> CORRODED =
      Field.of(VACUUM, "checkCorroded", "Check buckling corroded", Kinds.YES_NO)
          .symbol("corroded")
          .help("See V.5.")
          .byDefault(false);
  public static final Field<Double> MODULUS =
      Field.of(
              VACUUM,
              "modulus",
              "Modulus of elasticity, cold",
              amount(STRESS, 170_000, 210_000, 2.5e7, 3.05e7))
          .symbol("E_cold")
          .ifBlank("from Table M-2 or S-6");
  public static final Field<Double> ROOF_JOINTS =
      efficiency("roof", "JE_r", "0.35 single lap, 0.70 double lap, 1 butt.", 0.35);
  public static final Field<Double> SHELL_JOINTS =
      efficiency("shell", "JE_s", "0.85 with spot radiography, 1 with full.", 0.85);
  public static final Field<Double> SPLICES =
      efficiency("stiffener", "JE_st", "0.70 with no radiography, 0.85 spot, 1 full.", 0.7);
  public static final Field<Double> HELD_LEVEL =
      Field.of(VACUUM, "heldLevel", "Product always kept", amount(LENGTH, 0, 60, 0, 200))
          .symbol("H_in")
          .help("The level that holds the bottom down under vacuum or flood (V.9).")
          .byDefault(0.0);
  public static final Field<Double> HELD_GRAVITY =
      Field.of(VACUUM, "heldGravity", "Its least specific gravity", number(GRAVITY, 0.3, 3))
          .symbol("G_given")
          .ifBlank("as the design");
  public static final Field<Double> FLOOD =
      Field.of(VACUUM, "floodDepth", "Depth of flood water", amount(LENGTH, 0, 30, 0, 100))
          .symbol("H_out")
          .help("Above the bottom.")
          .ifBlank("no flood");
  public static final RingFields STIFFENER = RingFields.of(Section.STIFFENER);

  static final List<Field<?>> ALL =
      Stream.concat(
              Stream.of(
                  INTERNAL,
                  FACTOR,
                  RING_AREA,
                  ROOF_BY_620,
                  EXTERNAL,
                  CORRODED,
                  MODULUS,
                  ROOF_JOINTS,
                  SHELL_JOINTS,
                  SPLICES,
                  HELD_LEVEL,
                  HELD_GRAVITY,
                  FLOOD),
              STIFFENER.all().stream())
          .toList();

  private PressureFields() {}

  private static Field<Double> efficiency(String part, String symbol, String help, double least) {
    return Field.of(
            VACUUM,
            part + "JointEfficiency",
            "Joint efficiency of the " + part,
            number(RATIO, 0.35, 1))
        .symbol(symbol)
        .help(help)
        .byDefault(least);
  }
}
