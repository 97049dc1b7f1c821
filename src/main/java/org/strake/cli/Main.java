package org.strake.cli;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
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
    System.exit(run(new Console(System.out, System.err, Surroundings.hasTerminal()), command));
  }

  static int run(Console console, String... arguments) {
    Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
    commands.put("new", () -> new NewCommand(console));
    commands.put("template", () -> new TemplateCommand(console));
    commands.put("calc", () -> new CalcCommand(console));
    commands.put("import", () -> new ImportCommand(console));
    commands.put("check", () -> new CheckCommand(console));
    commands.put("compare", () -> new CompareCommand(console));
    commands.put("size", () -> new SizeCommand(console));
    commands.put("batch", () -> new BatchCommand(console));
    commands.put("watch", () -> new WatchCommand(console));
    commands.put("gui", () -> new GuiCommand(console));
    // Reading a command's annotations is slow at start-up, so the others are left out.
    if (arguments.length > 0 && commands.containsKey(arguments[0])) {
      commands.keySet().retainAll(Set.of(arguments[0]));
    }
    CommandLine line = new CommandLine(new Main());
    commands.values().forEach(command -> line.addSubcommand(command.get()));
    return line.setCaseInsensitiveEnumValuesAllowed(true)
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
