package org.strake.validation;

import java.util.List;

/** The least-squares fit of a complete quadratic to values at scattered points. */
final class QuadraticFit {
  private static final int TERMS = 6;

  private QuadraticFit() {}

  /** The share that the value at each point has in the fitted value at the target. */
  static double[] weights(List<ShellPoint> points, ShellPoint target) {
    double[][] terms = new double[TERMS][points.size()];
    for (int i = 0; i < points.size(); i++) {
      double u = points.get(i).arc() - target.arc();
      double v = points.get(i).z() - target.z();
      double[] row = {u, v, u * u, u * v, v * v, 1};
      for (int term = 0; term < TERMS; term++) {
        terms[term][i] = row[term];
      }
    }
    // Only the constant is wanted, and Gram-Schmidt leaves the part of it that no other term fits.
    for (int term = 1; term < TERMS; term++) {
      for (int earlier = 0; earlier < term; earlier++) {
        double share = dot(terms[term], terms[earlier]) / dot(terms[earlier], terms[earlier]);
        for (int i = 0; i < points.size(); i++) {
          terms[term][i] -= share * terms[earlier][i];
        }
      }
    }
    double[] weights = terms[TERMS - 1];
    double norm = dot(weights, weights);
    for (int i = 0; i < weights.length; i++) {
      weights[i] /= norm;
    }
    return weights;
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
