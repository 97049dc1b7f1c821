package org.strake.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.strake.Strake;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "new", description = "Writes a blank data sheet.")
final class NewCommand implements Callable<Integer> {
  private final Console console;

  @Option(
      names = "--units",
      paramLabel = "si|usc",
      description = "The unit system; si if left out.")
  private Optional<Strake.Units> units = Optional.empty();

  @Option(
      names = "--from",
      paramLabel = "SOURCE",
      description = "Fill it in from this data sheet or package.")
  private Optional<Path> source = Optional.empty();

  @Option(names = "--full", description = "Add every other line and table of Annex L.")
  private boolean full;

  @Parameters(paramLabel = "FILE", description = "The name, ending in .xlsx or .json.")
  private Path target = Path.of("");

  NewCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    if (source.isPresent() && (units.isPresent() || full)) {
      throw new UsageException(
          "--from keeps the units and sheets of its source. Leave out --units and --full.");
    }
    if (source.isPresent()) {
      Strake.copyDataSheet(source.get(), target);
    } else if (full) {
      Strake.newFullDataSheet(target, units.orElse(Strake.Units.SI));
    } else {
      Strake.newDataSheet(target, units.orElse(Strake.Units.SI));
    }
    String next = source.isPresent() ? "" : ". Fill it in, then run: strake calc " + target;
    console.out().println("Wrote " + target + next);
    return Exit.PASS.code();
  }
}
