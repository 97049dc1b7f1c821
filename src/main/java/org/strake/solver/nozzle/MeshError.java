package org.strake.solver.nozzle;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import org.strake.solver.shell.WallStress;

/**
 * The estimated error of one category of stress, as a share of what the liquid and the piping each
 * cause. It falls with the square of an element's size, so a fine mesh is left with a third of its
 * change from one with elements twice as large (Richardson).
 */
public record MeshError(double ofLiquid, double ofPiping) {
  static final List<Load> MAIN_LOADS = List.of(Load.FR, Load.ML, Load.MC);

  static MeshError of(Category category, Response coarse, Response fine) {
    ToDoubleBiFunction<Double, Map<Load, Double>> error =
        (weight, loads) ->
            between(
                new Condition(coarse, 1, weight).greatest(category, loads),
                new Condition(fine, 1, weight).greatest(category, loads));
    return new MeshError(
        error.applyAsDouble(1.0, Map.of()),
        MAIN_LOADS.stream()
            .mapToDouble(load -> error.applyAsDouble(0.0, Map.of(load, 1.0)))
            .max()
            .orElseThrow());
  }

  static double between(double coarse, double fine) {
    return fine == 0 ? 0 : Math.abs(1 - coarse / fine) / 3;
  }

  /** The intensity, with both errors added to it. */
  double raised(Category category, WallStress liquid, WallStress piping) {
    return category.intensity(liquid, piping)
        + ofLiquid * category.intensity(liquid, WallStress.NONE)
        + ofPiping * category.intensity(WallStress.NONE, piping);
  }
}
