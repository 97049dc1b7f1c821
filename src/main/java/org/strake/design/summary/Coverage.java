package org.strake.design.summary;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.text.WordUtils;
import org.strake.calculation.Basis;
import org.strake.calculation.Clause;
import org.strake.calculation.TableBuilder;
import org.strake.calculation.Working;
import org.strake.calculation.Worksheet;
import org.strake.design.common.Job;
import org.strake.standard.Division;

/**
 * Which divisions of the standard some rules rest on, and the part of the About sheet that says so.
 */
public final class Coverage {
  private Coverage() {}

  /** The bases of these clauses, by their division. A method is of none. */
  public static Map<Division, String> of(Stream<Clause> clauses) {
    Map<Division, Set<Basis>> bases = new HashMap<>();
    clauses
        .filter(clause -> clause.basis() != Basis.METHOD)
        .distinct()
        .forEach(
            clause ->
                bases
                    .computeIfAbsent(
                        Division.citedAs(clause.number()), added -> EnumSet.noneOf(Basis.class))
                    .add(clause.basis()));
    Map<Division, String> labels = new HashMap<>();
    bases.forEach(
        (division, used) ->
            labels.put(
                division, used.stream().map(Basis::label).distinct().collect(joining(", "))));
    return labels;
  }

  static void write(Job job, Worksheet sheet) {
    sheet.heading("What of the standard this package covers");
    Map<Division, String> calculated =
        of(job.subjects().stream().flatMap(subject -> subject.page().clauses()));
    TableBuilder table = sheet.table("Part");
    for (Division division : Division.ALL) {
      if (calculated.containsKey(division)) {
        Working row = table.row(division.label());
        row.put("Calculated", division.title());
        row.put("Basis", requireNonNull(calculated.get(division)));
        row.put("Left out of it", division.gaps());
      }
    }
    List<Division> others =
        Division.ALL.stream()
            .filter(division -> division.bearsOnEveryTank() && !calculated.containsKey(division))
            .toList();
    list(
        "Not calculated, since this data sheet does not ask for them",
        Optional.empty(),
        others,
        sheet);
    list(
        "Recorded only, on a full data sheet",
        Optional.of(Division.Treatment.RECORDED_ONLY),
        others,
        sheet);
    list("Not covered", Optional.of(Division.Treatment.NOT_COVERED), others, sheet);
  }

  private static void list(
      String lead,
      Optional<Division.Treatment> treatment,
      List<Division> divisions,
      Worksheet sheet) {
    String names =
        divisions.stream()
            .filter(division -> division.otherwise().equals(treatment))
            .map(
                division ->
                    WordUtils.uncapitalize(division.title(), '\n') + " (" + division.label() + ")")
            .collect(joining("; "));
    if (!names.isEmpty()) {
      sheet.note(lead + ": " + names + ".");
    }
  }
}
