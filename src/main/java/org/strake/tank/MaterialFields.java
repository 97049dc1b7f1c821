package org.strake.tank;

import static org.strake.tank.Kinds.PLATE;
import static org.strake.tank.Kinds.STRENGTH;
import static org.strake.tank.Kinds.WORDS;
import static org.strake.tank.Section.MATERIALS;

import java.util.List;

/** The fields of a user-defined carbon steel. */
public final class MaterialFields {
  public static final Field<String> NAME =
      Field.of(MATERIALS, "name", "Name", WORDS).help("The name that plates refer to.").required();

  public static final Field<Double> DESIGN_STRESS =
      Field.of(MATERIALS, "Sd", "Design stress", STRENGTH)
          .symbol("S_d")
          .help("Allowable under the product (5.6.2.1).")
          .ifBlank("from the strengths");

  public static final Field<Double> TEST_STRESS =
      Field.of(MATERIALS, "St", "Test stress", STRENGTH)
          .symbol("S_t")
          .help("Allowable in the hydrotest (5.6.2.2).")
          .ifBlank("from the strengths");

  public static final Field<Double> YIELD =
      Field.of(MATERIALS, "Fy", "Yield strength", STRENGTH)
          .symbol("F_y")
          .help("The specified minimum.")
          .ifBlank("unknown");

  public static final Field<Double> TENSILE =
      Field.of(MATERIALS, "Fu", "Tensile strength", STRENGTH)
          .symbol("F_u")
          .help("The specified minimum.")
          .ifBlank("unknown");

  public static final Field<Double> THICKEST =
      Field.of(MATERIALS, "maximumThickness", "Thickest plate", PLATE)
          .symbol("t_spec")
          .help("The limit of its specification.")
          .ifBlank("the limit of 4.2.1.4");

  static final List<Field<?>> ALL =
      List.of(NAME, DESIGN_STRESS, TEST_STRESS, YIELD, TENSILE, THICKEST);

  private MaterialFields() {}
}
