package org.strake.validation;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.strake.solver.nozzle.Gauge;
import org.strake.solver.nozzle.Line;
import org.strake.solver.nozzle.Load;
import org.strake.solver.nozzle.Nozzle;
import org.strake.solver.nozzle.Response;
import org.strake.solver.shell.Elasticity;
import org.strake.solver.shell.WallStress;
import org.strake.testing.Resources;

/** Strake's model of the reference nozzles against CalculiX's. Run it with benchmark/calculix. */
public final class Comparison {
  private static final double WATER = 9.80665e-6;
  private static final Map<Load, Double> LOADS = Map.of(Load.FR, 1e5, Load.ML, 1e8, Load.MC, 1e8);

  private Comparison() {}

  /** Prints the table of docs/shell-model.md. */
  public static void main(String[] arguments) {
    System.out.println(
        "| Nozzle | R/t | KR | KL | KC | Coupling | Worst stress | Strake | CalculiX" + " |");
    System.out.println("|---|---|---|---|---|---|---|---|---|");
    for (ReferenceNozzle nozzle : ReferenceNozzle.ALL) {
      long start = System.nanoTime();
      Map<String, Double> off = differences(nozzle);
      double seconds = (System.nanoTime() - start) / 1e9;
      double worst =
          off.entrySet().stream()
              .filter(each -> isStress(each.getKey()))
              .map(Map.Entry::getValue)
              .max(Comparator.comparingDouble(Math::abs))
              .orElseThrow();
      System.out.printf(
          Locale.ROOT,
          "| %s | %.0f | %+.1f %% | %+.1f %% | %+.1f %% | %+.1f %% | %+.1f %% | %.1f s | %.0f s"
              + " |%n",
          nozzle.name(),
          nozzle.radius() / nozzle.thickness(),
          off.get("KR"),
          off.get("KL"),
          off.get("KC"),
          off.get("coupling"),
          worst,
          seconds,
          reference(nozzle).get("seconds"));
    }
  }

  static boolean isStress(String quantity) {
    return quantity.endsWith(".membrane") || quantity.endsWith(".surface");
  }

  /** For each quantity, by how many per cent Strake's value exceeds CalculiX's. */
  static Map<String, Double> differences(ReferenceNozzle nozzle) {
    Map<String, Double> reference = reference(nozzle);
    Map<String, Double> differences = new TreeMap<>();
    strake(nozzle)
        .forEach(
            (quantity, value) ->
                differences.put(quantity, 100 * (value / reference.get(quantity) - 1)));
    return differences;
  }

  static Nozzle asNozzle(ReferenceNozzle given) {
    return new Nozzle(
        given.radius(),
        List.of(new Nozzle.Course(given.height(), given.thickness())),
        given.elevation(),
        given.neckRadius(),
        given.neckThickness(),
        given.neckLength(),
        Optional.of(new Nozzle.Pad(given.padRadius(), given.padThickness(), given.padMeetsBottom()))
            .filter(pad -> given.hasPad()),
        new Elasticity(199_000, 0.3));
  }

  private static Map<String, Double> reference(ReferenceNozzle nozzle) {
    return Resources.csv("cases/calculix.csv").stream()
        .filter(line -> line.get("nozzle").equals(nozzle.name()))
        .collect(
            Collectors.toMap(
                line -> line.get("quantity"), line -> Double.valueOf(line.get("value"))));
  }

  private static Map<String, Double> strake(ReferenceNozzle nozzle) {
    Response response = Response.of(asNozzle(nozzle), List.of(nozzle.level()), Response.FINE);
    Map<String, Double> values = new HashMap<>();
    LOADS
        .keySet()
        .forEach(load -> values.put("K" + load.name().charAt(1), response.stiffness(load)));
    values.put("coupling", Math.abs(response.flexibility(Load.ML, Load.FR)));
    values.put("head.growth", WATER * response.movementUnderLiquid(Load.FR, 0));
    Map<String, Line> lines =
        Map.of(
            "junction",
            Line.JUNCTION,
            "padEdge",
            Line.PAD_EDGE,
            "far",
            nozzle.hasPad() ? Line.BEYOND_PAD : Line.BEYOND_NECK);
    lines.forEach(
        (name, line) -> {
          for (Gauge gauge : response.on(line)) {
            note(values, "head." + name, WallStress.NONE.plus(gauge.underLiquid().get(0), WATER));
            LOADS.forEach(
                (load, amount) ->
                    note(values, load + "." + name, gauge.under(Map.of(load, amount))));
          }
        });
    return values;
  }

  private static void note(Map<String, Double> peaks, String name, WallStress stress) {
    peaks.merge(name + ".membrane", stress.membrane().intensity(), Math::max);
    peaks.merge(name + ".surface", stress.surfaceIntensity(), Math::max);
  }
}
