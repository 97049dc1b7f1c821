package org.strake.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.strake.Sizing;
import org.strake.Strake;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "size",
    description =
        "Finds the best tanks for a data sheet's Sizing section. Writes their ranking,"
            + " NAME-size.xlsx, and the winner's package, NAME-size-calc.xlsx.")
final class SizeCommand implements Callable<Integer> {
  private final Console console;

  @Mixin private OutputOptions output = new OutputOptions();

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "Data sheets with a Sizing section: .xlsx or .json.")
  private List<Path> briefs = new ArrayList<>();

  SizeCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    return output.forEach(briefs, "-size", console, this::size).code();
  }

  private Exit size(Path brief, Path target) throws IOException {
    Path calcPackage = OutputOptions.sibling(target, "-calc.xlsx");
    OutputOptions.requireNoInput(List.of(calcPackage), briefs);
    Sizing sizing = console.showingProgress("Candidates", progress -> Strake.size(brief, progress));
    List<Path> written = new ArrayList<>(List.of(target));
    List<String> warnings = new ArrayList<>();
    if (output.format() == OutputOptions.Format.JSON) {
      output.write(console, target, sizing::writeJson, sizing::writeJson);
    } else {
      output.write(console, target, sizing::writeRanking, sizing::writeRanking);
      if (sizing.winner().isPresent() && !output.isStandardOutput()) {
        warnings.addAll(sizing.winner().get().writePackage(calcPackage));
        written.add(calcPackage);
      } else if (!output.isStandardOutput() && Files.exists(calcPackage)) {
        warnings.add(calcPackage + " is from an earlier search, and does not meet this brief.");
      }
    }
    output.tell(console, brief + ": " + sizing.summary(), warnings, written);
    return sizing.winner().map(winner -> Exit.of(winner.verdict())).orElse(Exit.NOT_PASSED);
  }
}
