package org.strake.design.shell;

import static org.strake.calculation.Basis.ELEVENTH;
import static org.strake.calculation.Basis.THIRTEENTH;
import static org.strake.calculation.Criterion.criterion;

import java.util.ArrayList;
import java.util.List;
import org.strake.calculation.Criterion;
import org.strake.calculation.Criterion.Kind;
import org.strake.calculation.Operands;
import org.strake.calculation.Worksheet;
import org.strake.design.common.Job;
import org.strake.design.common.PlateMaterials;
import org.strake.design.shell.ThicknessMethod.Limit;
import org.strake.design.shell.ThicknessMethod.Solution;
import org.strake.tank.ShellFields;
import org.strake.tank.ShellMethod;
import org.strake.tank.TankFields;

/** The Shell sheet, and what other subjects need from it. */
public final class Shell {
  static final Criterion THICK_ENOUGH =
      criterion(Kind.STRENGTH, "plate thickness")
          .per(THIRTEENTH, "5.6.1.1")
          .both("t_req <= t")
          .otherwise("Use a plate of at least {t_req}.");

  static final Criterion CARRIES_COURSE_ABOVE =
      criterion(Kind.LIMIT, "thick enough for the course above")
          .per(THIRTEENTH, "5.6.1.3")
          .both("t_up <= t")
          .otherwise("Use a plate of at least {t_up}.")
          .when("t_up > 0");

  static final Criterion AMBIENT =
      criterion(Kind.RANGE, "Temperature within the basic rules")
          .per(ELEVENTH, "1.1.1")
          .si("93 >= T")
          .usc("200 >= T")
          .otherwise("Annex M applies, which this run does not cover.")
          .when("KNOWN(T)");

  static final Criterion WIDE_PLATES =
      criterion(Kind.ADVICE, "Plate width")
          .per(THIRTEENTH, "5.6.1.2")
          .si("MIN(h) >= 1.8")
          .usc("MIN(h) >= 6")
          .otherwise("The purchaser must agree to a course under 1800 mm (72 in.) wide (5.6.1.2).")
          .when("agreed = 'no'");

  static final Criterion FLUSH_INSIDE =
      criterion(Kind.ADVICE, "Inside faces")
          .per(THIRTEENTH, "5.6.1.3")
          .both("Δt = 0")
          .otherwise(
              "A course is thicker than the one below: set their inside faces flush (5.6.1.3).");

  static final Criterion FULL_TEST =
      criterion(Kind.ADVICE, "Hydrotest level")
          .per(ELEVENTH, "7.3.5")
          .both("GIVEN(H_fill, H_L) >= H_L")
          .otherwise("A hydrotest below the design level needs the purchaser's agreement (7.3.5).");

  static final Criterion ORDINARY_SUPPLY =
      criterion(Kind.ADVICE, "Supply of thick plates")
          .per(ELEVENTH, "4.2.1.4")
          .si("t_thickest <= 40")
          .usc("t_thickest <= 1.5")
          .otherwise(
              "Order plates over 40 mm (1.5 in.) heat treated, killed, fine-grain and impact tested"
                  + " (4.2.1.4).");

  private final Job job;
  private final ShellMethod chosen;
  private final ThicknessMethod method;
  private final Wall wall;
  private final Solution solution;
  private final List<Plate> plates;

  private Shell(Job job, PlateMaterials materials, Worksheet sheet) {
    this.job = job;
    this.chosen = job.fixed(ShellFields.DESIGN_METHOD);
    this.method = ThicknessMethod.of(chosen, job);
    this.wall = Heads.on(Wall.describe(job, materials, sheet), sheet);
    Wall stressed = stressedBy(chosen, sheet);
    this.solution = method.solve(stressed, sheet);
    sheet.heading("Required and nominal thickness");
    this.plates = Plates.settle(job, stressed, solution.needs(), Plates.NOMINAL, sheet);
  }

  public static Shell design(Job job, PlateMaterials materials) {
    Worksheet sheet = job.worksheet("Shell", "Shell thickness");
    Shell shell = new Shell(job, materials, sheet);
    shell.plates.forEach(plate -> shell.publishAndCheck(plate, sheet));
    shell.checkAsAWhole(sheet);
    materials.checkOwn(sheet);
    job.notChecked("toughness and condition of supply of the plates (4.2.3, 4.2.9)");
    job.finish(sheet, List.of());
    return shell;
  }

  public Wall wall() {
    return wall;
  }

  /** The plates, from the bottom up. */
  public List<Plate> plates() {
    return plates;
  }

  public ShellMethod method() {
    return chosen;
  }

  public FillLevels highestFill(Worksheet sheet) {
    return method.highestFill(wall, plates, sheet);
  }

  /** The lightest stock plates by each method, worked on the given sheet. */
  public List<Alternative> alternatives(Worksheet sheet) {
    List<Alternative> alternatives = new ArrayList<>();
    for (ShellMethod candidate : ShellMethod.values()) {
      Wall stressed = stressedBy(candidate, sheet);
      Solution solved =
          candidate == chosen
              ? solution
              : ThicknessMethod.of(candidate, job).solve(stressed, sheet);
      sheet.heading(candidate.title() + ": plates from stock");
      List<Plate> stock = Plates.settle(job, stressed, solved.needs(), Plates.FROM_STOCK, sheet);
      alternatives.add(
          Alternative.of(
              candidate,
              stock,
              solved.limits(),
              Plates.forLimits(wall, stock, sheet),
              job.units()));
    }
    return alternatives;
  }

  private Wall stressedBy(ShellMethod candidate, Worksheet sheet) {
    return candidate == ShellMethod.ANNEX_A ? AnnexA.atFixedStress(wall, sheet) : wall;
  }

  private void publishAndCheck(Plate plate, Worksheet sheet) {
    Course course = plate.course();
    job.publish(course.name("td"), plate.need().design());
    job.publish(course.name("tt"), plate.need().test());
    job.publish(course.name("tRequired"), plate.term("t_req"));
    job.publish(course.name("tNominal"), plate.nominal());
    sheet.check(course.name("thickness"), course.label(), THICK_ENOUGH, plate);
    sheet.check(
        course.name("maximumThickness"),
        course.label(),
        PlateMaterials.WITHIN_SPECIFICATION,
        plate);
    if (course.number() < plates.size()) {
      sheet.check(course.name("courseAbove"), course.label(), CARRIES_COURSE_ABOVE, plate);
    }
  }

  private void checkAsAWhole(Worksheet sheet) {
    Operands whole = Plates.forLimits(wall, plates, sheet);
    for (Limit limit : solution.limits()) {
      sheet.check(limit.id(), limit.label(), limit.criterion(), whole, limit.operands());
    }
    sheet.check("shell_temperature", AMBIENT, job.live(TankFields.DESIGN_TEMPERATURE));
    sheet.check("shell_plateWidth", WIDE_PLATES, whole, job.live(ShellFields.NARROW_PLATES));
    sheet.check("shell_insideFaces", FLUSH_INSIDE, Plates.greatestStepOut(plates, sheet));
    sheet.check("shell_testLevel", FULL_TEST, whole);
    sheet.check("shell_supply", ORDINARY_SUPPLY, whole);
  }
}
