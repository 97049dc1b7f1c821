package org.strake.tank;

import static org.strake.tank.Kinds.amount;
import static org.strake.tank.Kinds.number;
import static org.strake.tank.Section.ROOF;
import static org.strake.tank.Section.TOP_ANGLE;
import static org.strake.units.Quantity.LENGTH;
import static org.strake.units.Quantity.LOAD;
import static org.strake.units.Quantity.SLOPE;

import java.util.List;

/** The fields of the roof and the top angle. */
public final class RoofFields {
  private static final String FIXED_ROOFS = "open top only";

  public static final Field<RoofType> TYPE =
      Field.of(ROOF, "type", "Type", Kind.Choice.of(RoofType.class))
          .line(11)
          .leftToManufacturer()
          .help("A tank with an external floating roof is open.")
          .required();
  public static final Field<String> MATERIAL =
      Field.of(ROOF, "material", "Material", Kinds.MATERIAL)
          .line(11)
          .symbol("material")
          .help("Of the plates and the top angle.")
          .ifBlank(FIXED_ROOFS);
  public static final Field<Double> CORROSION_ALLOWANCE =
      Field.of(ROOF, "corrosionAllowance", "Corrosion allowance", Kinds.CORROSION)
          .line(11)
          .symbol("CA_h")
          .help("Type 0 for none. It also comes off the top angle.")
          .ifBlank(FIXED_ROOFS);
  public static final Field<Double> GIVEN_THICKNESS =
      Field.of(ROOF, "thickness", "Thickness", Kinds.PLATE)
          .line(11)
          .leftToManufacturer()
          .symbol("t_given")
          .help("The nominal plate to check.")
          .ifBlank("selected from stock");
  public static final Field<Double> RISE =
      Field.of(ROOF, "slope", "Slope of a cone", number(SLOPE, 0.0625, 0.75))
          .line(11)
          .leftToManufacturer()
          .symbol("tanθ")
          .help("Rise over run, such as 1/16. From 2/12 if self-supporting.")
          .ifBlank("not a cone");
  public static final Field<Double> RADIUS =
      Field.of(ROOF, "radius", "Radius of a dome or umbrella", amount(LENGTH, 0.4, 240, 1.2, 780))
          .line(11)
          .leftToManufacturer()
          .symbol("r_r")
          .help("From 0.8 to 1.2 times the diameter; of an aluminum dome, from 0.7.")
          .ifBlank("not a dome");
  public static final Field<Double> LIVE_LOAD =
      Field.of(ROOF, "liveLoad", "Live load", amount(LOAD, 1, 15, 20, 315))
          .line(7)
          .symbol("L_r")
          .byDefault(1.0, 20.0);
  public static final Field<Double> GROUND_SNOW =
      Field.of(ROOF, "groundSnowLoad", "Ground snow load", Kinds.ROOF_LOAD)
          .line(7)
          .symbol("S_g")
          .help("The 50-year value. Type 0 for none.")
          .ifBlank(FIXED_ROOFS);
  public static final Field<Double> ADDED_LOAD =
      Field.of(ROOF, "addedDeadLoad", "Added dead load", Kinds.ROOF_LOAD)
          .line(7)
          .symbol("D_add")
          .help("Insulation and the like, over the plan area.")
          .byDefault(0.0);
  public static final Field<Boolean> FRANGIBLE =
      Field.of(ROOF, "frangible", "Frangible joint required", Kinds.YES_NO)
          .line(11)
          .byDefault(false);

  public static final Field<Double> ANGLE_LEG =
      Field.of(TOP_ANGLE, "leg", "Leg", Kinds.PART)
          .line(10)
          .leftToManufacturer()
          .symbol("b")
          .help("Of an equal angle to check. With none given, Strake selects one.")
          .required();
  public static final Field<Double> ANGLE_THICKNESS =
      Field.of(TOP_ANGLE, "thickness", "Thickness", Kinds.PLATE)
          .line(10)
          .leftToManufacturer()
          .symbol("t")
          .required();

  static final List<Field<?>> ALL =
      List.of(
          TYPE,
          MATERIAL,
          CORROSION_ALLOWANCE,
          GIVEN_THICKNESS,
          RISE,
          RADIUS,
          LIVE_LOAD,
          GROUND_SNOW,
          ADDED_LOAD,
          FRANGIBLE,
          ANGLE_LEG,
          ANGLE_THICKNESS);

  private RoofFields() {}
}
