package org.strake.design.bottom;

import static org.strake.calculation.Basis.ELEVENTH;
import static org.strake.calculation.Criterion.criterion;
import static org.strake.calculation.Equation.equation;
import static org.strake.units.Quantity.THICKNESS;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.strake.calculation.Criterion;
import org.strake.calculation.Criterion.Kind;
import org.strake.calculation.Equation;
import org.strake.calculation.Operands;
import org.strake.calculation.Term;
import org.strake.calculation.Working;
import org.strake.calculation.Worksheet;
import org.strake.design.common.Job;
import org.strake.design.common.PlateMaterials;
import org.strake.design.shell.AnnexA;
import org.strake.design.shell.Shell;
import org.strake.tank.BottomFields;
import org.strake.tank.ShellMethod;

/**
 * The Bottom sheet, and what other subjects need from it.
 *
 * @param terms the plate t_b, its allowance CA_b and the projection e
 * @param annular the annular plates' t_a, CA_a and width L, if the tank has them
 */
public record Bottom(Operands terms, Optional<Operands> annular) {
  static final Equation REQUIRED =
      equation("t_req", THICKNESS, "Required bottom plate")
          .per(ELEVENTH, "5.4.1")
          .si("6 + CA_b")
          .usc("1/4 + CA_b");

  static final Equation NOMINAL =
      equation("t_b", THICKNESS, "Nominal bottom plate")
          .per(ELEVENTH, "5.4.1")
          .both("GIVEN(t_given, STOCK(t_req, stock))");

  static final Criterion THICK_ENOUGH =
      criterion(Kind.STRENGTH, "Bottom plate thickness")
          .per(ELEVENTH, "5.4.1")
          .both("t_req <= t_b")
          .otherwise("Use a plate of at least {t_req}.");

  public static Bottom design(Job job, PlateMaterials materials, Shell shell) {
    Worksheet sheet = job.worksheet("Bottom", "Bottom and annular plates");
    sheet.heading("Bottom plates");
    Working bottom =
        sheet.working(
            materials.named(BottomFields.MATERIAL.once()),
            job.live(BottomFields.GIVEN_THICKNESS),
            job.stock());
    bottom.show(bottom.term("material"));
    bottom.show(job.live(BottomFields.CORROSION_ALLOWANCE));
    bottom.show(job.live(BottomFields.PROJECTION));
    job.publish("bottom_tRequired", bottom.step(REQUIRED));
    Term plate = job.publish("bottom_tNominal", bottom.step(NOMINAL));
    bottom.step(PlateMaterials.ROW);
    bottom.step(PlateMaterials.THICKEST);
    sheet.check("bottom_thickness", THICK_ENOUGH, bottom);
    sheet.check(
        "bottom_maximumThickness",
        "Bottom plate",
        PlateMaterials.WITHIN_SPECIFICATION,
        bottom,
        plate.as("t"));

    Optional<Operands> annular = new AnnularPlate(job, materials, shell, sheet).design(bottom);
    Term underShell = annular.map(ring -> ring.term("t_a")).orElse(plate);
    Term weld = CornerWeld.design(job, shell, underShell, bottom.term("e"), sheet);
    if (shell.method() == ShellMethod.ANNEX_A) {
      sheet.check("bottom_annexAThickness", AnnexA.thinPlates(job), underShell.as("t_thickest"));
    }
    job.notChecked("the width, slope and laps of the bottom plates (5.4)");

    List<Term> headlines = new ArrayList<>(List.of(plate));
    annular.ifPresent(ring -> headlines.addAll(List.of(ring.term("t_a"), ring.term("L"))));
    headlines.add(weld);
    job.finish(sheet, headlines);
    return new Bottom(bottom, annular);
  }
}
