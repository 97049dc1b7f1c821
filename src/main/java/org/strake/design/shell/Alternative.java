package org.strake.design.shell;

import java.util.ArrayList;
import java.util.List;
import org.strake.calculation.Caption;
import org.strake.calculation.Operands;
import org.strake.calculation.Series;
import org.strake.calculation.Term;
import org.strake.design.material.PlateMaterials;
import org.strake.design.shell.ThicknessMethod.Limit;
import org.strake.formula.Expression;
import org.strake.tank.ShellMethod;
import org.strake.units.UnitSystem;

/**
 * The lightest shell from stock by one method.
 *
 * @param permitted "yes" while the plates suffice and the tank is within the method's limits
 */
public record Alternative(ShellMethod method, List<Plate> plates, Term permitted) {

  static Alternative of(
      ShellMethod method,
      List<Plate> plates,
      List<Limit> limits,
      Operands whole,
      UnitSystem units) {
    List<Term> conditions = new ArrayList<>();
    limits.forEach(
        limit ->
            conditions.add(limit.criterion().holds(Operands.of(whole, limit.operands()), units)));
    for (Plate plate : plates) {
      conditions.add(Shell.THICK_ENOUGH.holds(plate, units));
      conditions.add(PlateMaterials.WITHIN_SPECIFICATION.holds(plate, units));
    }
    Expression all = Expression.parse("IF(AND(conditions), 'yes', 'no')");
    return new Alternative(
        method,
        plates,
        Term.computed(Caption.words("Permitted"), all, Series.of(conditions).as("conditions")));
  }
}
