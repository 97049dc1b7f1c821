package org.strake.example;

import java.nio.file.Path;
import org.strake.Presentation;
import org.strake.RefusedException;
import org.strake.Result;
import org.strake.Strake;
import org.strake.Verdict;

/** A program that uses the public API: it prints a tank's shell weight, and issues its package. */
public final class ShellWeight {
  private ShellWeight() {}

  /** Takes the data sheet, and the name of the copy to issue. */
  public static void main(String[] arguments) {
    System.out.println(weighAndIssue(Path.of(arguments[0]), Path.of(arguments[1])));
  }

  static String weighAndIssue(Path dataSheet, Path issued) {
    try {
      Result result = Strake.calculate(dataSheet);
      if (result.verdict() != Verdict.PASS) {
        return result.summary();
      }
      result.writePackage(issued, Presentation.live().issued());
      Result.Amount mass = result.values().get("shell_mass");
      return Math.round(mass.value()) + " " + mass.unit();
    } catch (RefusedException refused) {
      return refused.getMessage();
    }
  }
}
