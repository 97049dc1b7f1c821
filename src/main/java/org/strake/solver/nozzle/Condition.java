package org.strake.solver.nozzle;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.strake.solver.shell.WallStress;

/**
 * A model of the nozzle, filled with a liquid.
 *
 * @param level which of the response's levels
 */
public record Condition(Response response, int level, double unitWeight) {
  WallStress liquidAt(Gauge gauge) {
    return WallStress.NONE.plus(gauge.underLiquid().get(level), unitWeight);
  }

  List<Gauge> gauges(Category category) {
    return Arrays.stream(Line.values())
        .filter(category::isReadOn)
        .flatMap(line -> response.on(line).stream())
        .toList();
  }

  double greatest(Category category, Map<Load, Double> loads) {
    return gauges(category).stream()
        .mapToDouble(gauge -> category.intensity(liquidAt(gauge), gauge.under(loads)))
        .max()
        .orElse(0);
  }
}
