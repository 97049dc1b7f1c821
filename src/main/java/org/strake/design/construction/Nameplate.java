package org.strake.design.construction;

import static java.util.Objects.requireNonNull;
import static org.strake.calculation.Basis.ELEVENTH;
import static org.strake.calculation.Equation.equation;
import static org.strake.units.Quantity.PRESSURE;
import static org.strake.units.Quantity.TEXT;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.strake.calculation.Caption;
import org.strake.calculation.Equation;
import org.strake.calculation.Operands;
import org.strake.calculation.Series;
import org.strake.calculation.TableBuilder;
import org.strake.calculation.Term;
import org.strake.calculation.Working;
import org.strake.calculation.Worksheet;
import org.strake.design.common.Job;
import org.strake.design.material.PlateMaterials;
import org.strake.design.shell.Shell;
import org.strake.formula.Expression;
import org.strake.formula.Value;
import org.strake.standard.Metal;
import org.strake.tank.PressureFields;
import org.strake.tank.RoofFields;
import org.strake.tank.RoofType;
import org.strake.tank.Section;
import org.strake.tank.ShellMethod;
import org.strake.tank.TankFields;

/** What goes on the nameplate (10.1.1). */
final class Nameplate {
  static final Equation RELIEVED =
      equation("SR", TEXT, "Partial stress relief")
          .per(ELEVENTH, "10.1.1")
          .both("IF(COUNT(reliefs, 'yes') > 0, 'SR', 'none')");

  private static final Map<Section, String> ANNEXES =
      Map.of(
          Section.SEISMIC,
          "E",
          Section.PRESSURE,
          "F",
          Section.DOME,
          "G",
          Section.GRILLAGE,
          "I",
          Section.SHOP_BUILT,
          "J",
          Section.VACUUM,
          "V");

  private Nameplate() {}

  static void write(
      Job job,
      PlateMaterials materials,
      Shell shell,
      Operands results,
      List<Term> reliefs,
      Worksheet sheet) {
    sheet.heading("Nameplate");
    Working plate = sheet.working();
    plate.put("Standard and edition", "API 650, " + job.edition().number());
    plate.put("Annexes", annexes(job, materials, shell));
    Stream.of("D", "H_s", "H_L", "G").map(shell.wall()::term).forEach(plate::show);
    plate.show(requireNonNull(job.calculator().results().get("capacity_maximum")));
    if (job.has(Section.PRESSURE)) {
      plate.show(job.live(PressureFields.INTERNAL));
      plate.show(results.term("case"), "", "Designed for it by (F.1.5)");
    }
    if (job.has(Section.VACUUM)) {
      plate.put(
          Term.computed(
              new Caption("", PRESSURE, "Design vacuum"),
              Expression.parse("-P_e"),
              job.live(PressureFields.EXTERNAL)));
    }
    if (!job.has(Section.PRESSURE) && !job.has(Section.VACUUM)) {
      plate.put("Design pressure", "atmospheric");
    }
    plate.show(job.live(TankFields.METAL_TEMPERATURE));
    plate.show(materials.temperature());
    shell
        .plates()
        .forEach(course -> plate.show(course.term("material"), "", course.course().label()));
    // Each answer needs a cell, since COUNTIF takes only a range.
    TableBuilder answers = sheet.folded().table("Opening");
    List<Term> listed =
        new ArrayList<>(
            List.of(
                answers.row("None").put(Term.constant(Caption.words("Relieved"), Value.of("no")))));
    reliefs.forEach(relief -> listed.add(answers.row(listed.size()).show(relief)));
    plate.with(new Series("the openings", listed).as("reliefs")).step(RELIEVED);
    plate.show(job.live(TankFields.TAG));
    plate.show(job.live(TankFields.MANUFACTURER));
    sheet.note(
        "The manufacturer adds the year, the addendum, its serial number, and the fabricator if"
            + " that is another.");
  }

  private static String annexes(Job job, PlateMaterials materials, Shell shell) {
    Set<String> annexes = new TreeSet<>();
    ANNEXES.forEach(
        (section, annex) -> {
          if (job.has(section)) {
            annexes.add(annex);
          }
        });
    if (job.has(Section.FLOATING_ROOF)) {
      annexes.add(job.fixed(RoofFields.TYPE) == RoofType.OPEN ? "C" : "H");
    }
    if (shell.method() == ShellMethod.ANNEX_A && !job.has(Section.SHOP_BUILT)) {
      annexes.add("A");
    }
    if (materials.isHot()) {
      annexes.add("M");
    }
    if (job.metal() != Metal.CARBON) {
      annexes.add(job.metal() == Metal.STAINLESS ? "S" : "AL");
    }
    return annexes.isEmpty() ? "none" : String.join(", ", annexes);
  }
}
