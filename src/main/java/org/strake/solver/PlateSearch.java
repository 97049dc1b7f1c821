package org.strake.solver;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Finds light plates for a wall whose courses load each other. It thickens the most overstressed
 * course until all pass, then thins single courses, and trades between neighbours, until no such
 * step saves weight.
 */
public final class PlateSearch {
  /** The most stock sizes that a course gives up in one trade. */
  private static final int LARGEST_TRADE = 3;

  /** A course, with the plates that it may take from thinnest to thickest. */
  public record Choice(double height, List<Double> plates, double firstGuess) {}

  private final List<Choice> courses;
  private final UnaryOperator<double[]> utilisations;
  private final boolean tapering;
  private int[] picks;

  /**
   * Prepares a search.
   *
   * @param utilisations from each course's plate to its stress over its allowable
   * @param tapering whether no course may be thinner than the one above
   */
  public PlateSearch(List<Choice> courses, UnaryOperator<double[]> utilisations, boolean tapering) {
    this.courses = List.copyOf(courses);
    this.utilisations = utilisations;
    this.tapering = tapering;
    this.picks =
        courses.stream().mapToInt(course -> atLeast(course, course.firstGuess())).toArray();
  }

  public double[] lightest() {
    thicken();
    while (thinOnce()) {
      // Each step saves weight, so this ends.
    }
    return plates(picks);
  }

  private void thicken() {
    while (true) {
      for (int i = picks.length - 2; tapering && i >= 0; i--) {
        picks[i] = Math.max(picks[i], atLeast(courses.get(i), plates(picks)[i + 1]));
      }
      double[] used = utilisations.apply(plates(picks));
      Optional<Integer> worst =
          IntStream.range(0, picks.length)
              .filter(i -> used[i] > 1 && picks[i] + 1 < courses.get(i).plates().size())
              .boxed()
              .max(Comparator.comparingDouble(i -> used[i]));
      if (worst.isEmpty()) {
        return;
      }
      picks[worst.get()]++;
    }
  }

  private boolean thinOnce() {
    double[] used = utilisations.apply(plates(picks));
    boolean saved = false;
    for (int course = picks.length - 1; course >= 0; course--) {
      for (int neighbour : new int[] {course, course - 1, course + 1}) {
        for (int sizes = 1; sizes <= (neighbour == course ? 1 : LARGEST_TRADE); sizes++) {
          int[] trial = picks.clone();
          trial[course] -= sizes;
          if (neighbour != course && neighbour >= 0 && neighbour < picks.length) {
            trial[neighbour]++;
          }
          if (isBetter(trial, used)) {
            picks = trial;
            saved = true;
          }
        }
      }
    }
    return saved;
  }

  /** Lighter, and with no course overstressed further than it had to be. */
  private boolean isBetter(int[] trial, double[] usedBefore) {
    if (IntStream.range(0, trial.length)
        .anyMatch(i -> trial[i] < 0 || trial[i] >= courses.get(i).plates().size())) {
      return false;
    }
    double[] plates = plates(trial);
    if (weight(plates) >= weight(plates(picks)) * (1 - 1e-12)
        || (tapering
            && IntStream.range(1, plates.length).anyMatch(i -> plates[i] > plates[i - 1]))) {
      return false;
    }
    double[] used = utilisations.apply(plates);
    return IntStream.range(0, used.length).allMatch(i -> used[i] <= Math.max(1, usedBefore[i]));
  }

  private double weight(double[] plates) {
    return IntStream.range(0, plates.length)
        .mapToDouble(i -> plates[i] * courses.get(i).height())
        .sum();
  }

  private double[] plates(int[] chosen) {
    return IntStream.range(0, chosen.length)
        .mapToDouble(i -> courses.get(i).plates().get(chosen[i]))
        .toArray();
  }

  private static int atLeast(Choice course, double thickness) {
    long thinner = course.plates().stream().filter(plate -> plate < thickness).count();
    return (int) Math.min(thinner, course.plates().size() - 1);
  }
}
