package org.strake.tank;

import static org.strake.tank.Kinds.amount;
import static org.strake.tank.Kinds.number;
import static org.strake.tank.Section.CYCLES;
import static org.strake.units.Quantity.COUNT;
import static org.strake.units.Quantity.LENGTH;
import static org.strake.units.Quantity.RATIO;
import static org.strake.units.Quantity.TEMPERATURE;

import java.util.List;

/** The fields of the cycle life of a hot tank's bottom joint (M.4.2). */
public final class CycleFields {
  public static final Field<Double> EXPECTED =
      Field.of(CYCLES, "cycles", "Cycles in the design life", number(COUNT, 1, 1e6))
          .symbol("N_d")
          .help("Of level and temperature together. Fill this in to apply M.4.2.")
          .required();
  public static final Field<Double> AMBIENT =
      Field.of(
              CYCLES,
              "minimumAmbient",
              "Minimum ambient temperature",
              amount(TEMPERATURE, -80, 60, -112, 140))
          .symbol("T_a")
          .required();
  public static final Field<Double> LOW_LEVEL =
      Field.of(CYCLES, "lowLevel", "Low level of a cycle", amount(LENGTH, 0, 60, 0, 200))
          .symbol("H_low")
          .byDefault(0.0);
  public static final Field<Double> CONCENTRATION =
      Field.of(CYCLES, "K", "Stress concentration factor", number(RATIO, 2, 4))
          .symbol("K")
          .help(
              "4, or 2 on annular plates whose shell welds have full magnetic particle"
                  + " examination.")
          .byDefault(4.0);
  public static final Field<Double> RESTRAINT =
      Field.of(CYCLES, "C", "Radial restraint factor", number(RATIO, 0.25, 1))
          .symbol("C")
          .byDefault(0.85);
  public static final Field<Double> FOUNDATION =
      Field.of(CYCLES, "B", "Foundation factor", number(RATIO, 2, 4))
          .symbol("B")
          .help("2 on earth, 4 with a concrete ringwall.")
          .required();

  static final List<Field<?>> ALL =
      List.of(EXPECTED, AMBIENT, LOW_LEVEL, CONCENTRATION, RESTRAINT, FOUNDATION);

  private CycleFields() {}
}
