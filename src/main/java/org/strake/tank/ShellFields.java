package org.strake.tank;

import static org.strake.tank.Kinds.CORROSION;
import static org.strake.tank.Kinds.PLATE;
import static org.strake.tank.Kinds.YES_NO;
import static org.strake.tank.Kinds.amount;
import static org.strake.tank.Kinds.number;
import static org.strake.tank.Section.COURSES;
import static org.strake.tank.Section.SHELL;
import static org.strake.units.Quantity.COUNT;
import static org.strake.units.Quantity.LENGTH;
import static org.strake.units.Quantity.RATIO;

import java.util.List;
import java.util.stream.IntStream;
import org.strake.units.UnitSystem;

/** The fields of the shell, its courses and the stock list. */
public final class ShellFields {
  public static final Field<ShellMethod> DESIGN_METHOD =
      Field.of(SHELL, "method", "Design method", Kind.Choice.of(ShellMethod.class))
          .line(10)
          .leftToManufacturer()
          .help("The Weights sheet compares the methods that are permitted.")
          .byDefault(ShellMethod.ONE_FOOT);

  public static final Field<Double> TRIALS =
      Field.of(SHELL, "trials", "Trials a course", number(COUNT, 1, 30))
          .line(10)
          .help("Variable design point only. The SI tables of Annex K use 3.")
          .ifBlank("until converged");

  public static final Field<Double> JOINT_EFFICIENCY =
      Field.of(SHELL, "jointEfficiency", "Joint efficiency", number(RATIO, 0.7, 1))
          .line(10)
          .leftToManufacturer()
          .symbol("E_j")
          .help(
              "Annexes A, S and AL: 0.85 with spot radiography, 0.70 with none; S and AL 1 with"
                  + " full.")
          .byDefault(0.85);

  public static final Field<Boolean> SIX_MILLIMETRES =
      Field.of(SHELL, "sixMillimetrePlate", "6 mm plate may replace 1/4 in.", YES_NO)
          .line(10)
          .symbol("sub")
          .help("US customary only, and the purchaser's choice (5.6.1.1, note 3).")
          .byDefault(false);

  public static final Field<Boolean> NARROW_PLATES =
      Field.of(SHELL, "narrowPlatesAgreed", "Narrow plates agreed", YES_NO)
          .line(10)
          .symbol("agreed")
          .help("Whether the purchaser accepts courses under 1800 mm, or 72 in. (5.6.1.2).")
          .byDefault(false);

  public static final Field<Boolean> HOOP_CHART =
      Field.of(SHELL, "hoopChart", "Chart the hoop stress", YES_NO)
          .help("Adds an elastic analysis to any method. Edits to the shell then need a new run.")
          .byDefault(false);
  public static final Field<Boolean> IMPACT_TESTED =
      Field.of(SHELL, "impactTested", "Impact tests ordered", YES_NO)
          .line(7)
          .symbol("ordered")
          .help("Whether plates are impact tested wherever the Toughness sheet calls for it.")
          .byDefault(false);

  public static final Field<Double> HEIGHT =
      Field.of(COURSES, "height", "Height", amount(LENGTH, 0.05, 27, 0.15, 90))
          .symbol("h")
          .help("The width of the plate.")
          .required();

  public static final Field<String> MATERIAL =
      Field.of(COURSES, "material", "Material", Kinds.MATERIAL)
          .symbol("material")
          .help("A grade of the standard, or a name from the Materials sheet.")
          .required();

  public static final Field<Double> CORROSION_ALLOWANCE =
      Field.of(COURSES, "corrosionAllowance", "Corrosion allowance", CORROSION)
          .symbol("CA")
          .help("Type 0 for none.")
          .required();

  public static final Field<Double> GIVEN_THICKNESS =
      Field.of(COURSES, "thickness", "Thickness", PLATE)
          .symbol("t_given")
          .help("The nominal plate to check.")
          .ifBlank("selected from stock");

  public static final Field<Boolean> CARRY_UP =
      Field.of(COURSES, "carryThicknessUp", "Carry thickness up", YES_NO)
          .help("Variable design point only: work the courses above from this plate (5.6.4.2).")
          .ifBlank("no");

  public static final Field<SteelGroup> GROUP = SteelGroup.field(COURSES);

  public static final Field<Double> STOCK_PLATE =
      Field.of(Section.STOCK, "", "Thickness", PLATE)
          .help("Add or remove plates to match your supplier.")
          .required();

  static final List<Field<?>> ALL =
      List.of(
          DESIGN_METHOD,
          TRIALS,
          JOINT_EFFICIENCY,
          SIX_MILLIMETRES,
          NARROW_PLATES,
          HOOP_CHART,
          IMPACT_TESTED,
          HEIGHT,
          MATERIAL,
          CORROSION_ALLOWANCE,
          GIVEN_THICKNESS,
          CARRY_UP,
          GROUP,
          STOCK_PLATE);

  private ShellFields() {}

  /** The stock list of a data sheet that has none: whole millimetres, or sixteenths of an inch. */
  public static List<Double> usualStock(UnitSystem units) {
    return units.pick(
        IntStream.rangeClosed(5, 45).mapToObj(millimetres -> (double) millimetres).toList(),
        IntStream.rangeClosed(3, 28).mapToObj(sixteenths -> sixteenths / 16.0).toList());
  }
}
