package org.strake.solver.nozzle;

import java.util.List;
import org.strake.solver.shell.Structure;

/**
 * An element of the shell, as it lies when the shell is laid out flat.
 *
 * @param corners anticlockwise, seen from outside
 */
public record Panel(Structure.Element element, List<Site> corners) {
  private static final int NEWTON_STEPS = 8;
  private static final double ON_THE_EDGE = 1e-9;

  Site centre() {
    return at(0.5, 0.5);
  }

  double thickness() {
    return element.quad().thickness();
  }

  boolean contains(Site site) {
    for (int i = 0; i < corners.size(); i++) {
      Site from = corners.get(i);
      Site to = corners.get((i + 1) % corners.size());
      double side =
          (to.across() - from.across()) * (site.up() - from.up())
              - (to.up() - from.up()) * (site.across() - from.across());
      if (side < -ON_THE_EDGE) {
        return false;
      }
    }
    return true;
  }

  /** The share of each corner in a value at a site within. */
  double[] shares(Site site) {
    double r = 0.5;
    double s = 0.5;
    for (int step = 0; step < NEWTON_STEPS; step++) {
      Site here = at(r, s);
      Site byR = at(r + 1, s);
      Site byS = at(r, s + 1);
      double a = byR.across() - here.across();
      double b = byS.across() - here.across();
      double c = byR.up() - here.up();
      double d = byS.up() - here.up();
      double across = site.across() - here.across();
      double up = site.up() - here.up();
      r += (d * across - b * up) / (a * d - b * c);
      s += (a * up - c * across) / (a * d - b * c);
    }
    return new double[] {(1 - r) * (1 - s), r * (1 - s), r * s, (1 - r) * s};
  }

  private Site at(double r, double s) {
    return corners
        .get(0)
        .towards(corners.get(1), r)
        .towards(corners.get(3).towards(corners.get(2), r), s);
  }
}
