package org.strake.validation;

import java.util.function.DoubleUnaryOperator;

/** Divides lines into quadratic elements: corners at even indices, mid-side nodes at odd ones. */
final class Grading {
  private static final int SAMPLES = 20_000;

  private Grading() {}

  /** Stations from start to end, with the element size wanted at each distance from the start. */
  static double[] stations(double start, double end, double fineness, DoubleUnaryOperator size) {
    double step = Math.abs(end - start) / SAMPLES;
    double[] count = new double[SAMPLES + 1];
    for (int i = 0; i < SAMPLES; i++) {
      count[i + 1] = count[i] + step / size.applyAsDouble((i + 0.5) * step);
    }
    int elements = (int) Math.ceil(count[SAMPLES] * fineness);
    double[] stations = new double[2 * elements + 1];
    stations[0] = start;
    int i = 0;
    for (int element = 1; element <= elements; element++) {
      double wanted = count[SAMPLES] * element / elements;
      while (i < SAMPLES - 1 && count[i + 1] < wanted) {
        i++;
      }
      double sample = i + (wanted - count[i]) / (count[i + 1] - count[i]);
      stations[2 * element] = element == elements ? end : start + (end - start) * sample / SAMPLES;
      stations[2 * element - 1] = (stations[2 * element - 2] + stations[2 * element]) / 2;
    }
    return stations;
  }

  static double[] even(double start, double end, int elements) {
    double[] stations = new double[2 * elements + 1];
    for (int i = 0; i < stations.length; i++) {
      stations[i] = start + (end - start) * i / (2 * elements);
    }
    return stations;
  }
}
