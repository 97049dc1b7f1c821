package org.strake.tank;

import static org.strake.tank.Kinds.CORROSION;
import static org.strake.tank.Kinds.PLATE;
import static org.strake.tank.Kinds.amount;
import static org.strake.tank.Section.ANNULAR;
import static org.strake.tank.Section.BOTTOM;
import static org.strake.units.Quantity.SIZE;
import static org.strake.units.Quantity.THICKNESS;

import java.util.List;

/** The fields of the bottom and its annular plates. */
public final class BottomFields {
  public static final Field<String> MATERIAL =
      Field.of(BOTTOM, "material", "Material", Kinds.MATERIAL)
          .line(12)
          .symbol("material")
          .help("A grade of the standard, or a name from the Materials sheet.")
          .required();

  public static final Field<Double> CORROSION_ALLOWANCE =
      Field.of(BOTTOM, "corrosionAllowance", "Corrosion allowance", CORROSION)
          .line(12)
          .symbol("CA_b")
          .help("Type 0 for none.")
          .required();

  public static final Field<Double> GIVEN_THICKNESS =
      Field.of(BOTTOM, "thickness", "Thickness", PLATE)
          .line(12)
          .leftToManufacturer()
          .symbol("t_given")
          .help("The nominal plate to check.")
          .ifBlank("selected from stock");

  public static final Field<Double> PROJECTION =
      Field.of(BOTTOM, "projection", "Projection beyond the shell", amount(SIZE, 5, 600, 0.2, 24))
          .line(12)
          .symbol("e")
          .help("From the outside of the shell to the edge of the plate (5.4.2).")
          .byDefault(50.0, 2.0);

  public static final Field<Double> WELD =
      Field.of(BOTTOM, "weldSize", "Shell-to-bottom weld", amount(THICKNESS, 2, 50, 0.08, 2))
          .line(12)
          .leftToManufacturer()
          .symbol("w_given")
          .help("Each side: the fillet's leg, plus the depth of any groove (5.1.5.7).")
          .ifBlank("the least allowed");

  public static final Field<SteelGroup> GROUP = SteelGroup.field(BOTTOM);

  public static final Field<String> ANNULAR_MATERIAL =
      Field.of(ANNULAR, "material", "Material", Kinds.MATERIAL)
          .line(12)
          .symbol("material")
          .help("Fill this in to give the tank butt-welded annular plates.")
          .required();

  public static final Field<Double> ANNULAR_CORROSION =
      Field.of(ANNULAR, "corrosionAllowance", "Corrosion allowance", CORROSION)
          .line(12)
          .symbol("CA_given")
          .ifBlank("as the bottom");

  public static final Field<Double> ANNULAR_THICKNESS =
      Field.of(ANNULAR, "thickness", "Thickness", PLATE)
          .line(12)
          .leftToManufacturer()
          .symbol("t_given")
          .help("The nominal plate to check.")
          .ifBlank("selected from stock");

  public static final Field<Double> ANNULAR_WIDTH =
      Field.of(ANNULAR, "width", "Width inside the shell", amount(SIZE, 100, 6000, 4, 240))
          .line(12)
          .leftToManufacturer()
          .symbol("L_given")
          .help("From the inside of the shell to the nearest lap joint (5.5.2).")
          .ifBlank("the least allowed");

  public static final Field<SteelGroup> ANNULAR_GROUP = SteelGroup.field(ANNULAR);

  static final List<Field<?>> ALL =
      List.of(
          MATERIAL,
          CORROSION_ALLOWANCE,
          GIVEN_THICKNESS,
          PROJECTION,
          WELD,
          GROUP,
          ANNULAR_MATERIAL,
          ANNULAR_CORROSION,
          ANNULAR_THICKNESS,
          ANNULAR_WIDTH,
          ANNULAR_GROUP);

  private BottomFields() {}
}
