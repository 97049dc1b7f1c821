package org.strake.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.strake.solver.SteppedWall.Loading;
import org.strake.solver.SteppedWall.Ring;

/** A tall uniform wall against the closed forms of a semi-infinite cylinder. */
class SteppedWallTest {
  private static final double RADIUS = 20_000;
  private static final double PLATE = 20;
  private static final double LEVEL = 18_000;
  private static final double WATER = 9.8e-6;
  private static final double BETA = Math.pow(3 * 0.91, 0.25) / Math.sqrt(RADIUS * PLATE);
  private static final double FIXED_MOMENT =
      (1 - 1 / (BETA * LEVEL)) * WATER * RADIUS * LEVEL * PLATE / Math.sqrt(12 * 0.91);

  @ParameterizedTest
  @CsvSource({"0, 1", "0, 30", "0.4, 1", "0.4, 7", "1, 30", "50, 3"})
  void followsTheClosedFormHoweverItIsCut(double shareOfFixedMoment, int rings) {
    SteppedWall wall =
        new SteppedWall(RADIUS, Collections.nCopies(rings, new Ring(21_000.0 / rings, PLATE)));
    HoopStress stress = wall.solve(new Loading(LEVEL, WATER, 0, shareOfFixedMoment * FIXED_MOMENT));
    double share = Math.min(shareOfFixedMoment, 1);

    assertThat(stress.baseMoment()).isCloseTo(share * FIXED_MOMENT, within(1e-6 * FIXED_MOMENT));
    for (double x = 0; x < 9000; x += 130) {
      double wave =
          Math.exp(-BETA * x)
              * (LEVEL * Math.cos(BETA * x) + share * (LEVEL - 1 / BETA) * Math.sin(BETA * x));
      assertThat(stress.at(x)).isCloseTo(WATER * RADIUS / PLATE * (LEVEL - x - wave), within(1e-6));
    }
  }

  @Test
  void thirtyThinCoursesStayStableAndCarryTheirLoadInHoop() {
    List<Ring> rings = IntStream.range(0, 30).mapToObj(i -> new Ring(2000, 6 - i / 10.0)).toList();
    HoopStress stress = new SteppedWall(1500, rings).solve(new Loading(59_000, WATER, 0.018, 500));

    for (int i = 0; i < 29; i++) {
      double middle = 2000 * i + 1000;
      double membrane = (WATER * (59_000 - middle) + 0.018) * 1500 / rings.get(i).thickness();
      assertThat(stress.at(middle)).isCloseTo(membrane, withinPercentage(0.001));
    }
  }

  @Test
  void theSearchFindsWhatTryingEverySetFinds() {
    List<Double> stock = IntStream.rangeClosed(10, 24).mapToObj(plate -> (double) plate).toList();
    for (double radius : new double[] {30_000, 41_000, 52_000, 60_000}) {
      UnaryOperator<double[]> used =
          plates -> {
            List<Ring> rings =
                Arrays.stream(plates).mapToObj(plate -> new Ring(2400, plate)).toList();
            return Arrays.stream(
                    new SteppedWall(radius, rings).solve(new Loading(7000, WATER, 0, 4000)).peaks())
                .map(peak -> peak / 171)
                .toArray();
          };
      double lightest =
          IntStream.range(0, 15 * 15 * 15)
              .mapToObj(n -> new double[] {10 + n % 15, 10 + n / 15 % 15, 10 + n / 225})
              .filter(plates -> Arrays.stream(used.apply(plates)).allMatch(ratio -> ratio <= 1))
              .mapToDouble(plates -> Arrays.stream(plates).sum())
              .min()
              .orElseThrow();

      double[] found =
          new PlateSearch(
                  Collections.nCopies(3, new PlateSearch.Choice(2400, stock, 0)), used, false)
              .lightest();
      assertThat(Arrays.stream(found).sum()).isEqualTo(lightest);
      assertThat(Arrays.stream(used.apply(found)).max().orElseThrow()).isLessThanOrEqualTo(1);
    }
  }
}
