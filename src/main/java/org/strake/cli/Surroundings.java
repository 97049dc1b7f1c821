package org.strake.cli;

/** What Strake was started in, found without loading a window toolkit. */
final class Surroundings {
  private Surroundings() {}

  static boolean hasDisplay() {
    String system = System.getProperty("os.name", "");
    return system.startsWith("Windows")
        || system.startsWith("Mac")
        || !System.getenv().getOrDefault("DISPLAY", "").isEmpty();
  }

  static boolean suggestDoubleClick() {
    return hasDisplay() && !hasTerminal();
  }

  @SuppressWarnings("SystemConsoleNull") // Both behaviours are handled.
  static boolean hasTerminal() {
    Object console = System.console();
    if (console == null) {
      return false;
    }
    // Java 22 to 24 give a console even where there is no terminal.
    try {
      return (Boolean) java.io.Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }
}
