package org.strake.validation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Eight-node quadrilaterals, built in blocks that share their coincident nodes. */
final class Mesh {
  /** The natural coordinates of an element's nodes, in CalculiX's order. */
  static final int[] XI = {-1, 1, 1, -1, 0, 1, 0, -1};

  static final int[] ETA = {-1, -1, 1, 1, -1, 0, 1, 0};

  enum Part {
    SHELL,
    PAD,
    NECK
  }

  /** The nodes run so that the normal points away from the water. */
  record Element(int number, Part part, List<Integer> nodes) {}

  /** The position of each node of a block. */
  interface Block {
    Vector3 at(int i, int j);
  }

  private final List<Vector3> nodes = new ArrayList<>();
  private final Map<List<Long>, Integer> numbers = new HashMap<>();
  private final List<Element> elements = new ArrayList<>();

  /** Adds the elements of a block of so many stations each way. */
  void add(Part part, int stationsI, int stationsJ, Block block) {
    for (int i = 1; i < stationsI; i += 2) {
      for (int j = 1; j < stationsJ; j += 2) {
        List<Integer> connected = new ArrayList<>();
        for (int k = 0; k < XI.length; k++) {
          connected.add(number(block.at(i + XI[k], j + ETA[k])));
        }
        elements.add(new Element(elements.size() + 1, part, connected));
      }
    }
  }

  private int number(Vector3 point) {
    return numbers.computeIfAbsent(
        List.of(cell(point.x()), cell(point.y()), cell(point.z())),
        key -> {
          nodes.add(point);
          return nodes.size();
        });
  }

  /** The offset keeps round coordinates away from the edges of the cells. */
  private static long cell(double coordinate) {
    return (long) Math.floor(coordinate * 100 + 1 / Math.PI);
  }

  int nodeCount() {
    return nodes.size();
  }

  /** Nodes and elements are numbered from one. */
  Vector3 node(int number) {
    return nodes.get(number - 1);
  }

  List<Integer> nodesWhere(Predicate<Vector3> test) {
    return IntStream.rangeClosed(1, nodes.size()).filter(n -> test.test(node(n))).boxed().toList();
  }

  List<Element> elements() {
    return elements;
  }

  Vector3 position(Element element, double xi, double eta) {
    Vector3 sum = Vector3.ZERO;
    for (int k = 0; k < XI.length; k++) {
      sum = sum.plus(node(element.nodes().get(k)).times(shape(k, xi, eta)));
    }
    return sum;
  }

  /** The normal, whose length is the area for a unit of natural area. */
  Vector3 areaNormal(Element element, double xi, double eta) {
    // Central differences are exact for a quadratic.
    Vector3 alongXi =
        position(element, xi + 0.5, eta).plus(position(element, xi - 0.5, eta).times(-1));
    Vector3 alongEta =
        position(element, xi, eta + 0.5).plus(position(element, xi, eta - 0.5).times(-1));
    return alongXi.cross(alongEta);
  }

  /** The shape function of an element's k-th node. */
  static double shape(int k, double xi, double eta) {
    double a = XI[k] * xi;
    double b = ETA[k] * eta;
    if (XI[k] == 0) {
      return (1 - xi * xi) * (1 + b) / 2;
    }
    if (ETA[k] == 0) {
      return (1 + a) * (1 - eta * eta) / 2;
    }
    return (1 + a) * (1 + b) * (a + b - 1) / 4;
  }
}
