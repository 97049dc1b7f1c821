package org.strake.tank;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Every input of Strake, in the order of the data sheet. */
public final class Catalogue {
  /** The version of the data sheet, in a workbook and in JSON. */
  public static final int FORMAT = 1;

  /** Stands in a cell that an import could not settle; unlike a blank, it never takes a default. */
  public static final String TO_FILL_IN = "FILL IN";

  /** 7.3.5 lets the test water of a tank with a tight roof stand 2 in. above the shell. */
  private static final double TEST_ABOVE_SHELL = 0.0508;

  private static final String THINNER = "Check the unit, or give a thicker plate.";

  public static final List<Field<?>> FIELDS =
      Stream.of(
              TankFields.ALL,
              DocumentFields.ALL,
              ShellFields.ALL,
              BottomFields.ALL,
              CycleFields.ALL,
              RoofFields.ALL,
              FramingFields.ALL,
              DomeFields.ALL,
              FloatingRoofFields.ALL,
              AttachmentFields.ALL,
              WindFields.ALL,
              SeismicFields.ALL,
              PressureFields.ALL,
              AnchorFields.ALL,
              SupportFields.ALL,
              ConstructionFields.ALL,
              NozzleFields.ALL,
              PipingFields.ALL,
              MaterialFields.ALL,
              SizingFields.ALL,
              Particulars.ALL)
          .flatMap(List::stream)
          .toList();

  public static final List<Ceiling> CEILINGS =
      List.of(
          withinShell(TankFields.DESIGN_LEVEL, 0),
          withinShell(TankFields.TEST_LEVEL, TEST_ABOVE_SHELL),
          new Ceiling(
              List.of(TankFields.MINIMUM_LEVEL, TankFields.OVERFILL),
              TankFields.DESIGN_LEVEL,
              true,
              0,
              "the design liquid level",
              "With the overfill protection it must leave some working height."),
          Ceiling.below(
              ShellFields.CORROSION_ALLOWANCE, ShellFields.GIVEN_THICKNESS, "the plate", THINNER),
          Ceiling.below(
              BottomFields.CORROSION_ALLOWANCE, BottomFields.GIVEN_THICKNESS, "the plate", THINNER),
          Ceiling.below(
              BottomFields.ANNULAR_CORROSION, BottomFields.ANNULAR_THICKNESS, "the plate", THINNER),
          Ceiling.below(
              RoofFields.CORROSION_ALLOWANCE, RoofFields.GIVEN_THICKNESS, "the plate", THINNER),
          Ceiling.below(
              TankFields.DIAMETER,
              AnchorFields.CIRCLE,
              "the anchor circle",
              "The anchors stand outside the shell."),
          Ceiling.below(
              CycleFields.LOW_LEVEL,
              TankFields.DESIGN_LEVEL,
              "the design liquid level",
              "Lower it."),
          Ceiling.below(
              PressureFields.HELD_LEVEL,
              TankFields.DESIGN_LEVEL,
              "the design liquid level",
              "Lower it."),
          Ceiling.below(
              FramingFields.WEB,
              FramingFields.DEPTH,
              "the depth",
              "Check the order of the columns."),
          Ceiling.below(
              FramingFields.FLANGE,
              FramingFields.FLANGE_WIDTH,
              "the flange width",
              "Check the order of the columns."),
          Ceiling.below(
              RoofFields.ANGLE_THICKNESS,
              RoofFields.ANGLE_LEG,
              "the leg",
              "Check whether the two are swapped."),
          Ceiling.below(
              FloatingRoofFields.DECK_HEIGHT,
              FloatingRoofFields.INNER_RIM,
              "the inner rim",
              "Lower the deck."),
          Ceiling.below(
              FloatingRoofFields.LEG_WALL,
              FloatingRoofFields.LEG_DIAMETER,
              "the diameter",
              "Check whether the two are swapped."),
          new Ceiling(
              List.of(SupportFields.BURIED),
              SupportFields.HEIGHT,
              false,
              0,
              "the height of the wall",
              "Make the wall higher."),
          Ceiling.below(
              MaterialFields.YIELD,
              MaterialFields.TENSILE,
              "the tensile strength",
              "Check whether the two are swapped."));

  private static final Map<Section, List<Field<?>>> BY_SECTION = new EnumMap<>(Section.class);
  private static final Map<String, Field<?>> BY_PATH = new HashMap<>();

  static {
    for (Section section : Section.values()) {
      BY_SECTION.put(section, FIELDS.stream().filter(field -> field.section() == section).toList());
    }
    FIELDS.stream()
        .filter(field -> !field.section().isList())
        .forEach(field -> BY_PATH.put(field.once().path(), field));
  }

  private Catalogue() {}

  public static List<Field<?>> fieldsOf(Section section) {
    return requireNonNull(BY_SECTION.get(section));
  }

  /** The field outside any list that has this JSON path. */
  public static Optional<Field<?>> find(String path) {
    return Optional.ofNullable(BY_PATH.get(path));
  }

  private static Ceiling withinShell(Field<Double> level, double allowance) {
    return new Ceiling(
        List.of(level),
        ShellFields.HEIGHT,
        false,
        allowance,
        "the top of the shell",
        "Lower the level, or add the missing course. A top angle counts in the top course.");
  }
}
