package org.strake.validation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.strake.validation.Mesh.Element;
import org.strake.validation.Mesh.Part;

/**
 * Reads the stress at a point of the shell from a quadratic fitted to the integration points of the
 * element there and of its neighbours of the same thickness.
 */
final class StressProbe {
  private static final double GAUSS = 1 / Math.sqrt(3);
  private static final int POINTS_PER_LAYER = 4;

  private record Sample(int element, int point, ShellPoint position) {}

  private final double radius;
  private final List<Sample> samples = new ArrayList<>();
  private final double[] weights;

  StressProbe(Mesh mesh, double radius, ShellPoint target) {
    this.radius = radius;
    Element centre =
        mesh.elements().stream()
            .filter(element -> element.part() != Part.NECK && holds(mesh, element, target))
            .findFirst()
            .orElseThrow(() -> new IllegalArgumentException(target + " is not on the shell"));
    for (Element element : mesh.elements()) {
      if (element.part() == centre.part()
          && !Collections.disjoint(element.nodes(), centre.nodes())) {
        for (int point = 0; point < POINTS_PER_LAYER; point++) {
          Vector3 position =
              mesh.position(element, point % 2 == 0 ? -GAUSS : GAUSS, point < 2 ? -GAUSS : GAUSS);
          samples.add(new Sample(element.number(), point, ShellPoint.of(position, radius)));
        }
      }
    }
    weights = QuadraticFit.weights(samples.stream().map(Sample::position).toList(), target);
  }

  /** The stress at a depth from -1, the inner surface, to 1, the outer. */
  PlaneStress stress(StepResult step, double depth) {
    double outerShare = (1 + depth / GAUSS) / 2;
    PlaneStress sum = PlaneStress.ZERO;
    for (int i = 0; i < weights.length; i++) {
      Sample sample = samples.get(i);
      List<double[]> points = step.stresses().get(sample.element());
      double angle = sample.position().arc() / radius;
      PlaneStress inner = PlaneStress.of(points.get(sample.point()), angle);
      PlaneStress outer = PlaneStress.of(points.get(sample.point() + POINTS_PER_LAYER), angle);
      sum = sum.plus(weights[i] * (1 - outerShare), inner).plus(weights[i] * outerShare, outer);
    }
    return sum;
  }

  /** Whether the target is within the element's corners, seen along the radius through it. */
  private boolean holds(Mesh mesh, Element element, ShellPoint target) {
    Vector3 point = target.onCylinder(radius);
    for (int k = 0; k < 4; k++) {
      Vector3 from = mesh.node(element.nodes().get(k)).plus(point.times(-1));
      Vector3 to = mesh.node(element.nodes().get((k + 1) % 4)).plus(point.times(-1));
      Vector3 turn = from.cross(to);
      if ((turn.x() * point.x() + turn.y() * point.y()) / radius < -1e-6) {
        return false;
      }
    }
    return true;
  }
}
