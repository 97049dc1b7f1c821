package org.strake.solver.shell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.interfaces.linsol.LinearSolverSparse;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;
import org.strake.solver.shell.Structure.Element;
import org.strake.solver.shell.Structure.Node;

/** The equations of a structure, assembled and factored once. */
public final class Equations {
  private final List<Node> nodes;
  private final int[] firstEquation;
  private final int size;
  private final LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> solver =
      LinearSolverFactory_DSCC.cholesky(FillReducing.NONE);

  Equations(List<Node> nodes, List<Element> elements) {
    this.nodes = nodes;
    this.firstEquation = new int[nodes.size()];
    List<BitSet> neighbours = neighbours(elements);
    int[] order = MinimumDegree.order(neighbours);
    int next = 0;
    for (int node : order) {
      firstEquation[node] = next;
      next += ownFreedoms(node);
    }
    this.size = next;
    DMatrixSparseCSC stiffness = pattern(order, neighbours);
    elements.forEach(element -> add(element, stiffness));
    if (!solver.setA(stiffness)) {
      throw new ArithmeticException("the structure is not held in place");
    }
  }

  public int size() {
    return size;
  }

  /** The motion of each node under a load at each. */
  public List<Motion> solve(List<Motion> loads) {
    DMatrixRMaj forces = new DMatrixRMaj(size, 1);
    for (int number = 0; number < nodes.size(); number++) {
      Node node = nodes.get(number);
      for (int i = 0; i < node.motions().size(); i++) {
        forces.data[firstEquation[node.owner()] + i] +=
            node.motions().get(i).dot(loads.get(number));
      }
    }
    DMatrixRMaj amounts = new DMatrixRMaj(size, 1);
    solver.solve(forces, amounts);
    List<Motion> motions = new ArrayList<>();
    for (Node node : nodes) {
      Motion motion = Motion.NONE;
      for (int i = 0; i < node.motions().size(); i++) {
        motion =
            motion.plus(node.motions().get(i).times(amounts.data[firstEquation[node.owner()] + i]));
      }
      motions.add(motion);
    }
    return motions;
  }

  private int ownFreedoms(int node) {
    return nodes.get(node).owner() == node ? nodes.get(node).motions().size() : 0;
  }

  private List<BitSet> neighbours(List<Element> elements) {
    List<BitSet> neighbours = Stream.generate(BitSet::new).limit(nodes.size()).toList();
    for (Element element : elements) {
      for (int one : element.nodes()) {
        for (int other : element.nodes()) {
          neighbours.get(nodes.get(one).owner()).set(nodes.get(other).owner());
        }
      }
    }
    return neighbours;
  }

  /** The upper triangle, which is all that the factorisation reads, with room for every entry. */
  private DMatrixSparseCSC pattern(int[] order, List<BitSet> neighbours) {
    List<int[]> columns = new ArrayList<>();
    for (int node : order) {
      int[] rows =
          neighbours.get(node).stream()
              .filter(other -> firstEquation[other] <= firstEquation[node])
              .flatMap(
                  other ->
                      IntStream.range(
                          firstEquation[other], firstEquation[other] + ownFreedoms(other)))
              .sorted()
              .toArray();
      for (int after = ownFreedoms(node) - 1; after >= 0; after--) {
        columns.add(Arrays.copyOf(rows, rows.length - after));
      }
    }
    DMatrixSparseCSC matrix =
        new DMatrixSparseCSC(size, size, columns.stream().mapToInt(rows -> rows.length).sum());
    for (int column = 0; column < size; column++) {
      int[] rows = columns.get(column);
      System.arraycopy(rows, 0, matrix.nz_rows, matrix.nz_length, rows.length);
      matrix.nz_length += rows.length;
      matrix.col_idx[column + 1] = matrix.nz_length;
    }
    matrix.indicesSorted = true;
    return matrix;
  }

  private void add(Element element, DMatrixSparseCSC matrix) {
    double[][] stiffness = element.quad().stiffness();
    List<Node> corners = element.nodes().stream().map(nodes::get).toList();
    List<double[]> motions =
        corners.stream().map(corner -> Quad.components(corner.motions())).toList();
    for (int corner = 0; corner < corners.size(); corner++) {
      for (int freedom = 0; freedom < corners.get(corner).motions().size(); freedom++) {
        int column = firstEquation[corners.get(corner).owner()] + freedom;
        double[] forces = new double[Quad.FREEDOMS];
        for (int i = 0; i < 6; i++) {
          double amount = motions.get(corner)[6 * freedom + i];
          for (int j = 0; amount != 0 && j < forces.length; j++) {
            forces[j] += amount * stiffness[6 * corner + i][j];
          }
        }
        for (int other = 0; other < corners.size(); other++) {
          scatter(
              forces,
              6 * other,
              motions.get(other),
              firstEquation[corners.get(other).owner()],
              column,
              matrix);
        }
      }
    }
  }

  /** Adds the work that one corner's forces do in each of its freedoms. */
  private static void scatter(
      double[] forces,
      int start,
      double[] motions,
      int firstRow,
      int column,
      DMatrixSparseCSC matrix) {
    int place =
        Arrays.binarySearch(
            matrix.nz_rows, matrix.col_idx[column], matrix.col_idx[column + 1], firstRow);
    for (int freedom = 0; 6 * freedom < motions.length && firstRow + freedom <= column; freedom++) {
      for (int i = 0; i < 6; i++) {
        matrix.nz_values[place + freedom] += motions[6 * freedom + i] * forces[start + i];
      }
    }
  }
}
