package org.strake.solver.nozzle;

import org.strake.solver.shell.WallStress;

/** A kind of stress that P.3.3 limits. Each is an intensity: twice the greatest shear stress. */
public enum Category {
  /** The mean through the wall, at a discontinuity. */
  MEMBRANE,
  /** On the worse surface, at a discontinuity. */
  SURFACE,
  /**
   * Away from it: the mean, with the bending that the piping causes. The liquid's bending only
   * keeps the wall in one piece with the bottom and the pad, so it is not primary.
   */
  LOCAL;

  boolean isReadOn(Line line) {
    return line.isNear() == (this != LOCAL);
  }

  double intensity(WallStress liquid, WallStress piping) {
    WallStress both = liquid.plus(piping, 1);
    return switch (this) {
      case MEMBRANE -> both.membrane().intensity();
      case SURFACE -> both.surfaceIntensity();
      case LOCAL -> new WallStress(both.membrane(), piping.bending()).surfaceIntensity();
    };
  }
}
