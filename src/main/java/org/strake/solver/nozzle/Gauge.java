package org.strake.solver.nozzle;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.strake.solver.shell.WallStress;

/**
 * The stress at a site, under a unit of each load.
 *
 * @param underLiquid for each level, under a liquid of unit weight
 */
public record Gauge(Site site, Map<Load, WallStress> underLoad, List<WallStress> underLiquid) {
  /** From the stresses under the six loads in their order, followed by those under the liquids. */
  static Gauge of(Site site, List<WallStress> stresses) {
    Map<Load, WallStress> underLoad = new EnumMap<>(Load.class);
    for (Load load : Load.values()) {
      underLoad.put(load, stresses.get(underLoad.size()));
    }
    return new Gauge(
        site, underLoad, List.copyOf(stresses.subList(underLoad.size(), stresses.size())));
  }

  public WallStress under(Map<Load, Double> loads) {
    WallStress sum = WallStress.NONE;
    for (Map.Entry<Load, Double> load : loads.entrySet()) {
      sum = sum.plus(requireNonNull(underLoad.get(load.getKey())), load.getValue());
    }
    return sum;
  }
}
