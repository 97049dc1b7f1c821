package org.strake.validation;

/** A point on the developed shell: the arc from the nozzle's meridian, and the height. */
record ShellPoint(double arc, double z) {

  static ShellPoint of(Vector3 point, double radius) {
    return new ShellPoint(radius * Math.atan2(point.y(), point.x()), point.z());
  }

  /** On a circle about the nozzle's axis, at an angle from the horizontal. */
  static ShellPoint around(ReferenceNozzle nozzle, double distance, double angle) {
    return new ShellPoint(
        distance * Math.cos(angle), nozzle.elevation() + distance * Math.sin(angle));
  }

  ShellPoint towards(ShellPoint other, double fraction) {
    return new ShellPoint(arc + fraction * (other.arc - arc), z + fraction * (other.z - z));
  }

  Vector3 onCylinder(double radius) {
    return new Vector3(radius * Math.cos(arc / radius), radius * Math.sin(arc / radius), z);
  }
}
