package org.strake.input;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.strake.standard.AluminumTables;
import org.strake.standard.Metal;
import org.strake.standard.StandardTable;
import org.strake.standard.SteelTables;
import org.strake.standard.ToughnessTables;
import org.strake.tank.BottomFields;
import org.strake.tank.ConstructionFields;
import org.strake.tank.CycleFields;
import org.strake.tank.DomeFields;
import org.strake.tank.Field;
import org.strake.tank.FloatingRoofFields;
import org.strake.tank.FramingFields;
import org.strake.tank.InputKey;
import org.strake.tank.MaterialFields;
import org.strake.tank.PressureFields;
import org.strake.tank.RoofFields;
import org.strake.tank.RoofType;
import org.strake.tank.Section;
import org.strake.tank.SeismicFields;
import org.strake.tank.ShellFields;
import org.strake.tank.ShellMethod;
import org.strake.tank.SizingFields;
import org.strake.tank.SteelGroup;
import org.strake.tank.SupportFields;
import org.strake.tank.Tank;
import org.strake.tank.TankFields;

/** Checks the plates' materials against each other and against the rest of the tank. */
final class MaterialConsistency {
  private static final Map<Field<String>, Field<SteelGroup>> GROUPS =
      Map.of(
          ShellFields.MATERIAL,
          ShellFields.GROUP,
          BottomFields.MATERIAL,
          BottomFields.GROUP,
          BottomFields.ANNULAR_MATERIAL,
          BottomFields.ANNULAR_GROUP,
          SizingFields.MATERIAL,
          SizingFields.GROUP);

  private final Consistency inputs;
  private final Tank tank;
  private final Findings findings;
  private final Metal metal;

  MaterialConsistency(Consistency inputs) {
    this.inputs = inputs;
    this.tank = inputs.tank();
    this.findings = inputs.findings();
    this.metal = Metal.of(tank);
  }

  void check() {
    if (!inputs.isKnown(ShellFields.MATERIAL.at(1))) {
      return;
    }
    Stream.of(
            ShellFields.MATERIAL,
            BottomFields.MATERIAL,
            BottomFields.ANNULAR_MATERIAL,
            RoofFields.MATERIAL,
            SizingFields.MATERIAL)
        .flatMap(field -> tank.keys(field).stream())
        .forEach(key -> tank.find(key).ifPresent(name -> checkPlate(key, name)));
    tank.find(ShellFields.DESIGN_METHOD.once()).ifPresent(this::checkMethod);
    if (metal == Metal.CARBON) {
      checkOwnYield();
    } else if (tank.rows(Section.MATERIALS) > 0) {
      findings.refuse(
          MaterialFields.NAME.at(1),
          "is a carbon steel in a tank of " + metal.title(),
          "Remove it.");
    }
    if (metal == Metal.ALUMINUM) {
      refuseIfGiven(
          PressureFields.EXTERNAL, "needs Annex V, which does not cover aluminum (AL.14.1)");
      refuseIfGiven(CycleFields.EXPECTED, "needs M.4.2, which is for steel");
      Stream.of(
              DomeFields.WEIGHT,
              SupportFields.SPACING,
              ConstructionFields.LUGS,
              FloatingRoofFields.LEG_DIAMETER)
          .forEach(
              field ->
                  refuseIfGiven(field, "belongs to rules that Strake has for steel tanks alone"));
    } else {
      inputs.unused(
          "it is for aluminum",
          TankFields.HOT_MODULUS,
          TankFields.HOT_TENSILE,
          SeismicFields.COMPRESSION,
          FramingFields.DEAD_STRESS,
          FramingFields.LIVE_STRESS,
          FramingFields.ALLOWABLE);
    }
  }

  private void checkPlate(InputKey<String> key, String name) {
    if (Metal.of(name, tank) != metal) {
      findings.refuse(
          key, "is not " + metal.title() + ", as course 1 is", "Use one metal throughout.");
    } else if (metal == Metal.ALUMINUM) {
      checkAlloy(key, name);
    } else if (GROUPS.containsKey(key.field())) {
      checkGroup(requireNonNull(GROUPS.get(key.field())).at(key.row()), name);
    }
  }

  private void checkGroup(InputKey<SteelGroup> key, String grade) {
    List<String> groups =
        rowsOf(ToughnessTables.GROUPS, SteelTables.NAME, grade)
            .flatMap(row -> Arrays.stream(row.text(ToughnessTables.ALL_GROUPS).split(" ", -1)))
            .distinct()
            .toList();
    if (inputs.isKnown(key) && !groups.isEmpty() && !groups.contains(tank.spell(key))) {
      findings.refuse(
          key,
          "is no group of " + grade + " in Table 4-3",
          "Use " + String.join(" or ", groups) + ".");
    }
  }

  /** The tables leave some properties of some alloys empty when hot. */
  private void checkAlloy(InputKey<String> key, String alloy) {
    String entry =
        rowsOf(AluminumTables.ALLOYS, SteelTables.NAME, alloy)
            .findFirst()
            .orElseThrow()
            .text(AluminumTables.KEY);
    double temperature = tank.find(TankFields.DESIGN_TEMPERATURE.once()).orElse(0.0);
    StandardTable.Row row =
        rowsOf(AluminumTables.AT_TEMPERATURE, AluminumTables.KEY, entry)
            .reduce(
                (colder, hotter) ->
                    colder.value(AluminumTables.UP_TO).number() < temperature ? hotter : colder)
            .orElseThrow();
    if (!row.value(SteelTables.DESIGN_STRESS).isNumber()) {
      findings.refuse(
          key, "is for shapes, and has no stress in Table AL.6", "Choose an alloy for plate.");
    }
    if (!row.value(AluminumTables.MODULUS).isNumber()
        && (tank.has(Section.ROOF) || tank.rows(Section.NOZZLES) > 0)) {
      inputs.need(
          TankFields.HOT_MODULUS.once(),
          "Table AL.8 has none for " + alloy + " at this temperature");
    }
    if (!row.value(AluminumTables.TENSILE).isNumber()
        && tank.find(RoofFields.TYPE.once()).filter(RoofType::isSelfSupporting).isPresent()) {
      inputs.need(
          TankFields.HOT_TENSILE.once(),
          "Table AL.3 has none for " + alloy + " at this temperature");
    }
  }

  private void checkMethod(ShellMethod method) {
    InputKey<Double> efficiency = ShellFields.JOINT_EFFICIENCY.once();
    if (metal != Metal.CARBON && method != ShellMethod.ONE_FOOT) {
      findings.refuse(
          ShellFields.DESIGN_METHOD.once(),
          "is for carbon steel",
          "Use the one-foot method, which S.3.2 and AL.5.3 follow.");
    }
    if (tank.has(Section.SHOP_BUILT) && metal == Metal.CARBON && method != ShellMethod.ANNEX_A) {
      findings.refuse(
          ShellFields.DESIGN_METHOD.once(),
          "is not the method of a shop-built tank (J.3.3)",
          "Use annex-a.");
    }
    Optional<Double> given = tank.find(efficiency);
    if (metal != Metal.CARBON) {
      given
          .filter(value -> !List.of(1.0, 0.85, 0.7).contains(value))
          .ifPresent(
              value ->
                  findings.refuse(
                      efficiency,
                      "is not one that the annex allows",
                      "Use 1, 0.85 or 0.70 (Tables S-4, AL.2)."));
    } else if (method == ShellMethod.ANNEX_A) {
      given
          .filter(value -> !List.of(0.85, 0.7).contains(value))
          .ifPresent(
              value ->
                  findings.refuse(
                      efficiency, "is not one that Annex A allows", "Use 0.85 or 0.70 (A.3.4)."));
    } else if (given.filter(value -> value != 0.85).isPresent()) {
      findings.warn(efficiency, "has no effect: only Annexes A, S and AL have a joint efficiency");
    }
  }

  private void checkOwnYield() {
    boolean isHot =
        tank.find(TankFields.DESIGN_TEMPERATURE.once()).orElse(0.0) > tank.units().pick(93, 200);
    boolean isAnalysed =
        tank.find(ShellFields.HOOP_CHART.once()).orElse(false)
            || tank.find(ShellFields.DESIGN_METHOD.once()).equals(Optional.of(ShellMethod.ELASTIC));
    if (isHot
        || tank.rows(Section.NOZZLES) > 0
        || tank.has(Section.ROOF)
        || tank.has(Section.CYCLES)
        || tank.has(Section.GRILLAGE)
        || (isAnalysed && tank.has(Section.BOTTOM))) {
      tank.keys(MaterialFields.YIELD)
          .forEach(key -> inputs.need(key, "the rules for this tank use the yield strength"));
    }
  }

  private void refuseIfGiven(Field<?> field, String complaint) {
    if (tank.has(field.section())) {
      findings.refuse(field.once(), complaint, "Clear that section.");
    }
  }

  private Stream<StandardTable.Row> rowsOf(
      StandardTable table, StandardTable.Column column, String text) {
    return table.rows(tank.edition(), tank.units()).stream()
        .filter(row -> row.text(column).equals(text));
  }
}
