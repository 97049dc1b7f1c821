package org.strake.solver;

import java.util.List;

/** The hoop stress up a {@link SteppedWall}. */
public final class HoopStress {
  /** In radians of the wave; a peak between two samples is missed by under 0.02 % of the wave. */
  private static final double SAMPLE_STEP = 0.025;

  private final List<Segment> segments;
  private final double[] amplitudes;
  private final double baseMoment;

  HoopStress(List<Segment> segments, double[] amplitudes, double baseMoment) {
    this.segments = segments;
    this.amplitudes = amplitudes;
    this.baseMoment = baseMoment;
  }

  /** The moment that the base exerts, per unit of circumference. */
  public double baseMoment() {
    return baseMoment;
  }

  public double at(double elevation) {
    int index = 0;
    while (index + 1 < segments.size() && segments.get(index + 1).bottom() <= elevation) {
      index++;
    }
    return in(index, elevation - segments.get(index).bottom());
  }

  /** The greatest tension in each ring, from the bottom. */
  public double[] peaks() {
    double[] peaks = new double[segments.get(segments.size() - 1).ring() + 1];
    for (int index = 0; index < segments.size(); index++) {
      Segment segment = segments.get(index);
      int steps = (int) Math.ceil(segment.height() * segment.decay() / SAMPLE_STEP);
      for (int step = 0; step <= steps; step++) {
        peaks[segment.ring()] =
            Math.max(peaks[segment.ring()], in(index, segment.height() * step / steps));
      }
    }
    return peaks;
  }

  private double in(int index, double offset) {
    Segment segment = segments.get(index);
    double[] waves = segment.waves(offset, 0);
    double stress = segment.membrane(offset, 0);
    for (int wave = 0; wave < waves.length; wave++) {
      stress += waves[wave] * amplitudes[waves.length * index + wave];
    }
    return stress;
  }
}
