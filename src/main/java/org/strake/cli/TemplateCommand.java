package org.strake.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.strake.Strake;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "template",
    description = "Writes a copy of the template, to restyle and use with calc --template.")
final class TemplateCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(paramLabel = "FILE", description = "The name, ending in .xlsx.")
  private Path target = Path.of("");

  TemplateCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Strake.newTemplate(target);
    console
        .out()
        .println(
            "Wrote "
                + target
                + ". Restyle it, then run: strake calc --template "
                + target
                + " FILE");
    return Exit.PASS.code();
  }
}
