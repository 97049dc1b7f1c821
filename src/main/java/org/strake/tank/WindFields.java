package org.strake.tank;

import static org.strake.tank.Kinds.amount;
import static org.strake.tank.Kinds.number;
import static org.strake.tank.Section.WIND;
import static org.strake.units.Quantity.COUNT;
import static org.strake.units.Quantity.SPEED;

import java.util.List;
import java.util.stream.Stream;

/** The fields of the wind and its girders. */
public final class WindFields {
  public static final Field<Double> GUST =
      Field.of(WIND, "speed", "Design wind speed", amount(SPEED, 80, 400, 50, 250))
          .line(9)
          .symbol("V")
          .help(
              "The 50-year, 3-second gust; 1.2 times a fastest-mile speed. Type m/s with its unit.")
          .required();
  public static final Field<Boolean> CORRODED =
      Field.of(WIND, "checkCorroded", "Check buckling corroded", Kinds.YES_NO)
          .line(9)
          .symbol("corroded")
          .byDefault(false);
  public static final Field<Double> GIRDERS =
      Field.of(WIND, "girders", "Intermediate girders", number(COUNT, 0, 30))
          .line(9)
          .leftToManufacturer()
          .symbol("n_given")
          .help("How many to check. Strake places them.")
          .ifBlank("the fewest");
  public static final Field<Boolean> LIMIT_UPLIFT =
      Field.of(WIND, "limitUplift", "Limit the uplift on the roof", Kinds.YES_NO)
          .symbol("limited")
          .help("To 1.6 times the pressure of F.4.1, as 5.2.1 allows.")
          .byDefault(false);
  public static final RingFields TOP_GIRDER = RingFields.of(Section.TOP_GIRDER);
  public static final RingFields GIRDER = RingFields.of(Section.GIRDER);

  static final List<Field<?>> ALL =
      Stream.of(
              List.<Field<?>>of(GUST, CORRODED, GIRDERS, LIMIT_UPLIFT),
              TOP_GIRDER.all(),
              GIRDER.all())
          .flatMap(List::stream)
          .toList();

  private WindFields() {}
}
