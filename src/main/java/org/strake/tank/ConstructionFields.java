package org.strake.tank;

import static org.strake.tank.Kinds.amount;
import static org.strake.tank.Kinds.number;
import static org.strake.tank.Section.CONSTRUCTION;
import static org.strake.units.Quantity.COUNT;
import static org.strake.units.Quantity.LENGTH;

import java.util.List;

/** The fields of how the tank is built: in a shop, and for the Construction sheet. */
public final class ConstructionFields {
  public static final Field<Double> LUGS =
      Field.of(Section.SHOP_BUILT, "lugs", "Lifting lugs", number(COUNT, 1, 24))
          .symbol("n")
          .help("Fill this in for a tank to Annex J.")
          .required();

  public static final Field<Double> PLATE_LENGTH =
      Field.of(CONSTRUCTION, "plateLength", "Greatest plate length", amount(LENGTH, 1, 25, 3, 82))
          .leftToManufacturer()
          .symbol("L_p")
          .help("It gives the number of vertical joints.")
          .required();
  public static final Field<FoundationType> FOUNDATION =
      Field.of(CONSTRUCTION, "foundation", "Foundation", Kind.Choice.of(FoundationType.class))
          .line(13)
          .symbol("foundation")
          .required();
  public static final Field<Double> WELDERS =
      Field.of(CONSTRUCTION, "welders", "Welders on each course", number(COUNT, 1, 40))
          .leftToManufacturer()
          .symbol("n_w")
          .help("Of vertical joints. Each has a first spot radiograph.")
          .byDefault(1.0);

  static final List<Field<?>> ALL = List.of(LUGS, PLATE_LENGTH, FOUNDATION, WELDERS);

  private ConstructionFields() {}
}
