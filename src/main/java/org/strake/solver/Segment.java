package org.strake.solver;

/**
 * A band of wall with one thickness and a pressure that varies linearly.
 *
 * @param decay the wave number β
 * @param atBottom the membrane hoop stress at its lower edge, which changes upward by the gradient
 */
record Segment(
    int ring,
    double bottom,
    double height,
    double thickness,
    double decay,
    double atBottom,
    double gradient) {

  /** A derivative of the membrane stress. */
  double membrane(double offset, int order) {
    return order == 0 ? atBottom + gradient * offset : order == 1 ? gradient : 0;
  }

  /** A derivative of the four waves: cosine and sine from the lower edge, then from the upper. */
  double[] waves(double offset, int order) {
    double[] rising = wave(offset, order, decay);
    double[] falling = wave(height - offset, order, -decay);
    return new double[] {rising[0], rising[1], falling[0], falling[1]};
  }

  private double[] wave(double distance, int order, double rate) {
    double size = Math.exp(-decay * distance);
    double cosine = size * Math.cos(decay * distance);
    double sine = size * Math.sin(decay * distance);
    for (int i = 0; i < order; i++) {
      double before = cosine;
      cosine = -rate * (cosine + sine);
      sine = rate * (before - sine);
    }
    return new double[] {cosine, sine};
  }
}
