package org.strake.solver.nozzle;

import java.util.ArrayList;
import java.util.List;

/** A line round the opening on which P.3.2.3 reads the stress. */
public enum Line {
  /** 1.5 thicknesses from where the middle of the neck meets the shell. */
  JUNCTION,
  /** 1.5 thicknesses outside the pad. */
  PAD_EDGE,
  /** √(RT) from the neck, with T the thickness of shell and pad. */
  BEYOND_NECK,
  /** √(RT) outside the pad, with T the thickness of the shell. */
  BEYOND_PAD;

  private static final int SITES = 96;
  private static final double NEAR = 1.5;

  /** Whether it is at a discontinuity, rather than √(RT) from one. */
  public boolean isNear() {
    return this == JUNCTION || this == PAD_EDGE;
  }

  /**
   * Its sites, but for those in the corner with the bottom. A nozzle without a pad has none for a
   * pad.
   */
  List<Site> sites(Nozzle nozzle) {
    boolean followsPad = this == PAD_EDGE || this == BEYOND_PAD;
    if (followsPad && nozzle.pad().isEmpty()) {
      return List.of();
    }
    double thickness = followsPad ? nozzle.thickness() : nozzle.thicknessAtNeck();
    double radius =
        (followsPad ? nozzle.outline() : nozzle.neckRadius())
            + (isNear() ? NEAR * thickness : Math.sqrt(nozzle.radius() * thickness));
    double lowest = NEAR * nozzle.thickness() - nozzle.elevation();
    List<Site> sites = new ArrayList<>();
    for (int i = 0; i < SITES; i++) {
      Site site = Site.polar(radius, 2 * Math.PI * i / SITES);
      if (followsPad && nozzle.padMeetsBottom() && site.up() < 0) {
        sites.add(new Site(Math.copySign(radius, site.across()), lowest * -site.up() / radius));
      } else if (site.up() >= lowest) {
        sites.add(site);
      }
    }
    return sites;
  }
}
