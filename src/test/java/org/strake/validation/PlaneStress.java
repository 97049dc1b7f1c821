package org.strake.validation;

/** The stress in the plane of the shell. */
record PlaneStress(double hoop, double axial, double shear) {
  static final PlaneStress ZERO = new PlaneStress(0, 0, 0);

  /** From xx, yy, zz, xy, xz and yz, at an angle round the tank. */
  static PlaneStress of(double[] global, double angle) {
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    return new PlaneStress(
        global[0] * sin * sin + global[1] * cos * cos - 2 * global[3] * sin * cos,
        global[2],
        global[5] * cos - global[4] * sin);
  }

  PlaneStress plus(double factor, PlaneStress other) {
    return new PlaneStress(
        hoop + factor * other.hoop, axial + factor * other.axial, shear + factor * other.shear);
  }

  /** Tresca's intensity, with no stress through the thickness. */
  double intensity() {
    double radius = Math.hypot((hoop - axial) / 2, shear);
    return Math.max(2 * radius, Math.abs(hoop + axial) / 2 + radius);
  }
}
