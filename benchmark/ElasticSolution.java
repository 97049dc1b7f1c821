import java.util.List;
import java.util.stream.IntStream;
import org.strake.solver.SteppedWall;

/** Times one elastic solution of thirty thin courses, with its peak stresses, once warm. */
final class ElasticSolution {
  private static final int REPEATS = 500;

  private ElasticSolution() {}

  public static void main(String[] arguments) {
    List<SteppedWall.Ring> rings =
        IntStream.range(0, 30).mapToObj(i -> new SteppedWall.Ring(2000, 8 - i / 10.0)).toList();
    SteppedWall wall = new SteppedWall(5000, rings);
    time(wall);
    System.out.printf("One elastic solution of 30 courses, warm: %.1f ms%n", time(wall));
  }

  private static double time(SteppedWall wall) {
    long start = System.nanoTime();
    for (int i = 0; i < REPEATS; i++) {
      if (wall.solve(new SteppedWall.Loading(59_000 + i, 9.8e-6, 0, 500)).peaks()[0] <= 0) {
        throw new IllegalStateException("no stress");
      }
    }
    return (System.nanoTime() - start) / 1e6 / REPEATS;
  }
}
