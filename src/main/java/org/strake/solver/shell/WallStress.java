package org.strake.solver.shell;

/** The stress at a point of a shell: its mean, and what bending adds on the normal's side. */
public record WallStress(PlaneStress membrane, PlaneStress bending) {
  public static final WallStress NONE = new WallStress(PlaneStress.NONE, PlaneStress.NONE);

  public WallStress plus(WallStress other, double factor) {
    return new WallStress(
        membrane.plus(other.membrane, factor), bending.plus(other.bending, factor));
  }

  /** The intensity on the worse of the two surfaces. */
  public double surfaceIntensity() {
    return Math.max(membrane.plus(bending, 1).intensity(), membrane.plus(bending, -1).intensity());
  }
}
