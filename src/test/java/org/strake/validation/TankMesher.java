package org.strake.validation;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import org.strake.validation.Mesh.Element;
import org.strake.validation.Mesh.Part;

/**
 * Meshes the whole tank: rings of elements from the opening out to a rectangular box, a graded grid
 * beside and above the box, and a skirt of rows that narrow towards the base.
 *
 * <p>The stations round a ring run anticlockwise from the box's lower right corner.
 */
final class TankMesher {
  /** How fast elements grow with the distance from a discontinuity, at a fineness of one. */
  private static final double GROWTH = 0.3;

  private final ReferenceNozzle nozzle;
  private final double fineness;
  private final Mesh mesh = new Mesh();
  private final int elementsPerOctant;
  private final int stationsPerSide;
  private final double boxHalfWidth;
  private final double boxBottom;
  private final double boxTop;

  private TankMesher(ReferenceNozzle nozzle, double fineness) {
    this.nozzle = nozzle;
    this.fineness = fineness;
    elementsPerOctant = (int) Math.round(8 * fineness);
    stationsPerSide = 4 * elementsPerOctant;
    double roomy = 2 * Math.max(nozzle.padRadius(), 1.5 * nozzle.neckRadius());
    double skirt = 3 * nozzle.thickness();
    if (nozzle.padMeetsBottom()) {
      boxBottom = skirt;
      boxHalfWidth = roomy;
    } else {
      double clearance = nozzle.elevation() - Math.max(nozzle.padRadius(), nozzle.neckRadius());
      boxBottom = Math.max(nozzle.elevation() - roomy, Math.min(skirt, clearance / 3));
      boxHalfWidth = nozzle.elevation() - boxBottom;
    }
    boxTop = nozzle.elevation() + boxHalfWidth;
  }

  /** The number of elements along every line is proportional to the fineness. */
  static Mesh mesh(ReferenceNozzle nozzle, double fineness) {
    TankMesher mesher = new TankMesher(nozzle, fineness);
    mesher.addNeck();
    mesher.addRings();
    mesher.addGrid();
    mesher.addSkirt();
    return mesher.mesh;
  }

  private void addNeck() {
    double first = 0.15 * Math.sqrt(nozzle.neckRadius() * nozzle.neckThickness());
    double length = nozzle.neckLength();
    double[] along =
        Grading.stations(
            0,
            length,
            fineness,
            d -> Math.min(first + GROWTH * d, 3 * first + GROWTH * (length - d)));
    mesh.add(
        Part.NECK,
        4 * stationsPerSide + 1,
        along.length,
        (i, j) -> {
          Vector3 root = opening(i).onCylinder(nozzle.radius());
          double x = root.x() + (nozzle.radius() + length - root.x()) * along[j] / length;
          return new Vector3(x, root.y(), root.z());
        });
  }

  private void addRings() {
    double neck = nozzle.neckRadius();
    double atNeck = Math.min(0.4 * nozzle.thicknessAtNeck(), 0.06 * neck);
    DoubleUnaryOperator fromNeck = d -> Math.min(atNeck + GROWTH * d / 2, 0.12 * (neck + d));
    if (!nozzle.hasPad()) {
      addBand(Part.SHELL, this::opening, this::box, 4, boxHalfWidth - neck, fromNeck);
      return;
    }
    double atEdge = 0.4 * nozzle.thickness();
    double width = nozzle.padRadius() - neck;
    addBand(
        Part.PAD,
        this::opening,
        this::padOutline,
        4,
        width,
        d -> Math.min(fromNeck.applyAsDouble(d), 2 * atEdge + GROWTH * (width - d)));
    // No shell lies below a tombstone. The band is graded for its width towards the box's corners.
    int sides = nozzle.padMeetsBottom() ? 3 : 4;
    addBand(
        Part.SHELL,
        this::padOutline,
        this::box,
        sides,
        1.2 * boxHalfWidth - nozzle.padRadius(),
        d -> Math.min(atEdge + GROWTH * d, 0.12 * (nozzle.padRadius() + d)));
  }

  private void addBand(
      Part part,
      IntFunction<ShellPoint> inner,
      IntFunction<ShellPoint> outer,
      int sides,
      double width,
      DoubleUnaryOperator size) {
    double[] across = Grading.stations(0, width, fineness, size);
    mesh.add(
        part,
        across.length,
        sides * stationsPerSide + 1,
        (i, j) ->
            inner.apply(j).towards(outer.apply(j), across[i] / width).onCylinder(nozzle.radius()));
  }

  private void addGrid() {
    double first = boxHalfWidth / 8;
    double half = Math.PI * nozzle.radius();
    double[] right =
        Grading.stations(
            boxHalfWidth, half, fineness, d -> Math.min(outwards(first, d), nozzle.radius() / 8));
    double[] left =
        Grading.stations(
            -half,
            -boxHalfWidth,
            fineness,
            d -> Math.min(outwards(first, half - boxHalfWidth - d), nozzle.radius() / 8));
    double[] middle = Grading.even(-boxHalfWidth, boxHalfWidth, 2 * elementsPerOctant);
    double[] above =
        Grading.stations(
            boxTop,
            nozzle.height(),
            fineness,
            d -> Math.min(outwards(first, d), nozzle.height() / 10));
    for (double[] columns : new double[][] {left, middle, right}) {
      addRectangle(columns, above);
    }
    for (double[] columns : new double[][] {left, right}) {
      addRectangle(columns, Grading.even(boxBottom, nozzle.elevation(), elementsPerOctant));
      addRectangle(columns, Grading.even(nozzle.elevation(), boxTop, elementsPerOctant));
    }
  }

  /** Carries every edge at the level of the box's bottom down to the base. */
  private void addSkirt() {
    double atBase = 0.4 * nozzle.thickness();
    double[] heights =
        Grading.stations(
            0,
            boxBottom,
            fineness,
            z ->
                Math.min(
                    atBase + Math.min(2 * GROWTH * z, 0.1 * nozzle.decayLength() + GROWTH * z),
                    outwards(boxHalfWidth / 8, boxBottom - z)));
    for (Element element : List.copyOf(mesh.elements())) {
      List<Vector3> edge =
          element.nodes().stream()
              .map(mesh::node)
              .filter(node -> Math.abs(node.z() - boxBottom) < 1e-6)
              .toList();
      if (edge.size() == 3) {
        // The corners come first, in either order.
        int left = edge.get(0).cross(edge.get(1)).z() > 0 ? 0 : 1;
        List<Vector3> top = List.of(edge.get(left), edge.get(2), edge.get(1 - left));
        mesh.add(
            element.part(),
            3,
            heights.length,
            (i, j) -> new Vector3(top.get(i).x(), top.get(i).y(), heights[j]));
      }
    }
  }

  /** Elements grow slowly as far as stresses are read, and faster beyond. */
  private double outwards(double first, double distance) {
    return first + GROWTH * Math.max(distance / 2, distance - nozzle.decayLength() / 2);
  }

  private void addRectangle(double[] arcs, double[] heights) {
    mesh.add(
        Part.SHELL,
        arcs.length,
        heights.length,
        (i, j) -> new ShellPoint(arcs[i], heights[j]).onCylinder(nozzle.radius()));
  }

  private double angle(int station) {
    return Math.PI / 2 * station / stationsPerSide - Math.PI / 4;
  }

  /** Where the neck's mid-surface cuts the shell's. */
  private ShellPoint opening(int station) {
    ShellPoint projected = ShellPoint.around(nozzle, nozzle.neckRadius(), angle(station));
    return new ShellPoint(
        nozzle.radius() * Math.asin(projected.arc() / nozzle.radius()), projected.z());
  }

  private ShellPoint padOutline(int station) {
    ShellPoint round = ShellPoint.around(nozzle, nozzle.padRadius(), angle(station));
    return nozzle.padMeetsBottom() && round.z() < nozzle.elevation()
        ? rectangle(nozzle.padRadius(), station)
        : round;
  }

  private ShellPoint box(int station) {
    return rectangle(boxHalfWidth, station);
  }

  /** A point on a rectangle as tall as the box, with an octant between each pair of waypoints. */
  private ShellPoint rectangle(double halfWidth, int station) {
    double axis = nozzle.elevation();
    ShellPoint[] waypoints = {
      new ShellPoint(halfWidth, boxBottom), new ShellPoint(halfWidth, axis),
          new ShellPoint(halfWidth, boxTop), new ShellPoint(0, boxTop),
      new ShellPoint(-halfWidth, boxTop), new ShellPoint(-halfWidth, axis),
          new ShellPoint(-halfWidth, boxBottom), new ShellPoint(0, boxBottom)
    };
    int perOctant = stationsPerSide / 2;
    int octant = station / perOctant;
    return waypoints[octant % 8].towards(
        waypoints[(octant + 1) % 8], (double) (station % perOctant) / perOctant);
  }
}
