package org.strake.benchmark;

/**
 * The arithmetic of 5.6.4 for one condition, as a programmer would write it, to measure against.
 */
final class PlainShell {
  private static final int TRIALS = 3;

  private PlainShell() {}

  static double[] thicknesses(
      double diameter, double level, double gravity, double stress, double[] heights) {
    double radius = 500 * diameter;
    double[] t = new double[heights.length];
    double head = level;
    for (int course = 0; course < heights.length; head -= heights[course++]) {
      double tried = 4.9 * diameter * (head - 0.3) * gravity / stress;
      if (course == 0) {
        double factor = 1.06 - 0.0696 * diameter / head * Math.sqrt(head * gravity / stress);
        t[0] = Math.min(tried, factor * 4.9 * head * diameter * gravity / stress);
        continue;
      }
      for (int trial = 0; trial < TRIALS; trial++) {
        double k = t[course - 1] / tried;
        double c = Math.sqrt(k) * (k - 1) / (1 + Math.pow(k, 1.5));
        double root = Math.sqrt(radius * tried);
        double x = Math.min(Math.min(0.61 * root + 320 * c * head, 1000 * c * head), 1.22 * root);
        tried = 4.9 * diameter * (head - x / 1000) * gravity / stress;
      }
      double ratio = 1000 * heights[0] / Math.sqrt(radius * t[0]);
      double share = course == 1 ? Math.max(0, Math.min(1, 2.1 - ratio / 1.25)) : 0;
      t[course] = tried + (t[0] - tried) * share;
    }
    return t;
  }
}
