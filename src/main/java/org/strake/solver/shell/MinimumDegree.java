package org.strake.solver.shell;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Orders the nodes of a mesh so that its factor stays sparse. EJML brings no such ordering. */
final class MinimumDegree {
  private MinimumDegree() {}

  /** The nodes, each in turn the one with the fewest neighbours once those before it are gone. */
  static int[] order(List<BitSet> neighbours) {
    int count = neighbours.size();
    BitSet[] graph = neighbours.stream().map(each -> (BitSet) each.clone()).toArray(BitSet[]::new);
    int[] degrees = Arrays.stream(graph).mapToInt(BitSet::cardinality).toArray();
    int[] order = new int[count];
    for (int step = 0; step < count; step++) {
      int next = 0;
      for (int node = 1; node < count; node++) {
        next = degrees[node] < degrees[next] ? node : next;
      }
      order[step] = next;
      degrees[next] = Integer.MAX_VALUE;
      BitSet joined = graph[next];
      joined.clear(next);
      for (int node = joined.nextSetBit(0); node >= 0; node = joined.nextSetBit(node + 1)) {
        graph[node].or(joined);
        graph[node].clear(next);
        degrees[node] = graph[node].cardinality();
      }
    }
    return order;
  }
}
