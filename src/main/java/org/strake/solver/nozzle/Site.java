package org.strake.solver.nozzle;

/** A point of the shell laid out flat: along the circumference and up, from the nozzle's axis. */
public record Site(double across, double up) {
  static Site polar(double radius, double angle) {
    return new Site(radius * Math.cos(angle), radius * Math.sin(angle));
  }

  Site towards(Site other, double share) {
    return new Site(across + share * (other.across - across), up + share * (other.up - up));
  }

  double distanceTo(Site other) {
    return Math.hypot(other.across - across, other.up - up);
  }
}
