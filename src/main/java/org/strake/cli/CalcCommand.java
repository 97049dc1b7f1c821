package org.strake.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.strake.Result;
import org.strake.Strake;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "calc",
    description = "Calculates data sheets or packages, and writes NAME-calc.xlsx for each.")
final class CalcCommand implements Callable<Integer> {
  private final Console console;

  @Mixin private OutputOptions output = new OutputOptions();

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "Data sheets or packages: .xlsx or .json.")
  private List<Path> inputs = new ArrayList<>();

  CalcCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    return output.forEach(inputs, "-calc", console, this::calculate).code();
  }

  private Exit calculate(Path input, Path target) throws IOException {
    Result result = Strake.calculate(input);
    List<String> warnings = write(result, target);
    output.tell(console, input + ": " + result.summary(), warnings, List.of(target));
    return Exit.of(result.verdict());
  }

  private List<String> write(Result result, Path target) throws IOException {
    if (output.format() == OutputOptions.Format.XLSX) {
      return output.isStandardOutput()
          ? result.writePackage(console.out())
          : result.writePackage(target);
    }
    output.write(console, target, result::writeJson, result::writeJson);
    return List.of();
  }
}
