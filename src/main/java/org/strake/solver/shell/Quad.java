package org.strake.solver.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The four-node MITC4 element of Dvorkin and Bathe. It takes its transverse shear from the middles
 * of its edges, which keeps a thin shell from locking. Shear in its plane is taken at its centre,
 * or a wide facet of a cylinder would resist growing unevenly up its height.
 *
 * @param corners anticlockwise, seen from the side to which the normals point
 * @param normals of the true surface, at the corners
 */
public record Quad(
    List<Vector> corners, List<Vector> normals, double thickness, Elasticity material) {
  static final int FREEDOMS = 24;

  private static final double[] R = {-1, 1, 1, -1};
  private static final double[] S = {-1, -1, 1, 1};
  private static final double[] GAUSS = {-1 / Math.sqrt(3), 1 / Math.sqrt(3)};
  private static final double SHEAR_CORRECTION = 5.0 / 6;

  /** The stiffness for three translations and three rotations at each corner. */
  public double[][] stiffness() {
    double[][] stiffness = new double[FREEDOMS][FREEDOMS];
    for (double t : GAUSS) {
      Tied tied = tied(t);
      Point centre = new Point(0, 0, t);
      double[] shearInPlane = centre.strains(tied, centre.alongR)[2];
      for (double r : GAUSS) {
        for (double s : GAUSS) {
          Point point = new Point(r, s, t);
          double[][] strains = point.strains(tied, centre.alongR);
          strains[2] = shearInPlane;
          accumulate(strains, point.volume(), stiffness);
        }
      }
    }
    for (int i = 0; i < FREEDOMS; i++) {
      for (int j = 0; j < i; j++) {
        stiffness[i][j] = stiffness[j][i];
      }
    }
    return stiffness;
  }

  /** For each set of corner motions, the stress at the centre, with its first axis along a line. */
  public List<WallStress> stresses(List<List<Motion>> motions, Vector firstAxis) {
    double[][] outer = new Point(0, 0, 1).strains(tied(1), firstAxis);
    double[][] inner = new Point(0, 0, -1).strains(tied(-1), firstAxis);
    List<WallStress> stresses = new ArrayList<>();
    for (List<Motion> corner : motions) {
      double[] moved = components(corner);
      PlaneStress half = PlaneStress.NONE.plus(stress(outer, moved), 0.5);
      PlaneStress other = stress(inner, moved);
      stresses.add(new WallStress(half.plus(other, 0.5), half.plus(other, -0.5)));
    }
    return stresses;
  }

  /** The force at each corner from a pressure that pushes the way the normals point. */
  public List<Vector> forces(ToDoubleFunction<Vector> pressure) {
    Vector[] forces = {Vector.ZERO, Vector.ZERO, Vector.ZERO, Vector.ZERO};
    for (double r : GAUSS) {
      for (double s : GAUSS) {
        Point point = new Point(r, s, 0);
        Vector push =
            point
                .alongR
                .cross(point.alongS)
                .times(pressure.applyAsDouble(sum(point.shape, corners)));
        for (int corner = 0; corner < 4; corner++) {
          forces[corner] = forces[corner].plus(push.times(point.shape[corner]));
        }
      }
    }
    return List.of(forces);
  }

  public static double[] components(List<Motion> motions) {
    double[] components = new double[6 * motions.size()];
    for (int node = 0; node < motions.size(); node++) {
      add(components, 6 * node, motions.get(node).along(), 1);
      add(components, 6 * node + 3, motions.get(node).about(), 1);
    }
    return components;
  }

  /** The rows of transverse shear at the middles of the edges: two across r, and two across s. */
  private record Tied(List<double[]> acrossR, List<double[]> acrossS) {}

  private Tied tied(double t) {
    return new Tied(
        List.of(new Point(0, -1, t).shearWithR(), new Point(0, 1, t).shearWithR()),
        List.of(new Point(-1, 0, t).shearWithS(), new Point(1, 0, t).shearWithS()));
  }

  /** Adds the upper triangle of BᵀDB. */
  private void accumulate(double[][] strain, double volume, double[][] stiffness) {
    double plane = material.planeModulus() * volume;
    double shear = material.shearModulus() * volume;
    for (int i = 0; i < FREEDOMS; i++) {
      double first = plane * (strain[0][i] + material.poisson() * strain[1][i]);
      double second = plane * (strain[1][i] + material.poisson() * strain[0][i]);
      double twist = shear * strain[2][i];
      double acrossFirst = SHEAR_CORRECTION * shear * strain[3][i];
      double acrossSecond = SHEAR_CORRECTION * shear * strain[4][i];
      for (int j = i; j < FREEDOMS; j++) {
        stiffness[i][j] +=
            first * strain[0][j]
                + second * strain[1][j]
                + twist * strain[2][j]
                + acrossFirst * strain[3][j]
                + acrossSecond * strain[4][j];
      }
    }
  }

  private PlaneStress stress(double[][] strain, double[] moved) {
    double first = dot(strain[0], moved);
    double second = dot(strain[1], moved);
    return new PlaneStress(
        material.planeModulus() * (first + material.poisson() * second),
        material.planeModulus() * (second + material.poisson() * first),
        material.shearModulus() * dot(strain[2], moved));
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  private static Vector sum(double[] weights, List<Vector> vectors) {
    Vector sum = Vector.ZERO;
    for (int corner = 0; corner < 4; corner++) {
      sum = sum.plus(vectors.get(corner).times(weights[corner]));
    }
    return sum;
  }

  private static void add(double[] row, int start, Vector vector, double factor) {
    row[start] += factor * vector.x();
    row[start + 1] += factor * vector.y();
    row[start + 2] += factor * vector.z();
  }

  /** A point by its natural coordinates r and s, and t through the thickness, each from −1 to 1. */
  private final class Point {
    private final double r;
    private final double s;
    private final double offset;
    private final double[] shape = new double[4];
    private final double[] byR = new double[4];
    private final double[] byS = new double[4];
    private final Vector alongR;
    private final Vector alongS;
    private final Vector alongT;

    Point(double r, double s, double t) {
      this.r = r;
      this.s = s;
      this.offset = t * thickness / 2;
      for (int corner = 0; corner < 4; corner++) {
        shape[corner] = (1 + R[corner] * r) * (1 + S[corner] * s) / 4;
        byR[corner] = R[corner] * (1 + S[corner] * s) / 4;
        byS[corner] = S[corner] * (1 + R[corner] * r) / 4;
      }
      this.alongR = sum(byR, corners).plus(sum(byR, normals).times(offset));
      this.alongS = sum(byS, corners).plus(sum(byS, normals).times(offset));
      this.alongT = sum(shape, normals).times(thickness / 2);
    }

    double volume() {
      double volume = alongR.cross(alongS).dot(alongT);
      if (volume <= 0) {
        throw new ArithmeticException("an element is turned inside out");
      }
      return volume;
    }

    double[] shearWithR() {
      return shear(alongR, byR);
    }

    double[] shearWithS() {
      return shear(alongS, byS);
    }

    /** The rows of five engineering strains, in axes of which the first follows a line. */
    double[][] strains(Tied tied, Vector line) {
      double[][] natural = new double[5][FREEDOMS];
      addGradient(natural[0], alongR, byR);
      addGradient(natural[1], alongS, byS);
      addGradient(natural[2], alongR, byS);
      addGradient(natural[2], alongS, byR);
      for (int i = 0; i < FREEDOMS; i++) {
        natural[3][i] =
            ((1 - s) * tied.acrossR().get(0)[i] + (1 + s) * tied.acrossR().get(1)[i]) / 2;
        natural[4][i] =
            ((1 - r) * tied.acrossS().get(0)[i] + (1 + r) * tied.acrossS().get(1)[i]) / 2;
      }
      Vector normal = alongT.unit();
      Vector second = normal.cross(line).unit();
      Vector a = dual(second.cross(normal));
      Vector b = dual(second);
      Vector c = dual(normal);
      return new double[][] {
        project(natural, a, a, 0.5),
        project(natural, b, b, 0.5),
        project(natural, a, b, 1),
        project(natural, a, c, 1),
        project(natural, b, c, 1)
      };
    }

    /** How fast r, s and t change along a direction. */
    private Vector dual(Vector direction) {
      return new Vector(
              alongS.cross(alongT).dot(direction),
              alongT.cross(alongR).dot(direction),
              alongR.cross(alongS).dot(direction))
          .times(1 / volume());
    }

    private double[] project(double[][] natural, Vector a, Vector b, double factor) {
      double[] weights = {
        2 * a.x() * b.x(),
        2 * a.y() * b.y(),
        a.x() * b.y() + a.y() * b.x(),
        a.x() * b.z() + a.z() * b.x(),
        a.y() * b.z() + a.z() * b.y()
      };
      double[] row = new double[FREEDOMS];
      for (int strain = 0; strain < weights.length; strain++) {
        for (int i = 0; i < FREEDOMS; i++) {
          row[i] += factor * weights[strain] * natural[strain][i];
        }
      }
      return row;
    }

    private double[] shear(Vector tangent, double[] derivative) {
      double[] row = new double[FREEDOMS];
      addGradient(row, alongT, derivative);
      for (int corner = 0; corner < 4; corner++) {
        add(row, 6 * corner + 3, normals.get(corner).cross(tangent), shape[corner] * thickness / 2);
      }
      return row;
    }

    /** Adds the part, along a vector, of a derivative of the displacement. */
    private void addGradient(double[] row, Vector vector, double[] derivative) {
      for (int corner = 0; corner < 4; corner++) {
        add(row, 6 * corner, vector, derivative[corner]);
        add(row, 6 * corner + 3, normals.get(corner).cross(vector), derivative[corner] * offset);
      }
    }
  }
}
