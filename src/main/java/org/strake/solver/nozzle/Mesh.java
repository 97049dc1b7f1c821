package org.strake.solver.nozzle;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.strake.solver.shell.Motion;
import org.strake.solver.shell.Structure;
import org.strake.solver.shell.Vector;

/**
 * The whole shell with one nozzle in it. Rings of elements run from the neck to the pad's edge, and
 * on to a box; a grid that coarsens with distance fills the rest. The nozzle points along X, with Z
 * up.
 */
final class Mesh {
  /** Elements on each side of the box, and so on a quarter of each ring, at a fineness of 1. */
  private static final int A_SIDE = 6;

  /**
   * Sizes at a fineness of 1 grow by this share of the distance gone: near the opening, and far.
   */
  private static final double NEAR_GROWTH = 0.42;

  private static final double FAR_GROWTH = 0.6;

  /** The greatest size where bending matters, in decay lengths. */
  private static final double BENDING_SIZE = 0.45;

  private static final double WIDEST_ANGLE = Math.PI / 4;

  private final Nozzle nozzle;
  private final int fineness;
  private final int side;
  private final Structure structure;
  private final List<Panel> panels = new ArrayList<>();
  private final Map<Site, Integer> nodes = new HashMap<>();
  private final double halfWidth;
  private final double above;
  private final double below;
  private final int end;

  /** A fineness of 2 halves every element of a fineness of 1. */
  Mesh(Nozzle nozzle, int fineness) {
    this.nozzle = nozzle;
    this.fineness = fineness;
    this.side = A_SIDE * fineness;
    this.structure = new Structure(nozzle.material());
    double reach = Math.max(1.5 * nozzle.outline(), nozzle.outline() + 5 * nozzle.thickness());
    this.halfWidth =
        nozzle.pad().isPresent()
            ? reach
            : Math.max(reach, Math.min(2.5 * nozzle.neckRadius(), nozzle.radius()));
    this.above = upTo(nozzle.roomAbove());
    this.below = nozzle.padMeetsBottom() ? nozzle.elevation() : upTo(nozzle.roomBelow());
    this.end =
        structure.node(
            new Vector(nozzle.radius() + nozzle.neckLength(), 0, nozzle.elevation()),
            Motion.free());

    List<Site> hole = ring(this::onHole);
    hole.forEach(site -> nodes.put(site, structure.node(position(site), Motion.free())));
    addNeck(hole);
    List<Site> outline = nozzle.pad().isPresent() ? ring(this::onPad) : hole;
    if (nozzle.pad().isPresent()) {
      addRings(hole, outline, nozzle.thicknessAtNeck(), 4 * side);
    }
    // Where the pad meets the bottom there is no shell under it, which is the last side.
    addRings(
        outline, ring(this::onBox), nozzle.thickness(), (nozzle.padMeetsBottom() ? 3 : 4) * side);
    addGrid();
  }

  Structure structure() {
    return structure;
  }

  /** The elements of the shell and the pad. */
  List<Panel> panels() {
    return panels;
  }

  /** The node at the middle of the neck's end, to which that end is rigidly tied. */
  int end() {
    return end;
  }

  /** The box stops at a seam, and goes on to one that is near, so as to leave no sliver. */
  private double upTo(double room) {
    return room < 1.3 * halfWidth ? room : halfWidth;
  }

  /** A site for each spoke, anticlockwise from the lower right. */
  private List<Site> ring(IntFunction<Site> site) {
    return IntStream.range(0, 4 * side).mapToObj(site).toList();
  }

  private double angle(int spoke) {
    return Math.PI / 2 * spoke / side - Math.PI / 4;
  }

  private Site onHole(int spoke) {
    Site seen = Site.polar(nozzle.neckRadius(), angle(spoke));
    return new Site(nozzle.radius() * Math.asin(seen.across() / nozzle.radius()), seen.up());
  }

  private Site onPad(int spoke) {
    Site round = Site.polar(nozzle.outline(), angle(spoke));
    return nozzle.padMeetsBottom() && round.up() < 0 ? onRectangle(spoke, nozzle.outline()) : round;
  }

  private Site onBox(int spoke) {
    return onRectangle(spoke, halfWidth);
  }

  private Site onRectangle(int spoke, double width) {
    int along = spoke % side;
    return switch (spoke / side) {
      case 0 -> new Site(width, rise(along));
      case 1 -> new Site(width * share(side - along), above);
      case 2 -> new Site(-width, rise(side - along));
      default -> new Site(width * share(along), -below);
    };
  }

  /** From −1 to 1 along a side, spaced as the spokes are. */
  private double share(int station) {
    int fromMiddle = 2 * station - side;
    return Math.abs(fromMiddle) == side
        ? Integer.signum(fromMiddle)
        : Math.tan(Math.PI / 4 * fromMiddle / side);
  }

  private double rise(int station) {
    return share(station) * (share(station) < 0 ? below : above);
  }

  private void addRings(List<Site> inner, List<Site> outer, double thickness, int spokes) {
    double first = Math.min(thickness, inner.get(0).distanceTo(inner.get(1)) * fineness);
    int layers =
        fineness
            * Grading.count(
                inner.get(side / 2).distanceTo(outer.get(side / 2)), first, NEAR_GROWTH);
    List<Site> last = inner;
    for (int layer = 1; layer <= layers; layer++) {
      double share = (double) layer / layers;
      List<Site> next =
          layer == layers
              ? outer
              : ring(
                  spoke -> {
                    double length =
                        Math.max(inner.get(spoke).distanceTo(outer.get(spoke)), first / 100);
                    return inner
                        .get(spoke)
                        .towards(
                            outer.get(spoke), Grading.covered(share, length, first, NEAR_GROWTH));
                  });
      for (int spoke = 0; spoke < spokes; spoke++) {
        int beside = (spoke + 1) % next.size();
        addPanel(
            List.of(last.get(spoke), next.get(spoke), next.get(beside), last.get(beside)),
            thickness);
      }
      last = next;
    }
  }

  private void addNeck(List<Site> hole) {
    Vector axis = structure.position(end);
    UnaryOperator<Vector> outward = point -> new Vector(0, point.y(), point.z() - axis.z()).unit();
    double decay = Math.sqrt(nozzle.neckRadius() * nozzle.neckThickness());
    List<Double> stations =
        Grading.stations(
            0,
            nozzle.neckLength(),
            from -> 0.3 * decay + NEAR_GROWTH * Math.min(from, nozzle.neckLength() - from + decay),
            fineness);
    List<Integer> last = hole.stream().map(this::node).toList();
    for (double station : stations) {
      List<Integer> next = new ArrayList<>();
      for (Site site : hole) {
        Vector foot = position(site);
        Vector point =
            foot.plus(Vector.X.times((axis.x() - foot.x()) * station / nozzle.neckLength()));
        next.add(
            station == nozzle.neckLength()
                ? structure.tiedNode(point, end)
                : structure.node(
                    point, Motion.onSurface(Vector.X, outward.apply(point).cross(Vector.X))));
      }
      for (int spoke = 0; spoke < hole.size(); spoke++) {
        int beside = (spoke + 1) % hole.size();
        structure.element(
            List.of(last.get(spoke), last.get(beside), next.get(beside), next.get(spoke)),
            outward,
            nozzle.neckThickness());
      }
      last = next;
    }
  }

  private void addGrid() {
    double atBox = 2.6 * halfWidth / A_SIDE;
    DoubleUnaryOperator beyondBox =
        distance ->
            Math.min(atBox + FAR_GROWTH * distance, bendingSize(distance - nozzle.decayLength()));
    List<Double> beside =
        Grading.stations(
            halfWidth,
            Math.PI * nozzle.radius(),
            across ->
                Math.min(
                    WIDEST_ANGLE * nozzle.radius(), beyondBox.applyAsDouble(across - halfWidth)),
            fineness);
    NavigableSet<Double> columns = new TreeSet<>(beside);
    beside.forEach(across -> columns.add(-across));
    NavigableSet<Double> rows = new TreeSet<>();
    for (int station = 0; station <= side; station++) {
      columns.add(halfWidth * share(station));
      rows.add(rise(station));
    }
    DoubleUnaryOperator height =
        up -> {
          double distance = Math.max(0, Math.max(up - above, -below - up));
          return Math.min(beyondBox.applyAsDouble(distance), bendingSize(up + nozzle.elevation()));
        };
    double foot = -nozzle.elevation();
    rows.add(foot);
    for (Nozzle.Course course : nozzle.courses()) {
      double top = course.top() - nozzle.elevation();
      boolean hasBox = foot < 0 && top > 0;
      addRows(rows, foot, hasBox ? -below : top, height);
      addRows(rows, hasBox ? above : top, top, height);
      foot = top;
    }
    addPanels(List.copyOf(columns), List.copyOf(rows));
  }

  private void addRows(Set<Double> rows, double from, double to, DoubleUnaryOperator height) {
    if (to - from > nozzle.thickness() / 1000) {
      rows.addAll(Grading.stations(from, to, height, fineness));
    }
  }

  /** The size at a distance from where the wall bends. */
  private double bendingSize(double distance) {
    return BENDING_SIZE * nozzle.decayLength()
        + FAR_GROWTH * Math.max(0, distance - nozzle.decayLength());
  }

  private void addPanels(List<Double> columns, List<Double> rows) {
    for (int row = 1; row < rows.size(); row++) {
      double low = rows.get(row - 1);
      double high = rows.get(row);
      double thickness =
          nozzle.courses().get(nozzle.courseAt(nozzle.elevation() + (low + high) / 2)).thickness();
      for (int column = 1; column < columns.size(); column++) {
        double left = columns.get(column - 1);
        double right = columns.get(column);
        if (left < -halfWidth || right > halfWidth || low < -below || high > above) {
          addPanel(
              List.of(
                  new Site(left, low),
                  new Site(right, low),
                  new Site(right, high),
                  new Site(left, high)),
              thickness);
        }
      }
    }
  }

  private void addPanel(List<Site> corners, double thickness) {
    List<Integer> numbers = corners.stream().map(this::node).toList();
    panels.add(
        new Panel(
            structure.element(
                numbers, point -> new Vector(point.x(), point.y(), 0).unit(), thickness),
            corners));
  }

  private int node(Site site) {
    // The two ends of the flat shell are one line.
    Site joined =
        site.across() == -Math.PI * nozzle.radius() ? new Site(-site.across(), site.up()) : site;
    return nodes.computeIfAbsent(joined, added -> structure.node(position(added), freedoms(added)));
  }

  private Vector position(Site site) {
    double angle = site.across() / nozzle.radius();
    return new Vector(
        nozzle.radius() * Math.cos(angle),
        nozzle.radius() * Math.sin(angle),
        nozzle.elevation() + site.up());
  }

  /**
   * The base is hinged (P.3.2.7). The top is kept round, as its angle or girder keeps it, but may
   * grow.
   */
  private List<Motion> freedoms(Site site) {
    Vector point = position(site);
    Vector radial = new Vector(point.x(), point.y(), 0).unit();
    Vector hoop = Vector.Z.cross(radial);
    double slack = nozzle.thickness() / 1000;
    if (point.z() < slack) {
      return List.of(Motion.turning(hoop), Motion.turning(Vector.Z));
    }
    return point.z() > nozzle.height() - slack
        ? List.of(
            Motion.moving(radial),
            Motion.moving(Vector.Z),
            Motion.turning(hoop),
            Motion.turning(Vector.Z))
        : Motion.onSurface(hoop, Vector.Z);
  }
}
