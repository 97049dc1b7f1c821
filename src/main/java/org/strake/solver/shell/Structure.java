package org.strake.solver.shell;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/** A mesh of shell elements, with its supports. */
public final class Structure {
  /**
   * A node.
   *
   * @param owner the node whose freedoms move it: itself, or one to which it is rigidly tied
   * @param motions how each of those freedoms moves it
   */
  record Node(Vector position, int owner, List<Motion> motions) {}

  /** An element and the nodes at its corners. */
  public record Element(List<Integer> nodes, Quad quad) {}

  private final Elasticity material;
  private final List<Node> nodes = new ArrayList<>();
  private final List<Element> elements = new ArrayList<>();

  public Structure(Elasticity material) {
    this.material = material;
  }

  /** Adds a node that is free to make these motions and no other, and returns its number. */
  public int node(Vector position, List<Motion> freedoms) {
    nodes.add(new Node(position, nodes.size(), freedoms));
    return nodes.size() - 1;
  }

  /** Adds a node that moves with another as one rigid body. */
  public int tiedNode(Vector position, int to) {
    Vector arm = position.minus(position(to));
    nodes.add(
        new Node(
            position,
            to,
            nodes.get(to).motions().stream().map(motion -> motion.carriedTo(arm)).toList()));
    return nodes.size() - 1;
  }

  /** Adds an element; the function gives the normal of its surface at a point. */
  public Element element(List<Integer> corners, UnaryOperator<Vector> normal, double thickness) {
    List<Vector> positions = corners.stream().map(this::position).toList();
    Element element =
        new Element(
            corners,
            new Quad(positions, positions.stream().map(normal).toList(), thickness, material));
    elements.add(element);
    return element;
  }

  public Vector position(int node) {
    return nodes.get(node).position();
  }

  public List<Element> elements() {
    return Collections.unmodifiableList(elements);
  }

  /** A load of nothing at each node, to be added to. */
  public List<Motion> noLoads() {
    return new ArrayList<>(Collections.nCopies(nodes.size(), Motion.NONE));
  }

  /** The load at each node from a pressure on every element. */
  public List<Motion> loadsOf(ToDoubleFunction<Vector> pressure) {
    List<Motion> loads = noLoads();
    for (Element element : elements) {
      List<Vector> forces = element.quad().forces(pressure);
      for (int corner = 0; corner < forces.size(); corner++) {
        int node = element.nodes().get(corner);
        loads.set(node, loads.get(node).plus(Motion.moving(forces.get(corner))));
      }
    }
    return loads;
  }

  /** Factors the stiffness, after which any number of loads cost little. */
  public Equations factor() {
    return new Equations(List.copyOf(nodes), elements);
  }
}
