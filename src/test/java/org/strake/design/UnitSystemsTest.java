package org.strake.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.strake.calculation.Block;
import org.strake.calculation.Calculation;
import org.strake.calculation.Check;
import org.strake.calculation.Criterion;
import org.strake.calculation.Equation;
import org.strake.calculation.Grid;
import org.strake.calculation.Operand;
import org.strake.calculation.Series;
import org.strake.calculation.Status;
import org.strake.calculation.Term;
import org.strake.formula.Expression;
import org.strake.formula.Operator;
import org.strake.formula.Value;
import org.strake.testing.Rules;
import org.strake.testing.TestTanks;
import org.strake.units.Quantity;
import org.strake.units.UnitSystem;

/**
 * Evaluates the SI form of every equation and criterion on the converted operands of its US form.
 */
class UnitSystemsTest {
  private static final double TOLERANCE = 0.005;

  /** For rules whose constants are nominal sizes, such as 6 mm for 1/4 in., or rounded stresses. */
  private static final double NOMINAL_TOLERANCE = 0.06;

  private static final Set<String> NOMINAL =
      Set.of(
          "Wall.MINIMUM",
          "Wall.BOTTOM_COURSE_MINIMUM",
          "Wall.QUARTER_INCH",
          "Bottom.REQUIRED",
          "CornerWeld.LARGEST",
          "CornerWeld.PROJECTION",
          "PlateMaterials.OWN_THICKEST",
          "AnnularPlate.WIDTH",
          "AnnularPlate.WIDTH_2007",
          "AnnularPlate.WIDTH_USED",
          "AnnexA.THIN_PLATES",
          "AnnexA.THIN_PLATES_2007",
          "OneFootMethod.DIAMETER_2007");

  private static final List<Calculation> RUNS =
      TestTanks.all().stream().map(tank -> tank.run().calculation()).toList();

  static List<Rules.Declared<Equation>> equations() {
    return Rules.all(Equation.class);
  }

  static List<Rules.Declared<Criterion>> criteria() {
    return Rules.all(Criterion.class);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("equations")
  void bothFormsOfAnEquationAgree(Rules.Declared<Equation> declared) {
    Equation equation = declared.rule();
    List<Term> uses =
        RUNS.stream()
            .flatMap(run -> run.pages().stream())
            .flatMap(page -> page.steps().stream())
            .filter(step -> step.equation().equals(equation))
            .map(Block.Step::worked)
            .toList();
    assertThat(uses).as("uses by the test tanks").isNotEmpty();
    uses.forEach(use -> assertAgree(declared, equation.si().evaluate(inSi(use)), converted(use)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("criteria")
  void bothFormsOfACriterionAgree(Rules.Declared<Criterion> declared) {
    List<Check> uses =
        RUNS.stream()
            .flatMap(run -> run.checks().stream())
            .filter(check -> check.criterion().equals(declared.rule()))
            .toList();
    assertThat(uses).as("uses by the test tanks").isNotEmpty();
    for (Check check : uses) {
      Function<String, Value> operands = inSi(check.statusWord());
      if (check
          .criterion()
          .condition()
          .map(when -> when.evaluate(operands).isTrue())
          .orElse(true)) {
        Expression si = check.criterion().si();
        boolean met = check.status() == Status.PASS || check.status() == Status.NOT_APPLICABLE;
        if (check.utilisation().value().isNumber() && si instanceof Expression.Binary sides) {
          Value ratio =
              new Expression.Binary(sides.left(), Operator.DIVIDE, sides.right())
                  .evaluate(operands);
          assertAgree(declared, ratio, check.utilisation().value());
        } else {
          assertThat(si.evaluate(operands).isTrue()).isEqualTo(met);
        }
      }
    }
  }

  private static void assertAgree(Rules.Declared<?> rule, Value si, Value converted) {
    if (si.isNumber()) {
      double tolerance = NOMINAL.contains(rule.toString()) ? NOMINAL_TOLERANCE : TOLERANCE;
      assertThat(converted.number())
          .isCloseTo(si.number(), within(tolerance * Math.abs(si.number()) + 1e-9));
    } else {
      assertThat(converted).isEqualTo(si);
    }
  }

  private static Function<String, Value> inSi(Term result) {
    return symbol -> converted(((Term.Computed) result.origin()).operands().get(symbol));
  }

  private static Value converted(Operand operand) {
    if (operand instanceof Term term) {
      Quantity quantity = term.quantity();
      return term.value().isNumber()
          ? Value.of(quantity.from(term.number(), quantity.unit(UnitSystem.USC), UnitSystem.SI))
          : term.value();
    }
    List<? extends Operand> members =
        operand instanceof Series series ? series.terms() : ((Grid) operand).columns();
    return new Value.Range(members.stream().map(UnitSystemsTest::converted).toList());
  }
}
