package org.strake.input;

import java.util.List;
import java.util.stream.Stream;
import org.strake.formula.Decimals;
import org.strake.tank.BottomFields;
import org.strake.tank.ConstructionFields;
import org.strake.tank.DomeFields;
import org.strake.tank.Field;
import org.strake.tank.FoundationType;
import org.strake.tank.PressureFields;
import org.strake.tank.RoofFields;
import org.strake.tank.RoofType;
import org.strake.tank.Section;
import org.strake.tank.ShellFields;
import org.strake.tank.Tank;
import org.strake.tank.TankFields;
import org.strake.tank.WindFields;

/** Checks that each subject has the others that it rests on, and that the roof is possible. */
record ScopeConsistency(Consistency inputs) {
  private static final double FLATTEST_CONE = 2.0 / 12;

  void check() {
    Tank tank = inputs.tank();
    for (Section subject :
        List.of(
            Section.WIND,
            Section.SEISMIC,
            Section.PRESSURE,
            Section.VACUUM,
            Section.ANCHORS,
            Section.ATTACHMENTS,
            Section.FLOATING_ROOF,
            Section.RINGWALL,
            Section.SHOP_BUILT)) {
      need(subject, RoofFields.TYPE);
    }
    need(Section.ROOF, BottomFields.MATERIAL);
    need(Section.CYCLES, BottomFields.MATERIAL);
    need(Section.GRILLAGE, BottomFields.MATERIAL);
    need(Section.CYCLES, TankFields.DESIGN_TEMPERATURE);
    for (Section subject :
        List.of(
            Section.PRESSURE, Section.VACUUM, Section.ANCHORS, Section.DOME, Section.SHOP_BUILT)) {
      need(subject, WindFields.GUST);
    }
    tank.find(RoofFields.TYPE.once()).ifPresent(this::checkRoof);
    if (tank.has(Section.RINGWALL)
        && tank.find(ConstructionFields.FOUNDATION.once())
            .filter(type -> type != FoundationType.RINGWALL)
            .isPresent()) {
      inputs
          .findings()
          .refuse(
              ConstructionFields.FOUNDATION.once(),
              "contradicts the section Ringwall",
              "Choose ringwall, or clear that section.");
    }
    if (tank.has(Section.ROOF)) {
      checkDryCourses();
    }
  }

  private void need(Section subject, Field<?> field) {
    if (inputs.tank().has(subject)) {
      inputs.need(field.once(), "the section " + subject.title() + " rests on it");
    }
  }

  private void checkAluminumDome() {
    Stream.of(DomeFields.WEIGHT, RoofFields.RADIUS, RoofFields.GROUND_SNOW)
        .forEach(field -> inputs.need(field.once(), "an aluminum dome needs it"));
    inputs.unused(
        "the dome is of aluminum",
        RoofFields.MATERIAL,
        RoofFields.GIVEN_THICKNESS,
        RoofFields.RISE,
        RoofFields.FRANGIBLE,
        WindFields.LIMIT_UPLIFT);
    Tank tank = inputs.tank();
    if (tank.has(Section.VACUUM)) {
      inputs
          .findings()
          .refuse(
              PressureFields.EXTERNAL.once(),
              "needs Annex V, which rests on a roof of plates",
              "Clear that section, or choose another roof.");
    }
    if (2 * tank.find(RoofFields.RADIUS.once()).orElse(Double.NaN)
        <= tank.find(TankFields.DIAMETER.once()).orElse(Double.NaN)) {
      inputs
          .findings()
          .refuse(
              RoofFields.RADIUS.once(),
              "cannot span the tank",
              "Use 0.7 to 1.2 times the diameter.");
    }
  }

  private void checkRoof(RoofType type) {
    if (type == RoofType.ALUMINUM_DOME) {
      checkAluminumDome();
      return;
    }
    if (inputs.tank().has(Section.DOME)) {
      inputs
          .findings()
          .refuse(
              DomeFields.WEIGHT.once(),
              "is for an aluminum dome",
              "Choose that roof, or clear this section.");
    }
    if (type == RoofType.OPEN) {
      checkOpenTop();
      return;
    }
    Stream.of(
            RoofFields.MATERIAL,
            RoofFields.CORROSION_ALLOWANCE,
            RoofFields.GROUND_SNOW,
            type.isCone() ? RoofFields.RISE : RoofFields.RADIUS)
        .forEach(field -> inputs.need(field.once(), "this roof needs it"));
    inputs.unused(
        "the roof is of another type", type.isCone() ? RoofFields.RADIUS : RoofFields.RISE);
    inputs.unused("a fixed roof needs no top girder", WindFields.TOP_GIRDER.web());
    Tank tank = inputs.tank();
    if (type == RoofType.CONE
        && tank.find(RoofFields.RISE.once())
            .filter(slope -> slope < FLATTEST_CONE - 1e-9)
            .isPresent()) {
      inputs
          .findings()
          .refuse(
              RoofFields.RISE.once(),
              "is under 2/12 (5.10.5.1)",
              "Steepen the roof, or support it.");
    }
    if (!type.isCone()
        && inputs.isKnown(RoofFields.RADIUS.once())
        && inputs.isKnown(TankFields.DIAMETER.once())) {
      double ratio = tank.get(RoofFields.RADIUS.once()) / tank.get(TankFields.DIAMETER.once());
      if (Decimals.compare(ratio, 0.8) < 0 || Decimals.compare(ratio, 1.2) > 0) {
        inputs
            .findings()
            .refuse(
                RoofFields.RADIUS.once(),
                "is outside 5.10.6.1",
                "Use 0.8 to 1.2 times the diameter.");
      }
    }
  }

  private void checkOpenTop() {
    for (Field<Double> pressure : List.of(PressureFields.INTERNAL, PressureFields.EXTERNAL)) {
      if (inputs.tank().has(pressure.section())) {
        inputs
            .findings()
            .refuse(
                pressure.once(),
                "cannot act on an open tank",
                "Clear that section, or choose a fixed roof.");
      }
    }
    inputs.unused(
        "the tank is open",
        RoofFields.MATERIAL,
        RoofFields.GIVEN_THICKNESS,
        RoofFields.RISE,
        RoofFields.RADIUS,
        RoofFields.ADDED_LOAD,
        RoofFields.FRANGIBLE);
  }

  /**
   * A course that liquid does not load could be selected to corrode away, and then carry nothing.
   */
  private void checkDryCourses() {
    Tank tank = inputs.tank();
    double loadedBelow =
        tank.find(TankFields.DESIGN_LEVEL.once()).orElse(Double.MAX_VALUE)
            - tank.units().pick(0.3, 1.0);
    double bottom = 0;
    for (int row = 1; row <= tank.rows(Section.COURSES); row++) {
      double allowance = tank.find(ShellFields.CORROSION_ALLOWANCE.at(row)).orElse(0.0);
      if (Decimals.compare(bottom, loadedBelow) >= 0
          && allowance >= tank.units().pick(5.0, 0.1875)) {
        inputs.need(
            ShellFields.GIVEN_THICKNESS.at(row),
            "this allowance would leave nothing of the least plate");
      }
      bottom += tank.find(ShellFields.HEIGHT.at(row)).orElse(0.0);
    }
  }
}
