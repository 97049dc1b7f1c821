package org.strake.tank;

import static org.strake.tank.Section.ATTACHMENTS;

import java.util.List;

/** The weights that the tank carries besides its own plates. */
public final class AttachmentFields {
  public static final Field<Double> ON_SHELL =
      Field.of(ATTACHMENTS, "shellWeight", "Weight on the shell", Kinds.WEIGHT)
          .symbol("W_as")
          .help("Stairs, nozzles and the like. Permanent ones only, since they resist uplift.")
          .ifBlank("none");
  public static final Field<Double> HEIGHT =
      Field.of(ATTACHMENTS, "shellWeightHeight", "Height of its centre", Kinds.LEVEL)
          .symbol("X_as")
          .ifBlank("top of the shell");
  public static final Field<Double> ON_ROOF =
      Field.of(ATTACHMENTS, "roofWeight", "Weight on the roof", Kinds.WEIGHT)
          .symbol("W_ar")
          .help(
              "Taken as spread over the roof, or at the top of an open tank. It resists no uplift.")
          .ifBlank("none");

  static final List<Field<?>> ALL = List.of(ON_SHELL, HEIGHT, ON_ROOF);

  private AttachmentFields() {}
}
