package org.strake.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.strake.Comparison;
import org.strake.Strake;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "compare",
    description =
        "Sets bids or revisions side by side. Writes NAME-comparison.xlsx beside the first.")
final class CompareCommand implements Callable<Integer> {
  private final Console console;

  @Mixin private OutputOptions output = new OutputOptions();
  @Mixin private HintOptions hints = new HintOptions();

  @Option(
      names = "--units",
      paramLabel = "si|usc",
      description = "The units to show; by default, those of the first file.")
  private Optional<Strake.Units> units = Optional.empty();

  @Parameters(
      paramLabel = "FILE",
      arity = "2..*",
      description = "Data sheets, packages or vendors' spreadsheets.")
  private List<Path> inputs = new ArrayList<>();

  CompareCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    return output
        .forEach(inputs.subList(0, 1), "-comparison", console, (first, target) -> compare(target))
        .code();
  }

  private Exit compare(Path target) throws IOException {
    Comparison comparison = Strake.compare(inputs, units, hints.hints());
    if (output.format() == OutputOptions.Format.JSON) {
      output.write(console, target, comparison::writeJson, comparison::writeJson);
    } else {
      output.write(console, target, comparison::writeWorkbook, comparison::writeWorkbook);
    }
    output.tell(console, comparison.summary(), List.of(), List.of(target));
    return comparison.results().stream()
        .map(result -> Exit.of(result.verdict()))
        .reduce(Exit.PASS, Exit::worse);
  }
}
