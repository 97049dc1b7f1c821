package org.strake.solver.nozzle;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrix3x3;
import org.ejml.dense.fixed.CommonOps_DDF3;
import org.strake.solver.shell.Motion;
import org.strake.solver.shell.Structure;
import org.strake.solver.shell.Vector;
import org.strake.solver.shell.WallStress;

/**
 * The stress anywhere in the shell. An element knows it best at its centre, so a plane is fitted to
 * the centres round each node, within one thickness of plate (Zienkiewicz and Zhu).
 */
final class Recovery {
  /** A node as one side of a step in thickness sees it. */
  private record Side(int node, double thickness) {}

  private final List<Panel> panels;
  private final List<List<Motion>> solutions;
  private final Map<Side, List<Integer>> touching = new HashMap<>();
  private final Map<Integer, List<WallStress>> atCentres = new HashMap<>();
  private final Map<Side, List<WallStress>> atNodes = new HashMap<>();

  /** Each solution has the motion of every node under one load. */
  Recovery(List<Panel> panels, List<List<Motion>> solutions) {
    this.panels = panels;
    this.solutions = solutions;
    for (int panel = 0; panel < panels.size(); panel++) {
      for (Side side : sides(panels.get(panel))) {
        touching.computeIfAbsent(side, added -> new ArrayList<>()).add(panel);
      }
    }
  }

  /** The stress under each load, round the tank and then up; none for a site off the shell. */
  Optional<List<WallStress>> at(Site site) {
    return panels.stream()
        .filter(panel -> panel.contains(site))
        .findFirst()
        .map(panel -> blend(atCorners(panel), panel.shares(site)));
  }

  List<List<WallStress>> atCorners(Panel panel) {
    List<Side> sides = sides(panel);
    return IntStream.range(0, sides.size())
        .mapToObj(
            corner ->
                atNodes.computeIfAbsent(
                    sides.get(corner), side -> fit(side, panel.corners().get(corner))))
        .toList();
  }

  private List<WallStress> fit(Side side, Site node) {
    List<Integer> patch = around(side);
    if (patch.size() < 3) {
      // On an edge there are too few centres for a plane, so the next row of them joins in.
      patch =
          patch.stream()
              .flatMap(panel -> sides(panels.get(panel)).stream())
              .flatMap(near -> around(near).stream())
              .distinct()
              .toList();
    }
    List<Vector> terms =
        patch.stream()
            .map(panel -> panels.get(panel).centre())
            .map(centre -> new Vector(1, centre.across() - node.across(), centre.up() - node.up()))
            .toList();
    DMatrix3x3 normal = new DMatrix3x3();
    for (Vector term : terms) {
      double[] parts = {term.x(), term.y(), term.z()};
      for (int i = 0; i < 9; i++) {
        normal.set(i / 3, i % 3, normal.get(i / 3, i % 3) + parts[i / 3] * parts[i % 3]);
      }
    }
    DMatrix3x3 inverse = new DMatrix3x3();
    if (!CommonOps_DDF3.invert(normal, inverse)) {
      throw new ArithmeticException("too few elements lie round a node to give its stress");
    }
    Vector atNode = new Vector(inverse.a11, inverse.a12, inverse.a13);
    return blend(
        patch.stream().map(this::atCentre).toList(),
        terms.stream().mapToDouble(atNode::dot).toArray());
  }

  private List<WallStress> atCentre(int number) {
    return atCentres.computeIfAbsent(
        number,
        panel -> {
          Structure.Element element = panels.get(panel).element();
          List<Vector> normals = element.quad().normals();
          Vector hoop = Vector.Z.cross(normals.stream().reduce(Vector.ZERO, Vector::plus));
          return element
              .quad()
              .stresses(
                  solutions.stream()
                      .map(all -> element.nodes().stream().map(all::get).toList())
                      .toList(),
                  hoop);
        });
  }

  private List<WallStress> blend(List<List<WallStress>> sources, double[] weights) {
    List<WallStress> blended = new ArrayList<>();
    for (int load = 0; load < solutions.size(); load++) {
      WallStress sum = WallStress.NONE;
      for (int source = 0; source < weights.length; source++) {
        sum = sum.plus(sources.get(source).get(load), weights[source]);
      }
      blended.add(sum);
    }
    return blended;
  }

  private List<Integer> around(Side side) {
    return requireNonNull(touching.get(side));
  }

  private static List<Side> sides(Panel panel) {
    return panel.element().nodes().stream().map(node -> new Side(node, panel.thickness())).toList();
  }
}
