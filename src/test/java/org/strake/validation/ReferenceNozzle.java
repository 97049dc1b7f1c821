package org.strake.validation;

import java.util.List;

/**
 * A radial nozzle in a tank of uniform thickness, in millimetres. Radii are to mid-surfaces.
 *
 * @param elevation of the nozzle's axis above the base
 * @param neckLength from the shell's mid-surface to the neck's rigid end
 * @param padRadius measured on the developed shell
 * @param padThickness added to the shell's, about the same mid-surface; zero for no pad
 * @param padMeetsBottom whether the pad is a tombstone, with vertical sides down to the base
 * @param level of the water
 */
public record ReferenceNozzle(
    String name,
    double radius,
    double height,
    double thickness,
    double elevation,
    double neckRadius,
    double neckThickness,
    double neckLength,
    double padRadius,
    double padThickness,
    boolean padMeetsBottom,
    double level) {

  public static final List<ReferenceNozzle> ALL =
      List.of(
          new ReferenceNozzle("small-bare", 3000, 7200, 10, 450, 80, 11, 200, 0, 0, false, 7000),
          new ReferenceNozzle(
              "small-pad", 3000, 7200, 10, 450, 103, 12.7, 200, 242, 10, false, 7000),
          new ReferenceNozzle(
              "sample-bare", 40000, 19200, 34, 700, 298.65, 12.7, 300, 0, 0, false, 19200),
          new ReferenceNozzle(
              "sample-pad", 40000, 19200, 34, 700, 298.65, 12.7, 300, 600, 34, false, 19200),
          new ReferenceNozzle(
              "low-pad", 20000, 14400, 20, 345, 155.6, 12.7, 225, 343, 20, true, 14000),
          new ReferenceNozzle(
              "thin-bare", 30000, 9600, 10, 600, 155.6, 12.7, 225, 0, 0, false, 6000),
          new ReferenceNozzle(
              "thin-pad", 30000, 9600, 10, 600, 197, 12.7, 250, 425, 10, false, 6000),
          new ReferenceNozzle(
              "high-pad", 12000, 12000, 12, 3000, 155.6, 12.7, 225, 343, 12, false, 11500));

  boolean hasPad() {
    return padThickness > 0;
  }

  /** The shell's thickness where the neck meets it. */
  double thicknessAtNeck() {
    return thickness + padThickness;
  }

  /** The length, sqrt(R t), over which bending of the shell dies away. */
  double decayLength() {
    return Math.sqrt(radius * thickness);
  }
}
