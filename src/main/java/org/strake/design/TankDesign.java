package org.strake.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.strake.calculation.Calculation;
import org.strake.calculation.Page;
import org.strake.calculation.Term;
import org.strake.design.bottom.Bottom;
import org.strake.design.capacity.Capacity;
import org.strake.design.common.Job;
import org.strake.design.common.PlateMaterials;
import org.strake.design.common.Subject;
import org.strake.design.shell.Shell;
import org.strake.design.summary.About;
import org.strake.design.summary.Summary;
import org.strake.design.weight.Weights;
import org.strake.tank.Section;
import org.strake.tank.Tank;

/** Runs every subject in scope, in the order in which they depend on each other. */
public final class TankDesign {
  private TankDesign() {}

  /** The shell alone, for trying what another input would have given. */
  public static Shell shell(Tank tank) {
    Job job = new Job(tank);
    return Shell.design(job, new PlateMaterials(job));
  }

  /** The calculation; the version and the remarks on the input go on its About sheet. */
  public static Calculation calculate(Tank tank, String version, List<String> remarks) {
    Job job = new Job(tank);
    PlateMaterials materials = new PlateMaterials(job);
    Shell shell = Shell.design(job, materials);
    Optional<Bottom> bottom = Optional.empty();
    if (job.has(Section.BOTTOM)) {
      bottom = Optional.of(Bottom.design(job, materials, shell));
    } else {
      job.notChecked("the bottom, and whether it needs annular plates (5.4, 5.5)");
    }
    Capacity.design(job, shell);
    Weights.design(job, shell, bottom);
    job.notChecked(
        "wind, girders and top angle (5.9, 5.11), roof (5.10), openings (5.7), anchors (5.12)");
    job.notChecked("earthquake, pressure and vacuum (Annexes E, F, V), and the foundation");

    Summary summary = new Summary(job);
    Term verdict = summary.write(shell);
    List<Page> pages = new ArrayList<>(job.subjects().stream().map(Subject::page).toList());
    pages.add(job.lookups().sheet().finish());
    pages.add(About.write(job, version, remarks));
    return job.calculator().finish(summary.page(), pages, verdict);
  }
}
