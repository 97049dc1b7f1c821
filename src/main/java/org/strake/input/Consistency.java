package org.strake.input;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.strake.formula.Decimals;
import org.strake.standard.Grade;
import org.strake.tank.Catalogue;
import org.strake.tank.Ceiling;
import org.strake.tank.Field;
import org.strake.tank.InputKey;
import org.strake.tank.MaterialFields;
import org.strake.tank.ShellFields;
import org.strake.tank.ShellMethod;
import org.strake.tank.Tank;

/** Checks inputs against each other. An input that could not be read is left out of it. */
record Consistency(Tank tank, Findings findings) {

  void check() {
    for (Ceiling ceiling : Catalogue.CEILINGS) {
      tank.keys(ceiling.subject()).forEach(key -> checkCeiling(ceiling, key.row()));
    }
    tank.find(ShellFields.DESIGN_METHOD.once()).ifPresent(this::checkMethod);
    new MaterialConsistency(this).check();
    new ScopeConsistency(this).check();
    new FramingConsistency(this).check();
    new FloatingRoofConsistency(this).check();
    new SeismicConsistency(this).check();
    new NozzleConsistency(this).check();
    new SizingConsistency(this).check();
    Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    for (InputKey<String> key : tank.keys(MaterialFields.NAME)) {
      tank.find(key).ifPresent(name -> checkName(key, name, names));
      checkStresses(key.row());
    }
  }

  private void checkCeiling(Ceiling ceiling, int row) {
    List<InputKey<Double>> limits = ceiling.limitKeys(row, tank);
    List<InputKey<Double>> parts =
        ceiling.parts().stream().map(part -> part.at(row)).filter(this::isKnown).toList();
    if (parts.isEmpty() || limits.isEmpty() || !limits.stream().allMatch(this::isKnown)) {
      return;
    }
    double limit = sum(limits);
    int order = Decimals.compare(sum(parts), limit + ceiling.allowance(tank.units()));
    if (order > 0 || (order == 0 && ceiling.strict())) {
      String value = ceiling.limit().kind().quantity().unit(tank.units()).format(limit);
      String relation = ceiling.strict() ? "must be less than " : "is above ";
      findings.refuse(
          parts.get(0), relation + ceiling.limitName() + " (" + value + ")", ceiling.remedy());
    }
  }

  private void checkMethod(ShellMethod method) {
    if (method != ShellMethod.VARIABLE_DESIGN_POINT) {
      tank.keys(ShellFields.CARRY_UP).stream()
          .filter(key -> tank.find(key).orElse(false))
          .forEach(key -> findings.warn(key, "has no effect with this design method"));
    }
  }

  private void checkName(InputKey<String> key, String name, Set<String> earlier) {
    if (!earlier.add(name)) {
      findings.refuse(key, "is defined twice", "Give each material a name of its own.");
    } else if (name.matches(".*[*?~].*")) {
      findings.refuse(key, "has *, ? or ~, which Excel reads as a wildcard", "Leave it out.");
    } else if (Grade.spelled(name).isPresent()) {
      findings.warn(key, "is also a grade of the standard; plates of this name take your values");
    }
  }

  private void checkStresses(int row) {
    boolean hasStrengths =
        isTyped(MaterialFields.YIELD.at(row)) && isTyped(MaterialFields.TENSILE.at(row));
    for (Field<Double> stress : List.of(MaterialFields.DESIGN_STRESS, MaterialFields.TEST_STRESS)) {
      if (!hasStrengths && !isTyped(stress.at(row))) {
        findings.refuse(
            stress.at(row),
            "is blank",
            "Give it, or give both the yield and the tensile strength.");
      }
    }
  }

  /** Refuses a blank in an input that this tank needs, though others do not. */
  void need(InputKey<?> key, String reason) {
    if (!isTyped(key)) {
      findings.refuseAt(key, key.label() + " is blank", "Fill it in: " + reason + ".");
    }
  }

  /** Warns of inputs that have no bearing on this tank, unless they are at their default. */
  void unused(String reason, Field<?>... fields) {
    Arrays.stream(fields)
        .map(Field::once)
        .filter(
            key -> isKnown(key) && !tank.find(key).equals(key.field().defaultValue(tank.units())))
        .forEach(key -> findings.warn(key, "has no effect: " + reason));
  }

  boolean isKnown(InputKey<?> key) {
    return tank.find(key).isPresent();
  }

  boolean isTyped(InputKey<?> key) {
    return isKnown(key) || findings.isRefused(key);
  }

  private double sum(List<InputKey<Double>> keys) {
    return keys.stream().mapToDouble(tank::get).sum();
  }
}
