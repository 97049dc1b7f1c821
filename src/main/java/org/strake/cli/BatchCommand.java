package org.strake.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.strake.Batch;
import org.strake.Register;
import org.strake.Strake;
import org.strake.Verdict;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "batch",
    description = "Calculates a tank list, one row a tank, and writes NAME-register.xlsx.")
final class BatchCommand implements Callable<Integer> {
  private final Console console;

  @Mixin private OutputOptions output = new OutputOptions();

  @Option(
      names = "--base",
      paramLabel = "FILE",
      description = "A data sheet with what the tanks have in common.")
  private Optional<Path> base = Optional.empty();

  @Option(
      names = "--packages",
      paramLabel = "FOLDER",
      description = "Also write each tank's package there.")
  private Optional<Path> packages = Optional.empty();

  @Parameters(paramLabel = "FILE", description = "The list: a workbook or delimited text.")
  private Path list = Path.of("");

  BatchCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    return output.forEach(List.of(list), "-register", console, this::run).code();
  }

  private Exit run(Path file, Path target) throws IOException {
    OutputOptions.requireNoInput(List.of(target), base.stream().toList());
    Batch batch = Strake.batch(file, base);
    Batch.Format format = Batch.Format.valueOf(output.format().name());
    Register register =
        console.showingProgress("Tanks", progress -> batch.run(format, packages, progress));
    List<String> warnings =
        output.isStandardOutput() ? register.writeTo(console.out()) : register.writeTo(target);
    output.tell(console, file + ": " + register.summary(), warnings, List.of(target));
    if (register.refused() > 0) {
      return Exit.REFUSED;
    }
    return register.count(Verdict.FAIL) + register.count(Verdict.INCOMPLETE) > 0
        ? Exit.NOT_PASSED
        : Exit.PASS;
  }
}
