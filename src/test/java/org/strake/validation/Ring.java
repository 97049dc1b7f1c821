package org.strake.validation;

import java.util.ArrayList;
import java.util.List;

/** A line round the nozzle along which the greatest stress is sought. */
record Ring(String name, List<ShellPoint> points) {
  private static final int STEPS = 180;

  static List<Ring> all(ReferenceNozzle nozzle) {
    List<Ring> rings = new ArrayList<>();
    rings.add(of("junction", nozzle, nozzle.neckRadius() + 1.5 * nozzle.thicknessAtNeck(), false));
    if (nozzle.hasPad()) {
      rings.add(
          of(
              "padEdge",
              nozzle,
              nozzle.padRadius() + 1.5 * nozzle.thickness(),
              nozzle.padMeetsBottom()));
    }
    double outline = nozzle.hasPad() ? nozzle.padRadius() : nozzle.neckRadius();
    rings.add(of("far", nozzle, outline + nozzle.decayLength(), nozzle.padMeetsBottom()));
    return rings;
  }

  /** Half of a ring, which is enough because every load case gives symmetric intensities. */
  private static Ring of(String name, ReferenceNozzle nozzle, double distance, boolean tombstone) {
    double lowest = 1.5 * nozzle.thickness();
    double drop = nozzle.elevation() - lowest;
    double start = tombstone ? 0 : -Math.asin(Math.min(1, drop / distance));
    List<ShellPoint> points = new ArrayList<>();
    for (int i = 0; i <= STEPS; i++) {
      points.add(ShellPoint.around(nozzle, distance, start + (Math.PI / 2 - start) * i / STEPS));
      if (tombstone) {
        points.add(new ShellPoint(distance, lowest + drop * i / STEPS));
      }
    }
    return new Ring(name, points);
  }
}
