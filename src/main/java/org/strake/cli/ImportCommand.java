package org.strake.cli;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.strake.Strake;
import org.strake.VendorSheet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "import",
    description = "Turns a vendor's spreadsheet into a data sheet, NAME-datasheet.xlsx.")
final class ImportCommand implements Callable<Integer> {
  private final Console console;

  @Mixin private OutputOptions output = new OutputOptions();
  @Mixin private HintOptions hints = new HintOptions();

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = ".xlsx, .xlsm, .xls or delimited text.")
  private List<Path> inputs = new ArrayList<>();

  ImportCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    return output.forEach(inputs, OutputOptions.DATA_SHEET, console, this::convert).code();
  }

  private Exit convert(Path input, Path target) throws IOException {
    VendorSheet sheet = Strake.importSheet(input, hints.hints());
    if (output.format() == OutputOptions.Format.JSON) {
      output.write(console, target, sheet::writeJson, sheet::writeJson);
    } else {
      output.write(console, target, sheet::writeDataSheet, sheet::writeDataSheet);
    }
    sheet.problems().forEach(problem -> console.err().println(input + ": " + problem));
    String outcome =
        sheet.problems().isEmpty() ? "imported" : "imported, with cells marked FILL IN";
    String assumptions =
        sheet.assumptions().stream().map(line -> "  " + line + "\n").collect(joining());
    output.tell(console, input + ": " + outcome + "\n" + assumptions, List.of(), List.of(target));
    return sheet.problems().isEmpty() ? Exit.PASS : Exit.REFUSED;
  }
}
