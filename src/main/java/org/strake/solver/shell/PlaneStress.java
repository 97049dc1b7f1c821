package org.strake.solver.shell;

/** Stress in the plane of a shell, in two directions at right angles. */
public record PlaneStress(double first, double second, double shear) {
  public static final PlaneStress NONE = new PlaneStress(0, 0, 0);

  public PlaneStress plus(PlaneStress other, double factor) {
    return new PlaneStress(
        first + factor * other.first, second + factor * other.second, shear + factor * other.shear);
  }

  /** Twice the greatest shear stress (Tresca), with no stress through the thickness. */
  public double intensity() {
    double half = (first - second) / 2;
    double radius = Math.sqrt(half * half + shear * shear);
    return Math.max(2 * radius, Math.abs(first + second) / 2 + radius);
  }
}
