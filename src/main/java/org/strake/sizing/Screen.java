package org.strake.sizing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.strake.calculation.Caption;
import org.strake.calculation.Check;
import org.strake.calculation.Replay;
import org.strake.calculation.Series;
import org.strake.calculation.Term;
import org.strake.design.Assessment;
import org.strake.design.TankDesign;
import org.strake.design.takeoff.PlateList;
import org.strake.formula.Expression;
import org.strake.formula.Value;
import org.strake.tank.ShellMethod;
import org.strake.tank.Tank;
import org.strake.tank.TankFields;

/**
 * A first look at candidates, with recording off. The rules run in full for the first of each kind,
 * and that run is replayed for the rest. It serves one thread.
 */
final class Screen {
  /** Recordings kept for each number of courses and method. */
  private static final int MOST_KEPT = 48;

  private static final Expression UNMET =
      Expression.parse("COUNT(statuses, 'FAIL') + COUNT(statuses, 'INCOMPLETE')");

  /**
   * What the first pass of the rules says of a candidate.
   *
   * @param least its weight or cost; if it is not settled, the least that this can come to
   * @param unmet how many checks bar a pass
   * @param isSettled false if the rules would go on to thicken a plate or add a ring
   */
  record Estimate(double least, int unmet, boolean isSettled, List<Double> plates) {
    boolean mayPass() {
      return unmet == 0 || !isSettled;
    }
  }

  private record Kind(int courses, ShellMethod method) {}

  private record Recording(Replay replay, boolean isSettled) {}

  private final Space space;
  private final Map<Kind, List<Recording>> recordings = new HashMap<>();

  Screen(Space space) {
    this.space = space;
  }

  /** The estimate; none for a candidate that is no valid input. */
  Optional<Estimate> estimate(Candidate candidate) {
    List<Value> values = space.drafter().values(candidate);
    List<Recording> kept =
        recordings.computeIfAbsent(
            new Kind(candidate.courses(), candidate.method()), kind -> new ArrayList<>());
    for (int i = 0; i < kept.size(); i++) {
      Recording recording = kept.get(i);
      if (recording.replay().follow(values)) {
        // The next candidate is most likely to be like this one.
        Collections.rotate(kept.subList(0, i + 1), 1);
        return Optional.of(read(recording.replay()::result, recording.isSettled(), candidate));
      }
    }
    Tank tank = space.tank(candidate);
    if (!space.problems(tank).isEmpty()) {
      return Optional.empty();
    }
    Assessment first = TankDesign.firstPass(tank);
    List<Term> results = results(first, candidate);
    if (!first.reach().fixed().contains(TankFields.DIAMETER.once().name())) {
      kept.add(
          0,
          new Recording(
              new Replay(first.reach(), space.drafter().names(candidate), values, results),
              first.isSettled()));
      kept.subList(Math.min(kept.size(), MOST_KEPT), kept.size()).clear();
    }
    return Optional.of(read(index -> results.get(index).value(), first.isSettled(), candidate));
  }

  private List<Term> results(Assessment first, Candidate candidate) {
    List<Term> results = new ArrayList<>();
    results.add(first.result(first.isSettled() ? space.objective() : PlateList.LEAST));
    results.add(
        Term.computed(
            Caption.words("Unmet"),
            UNMET,
            Series.of(first.checks(), Check::statusWord).as("statuses")));
    for (int course = 1; course <= candidate.courses(); course++) {
      results.add(first.result("course" + course + "_tNominal"));
    }
    return results;
  }

  private static Estimate read(IntFunction<Value> results, boolean isSettled, Candidate candidate) {
    Double[] plates = new Double[candidate.courses()];
    Arrays.setAll(plates, course -> results.apply(2 + course).number());
    return new Estimate(
        results.apply(0).number(), (int) results.apply(1).number(), isSettled, List.of(plates));
  }
}
