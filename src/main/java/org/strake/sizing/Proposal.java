package org.strake.sizing;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.strake.calculation.Check;
import org.strake.calculation.Status;
import org.strake.design.Assessment;
import org.strake.design.TankDesign;
import org.strake.formula.Value;
import org.strake.tank.ShellFields;
import org.strake.tank.Tank;

/**
 * A candidate on which the rules have run in full, as calc runs them.
 *
 * @param value its weight or cost
 * @param results its numbers, by their names
 * @param governing its worst check that is not met, or else its most used one
 * @param closeLimits the limits of the brief that it comes close to
 */
public record Proposal(
    Candidate candidate,
    Tank tank,
    boolean passes,
    double value,
    Map<String, Double> results,
    String governing,
    List<String> closeLimits) {

  private static final double CLOSE = 0.98;
  private static final Set<String> LIMITS =
      Set.of("brief_greatestDiameter", "brief_leastDiameter", "brief_height", "brief_soil");

  /** The design; none for a candidate that is no valid input. */
  public static Optional<Proposal> of(Candidate candidate, Space space) {
    Tank tank = space.tank(candidate);
    if (!space.problems(tank).isEmpty()) {
      return Optional.empty();
    }
    Assessment assessment = TankDesign.assess(tank);
    Map<String, Double> results = new HashMap<>();
    assessment
        .results()
        .forEach(
            (name, term) -> {
              if (term.value().isNumber()) {
                results.put(name, term.number());
              }
            });
    Check governing = assessment.governing().orElseThrow();
    return Optional.of(
        new Proposal(
            candidate,
            tank,
            assessment.status() == Status.PASS,
            assessment.result(space.objective()).number(),
            Map.copyOf(results),
            governing.status() == Status.PASS ? used(governing) : governing.sentence(),
            assessment.checks().stream().filter(Proposal::isClose).map(Proposal::used).toList()));
  }

  public double result(String name) {
    return requireNonNull(results.get(name), name);
  }

  /** The rings between the top and the bottom, for wind or for vacuum. */
  public int rings() {
    return (int)
        Math.max(
            results.getOrDefault("wind_girderCount", 0.0),
            results.getOrDefault("vacuum_stiffenerCount", 0.0));
  }

  /** The nominal plates, from the bottom up. */
  public List<Double> plates() {
    return IntStream.rangeClosed(1, candidate.courses())
        .mapToObj(course -> result("course" + course + "_tNominal"))
        .toList();
  }

  public List<String> materials() {
    return tank.keys(ShellFields.MATERIAL).stream().map(tank::get).toList();
  }

  /** What keeps it from being lighter: the limits that it has reached, and its governing check. */
  public String limitedBy() {
    return passes
        ? Stream.concat(closeLimits.stream(), Stream.of(governing))
            .distinct()
            .collect(joining("; "))
        : governing;
  }

  private static boolean isClose(Check check) {
    Value used = check.utilisation().value();
    return LIMITS.contains(check.id()) && used.isNumber() && used.number() >= CLOSE;
  }

  private static String used(Check check) {
    return "%s, %d %%"
        .formatted(
            check.description().value().text(), Math.round(100 * check.utilisation().number()));
  }
}
