package org.strake.solver.nozzle;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.strake.solver.shell.Equations;
import org.strake.solver.shell.Motion;
import org.strake.solver.shell.WallStress;

/**
 * What a model of a nozzle gives for a unit of each load, from which any case is summed.
 *
 * @param endUnderLoad the motion of the neck's end
 * @param endUnderLiquid the same for each level, under a liquid of unit weight
 * @param surface the elements near the opening, each by its corners
 */
public record Response(
    int elements,
    int equations,
    Map<Load, Motion> endUnderLoad,
    List<Motion> endUnderLiquid,
    Map<Line, List<Gauge>> gauges,
    List<List<Gauge>> surface) {

  /**
   * The fineness of the mesh that results come from. Half of it gives the estimate of their error.
   */
  public static final int FINE = 2;

  /** Meshes the nozzle, factors its stiffness once, and solves for each load and liquid level. */
  public static Response of(Nozzle nozzle, List<Double> levels, int fineness) {
    Mesh mesh = new Mesh(nozzle, fineness);
    Equations equations = mesh.structure().factor();
    List<List<Motion>> solutions = new ArrayList<>();
    Map<Load, Motion> endUnderLoad = new EnumMap<>(Load.class);
    for (Load load : Load.values()) {
      List<Motion> loads = mesh.structure().noLoads();
      loads.set(mesh.end(), load.direction);
      solutions.add(equations.solve(loads));
      endUnderLoad.put(load, solutions.get(solutions.size() - 1).get(mesh.end()));
    }
    List<List<Motion>> filled =
        levels.stream().map(level -> equations.solve(liquid(nozzle, mesh, level))).toList();
    solutions.addAll(filled);

    Recovery recovery = new Recovery(mesh.panels(), solutions);
    Map<Line, List<Gauge>> gauges = new EnumMap<>(Line.class);
    for (Line line : Line.values()) {
      gauges.put(
          line,
          line.sites(nozzle).stream()
              .flatMap(site -> recovery.at(site).map(found -> Gauge.of(site, found)).stream())
              .toList());
    }
    return new Response(
        mesh.structure().elements().size(),
        equations.size(),
        endUnderLoad,
        filled.stream().map(motions -> motions.get(mesh.end())).toList(),
        gauges,
        fineness < FINE ? List.of() : surface(nozzle, mesh, recovery));
  }

  /** How far the surface is kept from the nozzle's axis: to each side, down and up. */
  public record View(double across, double down, double up) {
    boolean shows(Site site) {
      return Math.abs(site.across()) < across && site.up() > -down && site.up() < up;
    }
  }

  /** A view that takes in every line on which stress is read. */
  public static View view(Nozzle nozzle) {
    double farthest =
        Arrays.stream(Line.values())
            .flatMap(line -> line.sites(nozzle).stream())
            .mapToDouble(Site::across)
            .max()
            .orElseThrow();
    double reach = 1.1 * farthest;
    return new View(
        reach,
        Math.min(reach, nozzle.elevation()),
        Math.min(reach, nozzle.height() - nozzle.elevation()));
  }

  /** The load for a unit of movement in its own direction, with the end free in all others. */
  public double stiffness(Load load) {
    return 1 / flexibility(load, load);
  }

  /** The movement in the direction of one load under a unit of another. */
  public double flexibility(Load movement, Load load) {
    return movement.direction.dot(requireNonNull(endUnderLoad.get(load)));
  }

  /** The movement in the direction of a load, under a liquid of unit weight; for validation. */
  public double movementUnderLiquid(Load movement, int level) {
    return movement.direction.dot(endUnderLiquid.get(level));
  }

  public List<Gauge> on(Line line) {
    return requireNonNull(gauges.get(line));
  }

  /** The liquid presses on shell and neck, and on the valve or blind that closes the neck. */
  private static List<Motion> liquid(Nozzle nozzle, Mesh mesh, double level) {
    List<Motion> loads = mesh.structure().loadsOf(point -> Math.max(level - point.z(), 0));
    double thrust =
        Math.max(level - nozzle.elevation(), 0)
            * Math.PI
            * nozzle.neckRadius()
            * nozzle.neckRadius();
    loads.set(mesh.end(), Load.FR.direction.times(thrust));
    return loads;
  }

  private static List<List<Gauge>> surface(Nozzle nozzle, Mesh mesh, Recovery recovery) {
    View view = view(nozzle);
    IdentityHashMap<List<WallStress>, Gauge> shared = new IdentityHashMap<>();
    List<List<Gauge>> surface = new ArrayList<>();
    for (Panel panel : mesh.panels()) {
      if (panel.corners().stream()
          .anyMatch(site -> view.shows(new Site(site.across() / 1.2, site.up() / 1.2)))) {
        List<List<WallStress>> stresses = recovery.atCorners(panel);
        surface.add(
            IntStream.range(0, stresses.size())
                .mapToObj(
                    corner ->
                        shared.computeIfAbsent(
                            stresses.get(corner),
                            found -> Gauge.of(panel.corners().get(corner), found)))
                .toList());
      }
    }
    return surface;
  }
}
