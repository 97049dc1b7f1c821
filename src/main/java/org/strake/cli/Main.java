package org.strake.cli;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import org.strake.Strake;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code strake} command. */
@Command(
    name = "strake",
    description = "Calculates API 650 storage tanks and writes live Excel calc packages.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = ScopeType.INHERIT,
    footer = "%nExit status: 0 pass, 1 fail or incomplete, 2 input refused.")
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    boolean isDoubleClick = arguments.length == 0 && Surroundings.suggestDoubleClick();
    String[] command = isDoubleClick ? new String[] {"gui"} : arguments;
    System.exit(run(new Console(System.out, System.err), command));
  }

  static int run(Console console, String... arguments) {
    return new CommandLine(new Main())
        .addSubcommand(new NewCommand(console))
        .addSubcommand(new TemplateCommand(console))
        .addSubcommand(new CalcCommand(console))
        .addSubcommand(new ImportCommand(console))
        .addSubcommand(new CheckCommand(console))
        .addSubcommand(new CompareCommand(console))
        .addSubcommand(new WatchCommand(console))
        .addSubcommand(new GuiCommand(console))
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setOut(new PrintWriter(console.out(), true, Charset.defaultCharset()))
        .setErr(new PrintWriter(console.err(), true, Charset.defaultCharset()))
        .setExecutionExceptionHandler((failure, command, parsed) -> console.report(failure).code())
        .execute(arguments);
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"Strake " + Strake.version()};
    }
  }
}
