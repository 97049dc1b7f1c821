package org.strake.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/**
 * A cylinder of stepped thickness under liquid, as a beam on an elastic foundation. It does not
 * grow at its base, and is free at its top.
 *
 * <p>The unknown is the hoop stress, which is proportional to the growth, so the modulus drops out.
 * Each segment has the exact solution, in waves that decay from its two ends; with no growing
 * exponential, the equations stay well conditioned however long the segments are.
 */
public record SteppedWall(double radius, List<Ring> rings) {
  static final double POISSON = 0.3;
  private static final int WAVES = 4;

  /** One course. */
  public record Ring(double height, double thickness) {}

  /**
   * What acts on the wall.
   *
   * @param baseMoment the most that the base can resist, per unit of circumference
   */
  public record Loading(double level, double unitWeight, double gasPressure, double baseMoment) {}

  public HoopStress solve(Loading loading) {
    List<Segment> segments = segments(loading);
    int size = WAVES * segments.size();
    DMatrixRMaj matrix = new DMatrixRMaj(size, size);
    // Two cases: the liquid on a hinged base, and a unit curvature at the base alone.
    DMatrixRMaj loads = new DMatrixRMaj(size, 2);
    Segment base = segments.get(0);
    Segment top = segments.get(segments.size() - 1);
    add(matrix, loads, 0, new End(base, 0, 0), 0, 1);
    add(matrix, loads, 1, new End(base, 0, 0), 2, Math.pow(base.decay(), -2));
    loads.set(1, 1, 1);
    for (int i = 1; i < segments.size(); i++) {
      Segment lower = segments.get(i - 1);
      Segment upper = segments.get(i);
      for (int order = 0; order < WAVES; order++) {
        // Growth and slope carry over a joint; so do moment and shear, which go with t³.
        double stiffer = order < 2 ? 1 : Math.pow(upper.thickness() / lower.thickness(), 3);
        double scale = Math.pow(lower.decay(), -order);
        int row = WAVES * i - 2 + order;
        add(matrix, loads, row, new End(lower, i - 1, lower.height()), order, scale);
        add(matrix, loads, row, new End(upper, i, 0), order, -scale * stiffer);
      }
    }
    End rim = new End(top, segments.size() - 1, top.height());
    add(matrix, loads, size - 2, rim, 2, Math.pow(top.decay(), -2));
    add(matrix, loads, size - 1, rim, 3, Math.pow(top.decay(), -3));
    DMatrixRMaj cases = new DMatrixRMaj(size, 2);
    LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.lu(size);
    solver.setA(matrix);
    solver.solve(loads, cases);
    return combine(segments, cases, loading.baseMoment());
  }

  /** A place in one of the segments. */
  private record End(Segment segment, int index, double offset) {}

  private static void add(
      DMatrixRMaj matrix, DMatrixRMaj loads, int row, End end, int order, double factor) {
    double[] waves = end.segment().waves(end.offset(), order);
    for (int wave = 0; wave < WAVES; wave++) {
      matrix.add(row, WAVES * end.index() + wave, factor * waves[wave]);
    }
    loads.add(row, 0, -factor * end.segment().membrane(end.offset(), order));
  }

  /** Adds as much base moment as the base can give, but no more than would stop its rotation. */
  private HoopStress combine(List<Segment> segments, DMatrixRMaj cases, double availableMoment) {
    Segment base = segments.get(0);
    double[] slopes = base.waves(0, 1);
    double hingedSlope = base.membrane(0, 1);
    double unitSlope = 0;
    for (int wave = 0; wave < WAVES; wave++) {
      hingedSlope += slopes[wave] * cases.get(wave, 0);
      unitSlope += slopes[wave] * cases.get(wave, 1);
    }
    double unitMoment =
        Math.pow(base.thickness(), 3)
            * radius
            * Math.pow(base.decay(), 2)
            / (12 * (1 - POISSON * POISSON));
    double share = Math.min(-hingedSlope / unitSlope, availableMoment / unitMoment);
    double[] amplitudes = new double[cases.numRows];
    Arrays.setAll(amplitudes, row -> cases.get(row, 0) + share * cases.get(row, 1));
    return new HoopStress(segments, amplitudes, share * unitMoment);
  }

  /** The rings, of which the one that holds the liquid's surface is cut there. */
  private List<Segment> segments(Loading loading) {
    List<Segment> segments = new ArrayList<>();
    double bottom = 0;
    for (int ring = 0; ring < rings.size(); ring++) {
      double top = bottom + rings.get(ring).height();
      double cut = Math.max(bottom, Math.min(top, loading.level()));
      double hoopPerPressure = radius / rings.get(ring).thickness();
      double decay =
          Math.pow(3 * (1 - POISSON * POISSON), 0.25)
              / Math.sqrt(radius * rings.get(ring).thickness());
      double gas = loading.gasPressure() * hoopPerPressure;
      double gradient = -loading.unitWeight() * hoopPerPressure;
      if (cut > bottom) {
        double atBottom = gas - gradient * (loading.level() - bottom);
        segments.add(
            new Segment(
                ring,
                bottom,
                cut - bottom,
                rings.get(ring).thickness(),
                decay,
                atBottom,
                gradient));
      }
      if (cut < top) {
        segments.add(new Segment(ring, cut, top - cut, rings.get(ring).thickness(), decay, gas, 0));
      }
      bottom = top;
    }
    return segments;
  }
}
