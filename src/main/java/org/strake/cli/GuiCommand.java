package org.strake.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.strake.gui.Launcher;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "gui", description = "Opens the desktop dialog.")
final class GuiCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(
      paramLabel = "FILE",
      arity = "0..1",
      description = "A data sheet, a package or a vendor's spreadsheet to open.")
  private Optional<Path> file = Optional.empty();

  GuiCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws InterruptedException {
    if (Surroundings.hasDisplay() && Launcher.start()) {
      Launcher.showUntilClosed(file);
      return Exit.PASS.code();
    }
    console
        .err()
        .println("There is no display that the dialog can use. Try strake calc or strake watch.");
    return Exit.REFUSED.code();
  }
}
