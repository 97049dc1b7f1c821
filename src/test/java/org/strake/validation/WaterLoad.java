package org.strake.validation;

import java.util.Map;
import java.util.TreeMap;
import org.strake.validation.Mesh.Element;

/** The water's pressure as nodal forces, since ccx's own acts on a face and not the mid-surface. */
final class WaterLoad {
  private static final double UNIT_WEIGHT = 9.80665e-6;
  private static final double[] POINTS = {-Math.sqrt(0.6), 0, Math.sqrt(0.6)};
  private static final double[] WEIGHTS = {5.0 / 9, 8.0 / 9, 5.0 / 9};

  private WaterLoad() {}

  static double pressure(ReferenceNozzle nozzle, double z) {
    return UNIT_WEIGHT * Math.max(0, nozzle.level() - z);
  }

  static double endThrust(ReferenceNozzle nozzle) {
    return pressure(nozzle, nozzle.elevation()) * Math.PI * Math.pow(nozzle.neckRadius(), 2);
  }

  /** The consistent forces on the shell and the neck, by node number. */
  static Map<Integer, Vector3> forces(ReferenceNozzle nozzle, Mesh mesh) {
    Map<Integer, Vector3> forces = new TreeMap<>();
    for (Element element : mesh.elements()) {
      for (int i = 0; i < POINTS.length; i++) {
        for (int j = 0; j < POINTS.length; j++) {
          double xi = POINTS[i];
          double eta = POINTS[j];
          double pressure = pressure(nozzle, mesh.position(element, xi, eta).z());
          Vector3 force =
              mesh.areaNormal(element, xi, eta).times(pressure * WEIGHTS[i] * WEIGHTS[j]);
          for (int k = 0; k < element.nodes().size(); k++) {
            forces.merge(
                element.nodes().get(k), force.times(Mesh.shape(k, xi, eta)), Vector3::plus);
          }
        }
      }
    }
    return forces;
  }
}
