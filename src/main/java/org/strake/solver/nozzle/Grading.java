package org.strake.solver.nozzle;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Divides lines into elements whose size changes smoothly. */
final class Grading {
  private static final int SAMPLES_AN_ELEMENT = 20;

  private Grading() {}

  /**
   * The stations after the start, up to and with the end. Doubling the fineness halves every
   * element.
   *
   * @param size the size of an element at a station, at a fineness of 1
   */
  static List<Double> stations(double start, double end, DoubleUnaryOperator size, int fineness) {
    List<Double> samples = new ArrayList<>(List.of(start));
    double last = start;
    while (last < end) {
      last += size.applyAsDouble(last) / SAMPLES_AN_ELEMENT;
      samples.add(last);
    }
    double before = samples.get(samples.size() - 2);
    double span = samples.size() - 2 + (end - before) / (last - before);
    int count = fineness * (int) Math.max(1, Math.round(span / SAMPLES_AN_ELEMENT));
    List<Double> stations = new ArrayList<>();
    for (int station = 1; station < count; station++) {
      double place = span * station / count;
      double low = samples.get((int) place);
      stations.add(low + (place % 1) * (samples.get((int) place + 1) - low));
    }
    stations.add(end);
    return stations;
  }

  /**
   * How many elements fill a length if they start at one size and grow by a share of the way gone.
   */
  static int count(double length, double first, double growth) {
    return (int) Math.max(2, Math.round(Math.log1p(growth * length / first) / growth));
  }

  /** The share of that length which a share of those elements covers. */
  static double covered(double share, double length, double first, double growth) {
    double stretch = growth * length / first;
    return Math.expm1(share * Math.log1p(stretch)) / stretch;
  }
}
