package org.strake.design.construction;

import java.util.List;
import org.strake.calculation.Operands;
import org.strake.calculation.Term;
import org.strake.calculation.Worksheet;
import org.strake.design.common.Job;
import org.strake.design.material.PlateMaterials;
import org.strake.design.shell.Shell;

/** The Construction sheet. It tells the erector what applies to this tank, and checks nothing. */
public final class Construction {
  private Construction() {}

  /**
   * The results hold the case of Annex F; the reliefs say of each opening whether it is stress
   * relieved.
   */
  public static void write(
      Job job, PlateMaterials materials, Shell shell, Operands results, List<Term> reliefs) {
    Worksheet sheet = job.worksheet("Construction", "Tolerances, examination, test and nameplate");
    Tolerances.write(job, shell, sheet);
    Radiography.write(job, shell, sheet);
    Hydrotest.write(job, shell, sheet);
    Nameplate.write(job, materials, shell, results, reliefs, sheet);
    job.finish(sheet, List.of());
  }
}
