package org.strake.cli;

import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import picocli.CommandLine.Option;

/** The options that say where an output goes, and in which form. */
final class OutputOptions {
  enum Format {
    XLSX,
    JSON
  }

  @Option(
      names = {"-o", "--output"},
      paramLabel = "PATH",
      description = "The output: a folder when there are several inputs, - for standard output.")
  private String output = "";

  @Option(
      names = "--format",
      paramLabel = "xlsx|json",
      description = "By default, as the output's name ends, or xlsx.")
  private Optional<Format> format = Optional.empty();

  Format format() {
    return format.orElse(endsWith(Format.JSON) ? Format.JSON : Format.XLSX);
  }

  boolean isStandardOutput() {
    return output.equals("-");
  }

  /** Where people are told things: standard output, unless the result itself goes there. */
  PrintStream talk(Console console) {
    return isStandardOutput() ? console.err() : console.out();
  }

  /** The output of each input, named NAME-suffix by default. Nothing is written if two collide. */
  Map<Path, Path> targets(List<Path> inputs, String suffix) {
    if (inputs.size() > 1 && isStandardOutput()) {
      throw new UsageException("Standard output takes one result. Give -o a folder instead.");
    }
    boolean isFolder =
        !output.isEmpty()
            && !isStandardOutput()
            && (inputs.size() > 1
                || output.endsWith("/")
                || output.endsWith(File.separator)
                || Files.isDirectory(Path.of(output)));
    if (!isFolder && endsWith(format() == Format.JSON ? Format.XLSX : Format.JSON)) {
      throw new UsageException(
          output + " would not hold what its name says. Change the name or --format.");
    }
    Map<Path, Path> targets = new LinkedHashMap<>();
    inputs.forEach(input -> targets.put(input, target(input, suffix, isFolder)));
    requireDistinct(targets);
    return targets;
  }

  private Path target(Path input, String suffix, boolean isFolder) {
    String stem = Objects.toString(input.getFileName(), "").replaceFirst("\\.[^.]*$", "");
    String name = stem + (isFolder && format() == Format.JSON ? "" : suffix) + extension(format());
    if (isFolder) {
      return Path.of(output, name);
    }
    return output.isEmpty() ? input.resolveSibling(name) : Path.of(output);
  }

  private static void requireDistinct(Map<Path, Path> targets) {
    Map<String, Path> sources = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    Set<Path> inputs =
        targets.keySet().stream().map(OutputOptions::located).collect(Collectors.toSet());
    targets.forEach(
        (input, target) -> {
          Path other = sources.put(located(target).toString(), input);
          if (other != null) {
            throw new UsageException(
                other + " and " + input + " would both be written to " + target + ". Rename one.");
          }
          if (inputs.contains(located(target))) {
            throw new UsageException(
                target + " is an input, which Strake never changes. Name another output with -o.");
          }
        });
  }

  private static Path located(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException notThereYet) {
      return path.toAbsolutePath().normalize();
    }
  }

  private boolean endsWith(Format candidate) {
    return output.toLowerCase(Locale.ROOT).endsWith(extension(candidate));
  }

  private static String extension(Format format) {
    return "." + format.name().toLowerCase(Locale.ROOT);
  }
}
