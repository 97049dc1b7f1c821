package org.strake.cli;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import picocli.CommandLine.Option;

/** The options that say where an output goes, and in which form. */
final class OutputOptions {
  static final String DATA_SHEET = "-datasheet";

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

  /** The work of a command on one input. */
  interface Work {
    Exit run(Path input, Path target) throws IOException;
  }

  /** Does the work on each input; one that is refused stops no other. */
  Exit forEach(List<Path> inputs, String suffix, Console console, Work work) {
    Exit exit = Exit.PASS;
    for (Map.Entry<Path, Path> job : targets(inputs, suffix).entrySet()) {
      try {
        exit = exit.worse(work.run(job.getKey(), job.getValue()));
      } catch (IOException | RuntimeException | OutOfMemoryError failure) {
        exit = console.report(failure);
      }
    }
    return exit;
  }

  /** A way to write to a stream. */
  interface ToStream {
    void write(OutputStream stream) throws IOException;
  }

  /** Writes a result in whichever of the two ways the options call for. */
  void write(Console console, Path target, Consumer<Path> toFile, ToStream toStream)
      throws IOException {
    if (isStandardOutput()) {
      toStream.write(console.out());
    } else {
      toFile.accept(target);
    }
  }

  /** Tells the user what was done: on standard output, unless the result itself went there. */
  void tell(Console console, String summary, List<String> warnings, List<Path> written) {
    (isStandardOutput() ? console.err() : console.out()).print(summary);
    warnings.forEach(warning -> console.err().println("Warning: " + warning));
    if (!isStandardOutput()) {
      written.forEach(file -> console.out().println("Wrote " + file));
    }
  }

  Format format() {
    return format.orElse(endsWith(Format.JSON) ? Format.JSON : Format.XLSX);
  }

  boolean isStandardOutput() {
    return output.equals("-");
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
    if (format() == Format.JSON && !isStandardOutput() && !suffix.equals(DATA_SHEET)) {
      targets.values().forEach(OutputOptions::requireNoDataSheet);
    }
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
    requireNoInput(targets.values(), targets.keySet());
    targets.forEach(
        (input, target) -> {
          Path other = sources.put(located(target).toString(), input);
          if (other != null) {
            throw new UsageException(
                other + " and " + input + " would both be written to " + target + ". Rename one.");
          }
        });
  }

  /** In a folder, results take the bare name, which a data sheet there may have too. */
  private static void requireNoDataSheet(Path target) {
    try {
      String text =
          Files.isRegularFile(target) ? Files.readString(target, StandardCharsets.ISO_8859_1) : "";
      if (text.contains("\"specificGravity\"") && !text.contains("\"verdict\"")) {
        throw new UsageException(
            target
                + " is a data sheet, which results must not replace. Name another output with -o.");
      }
    } catch (IOException unreadable) {
      throw new UsageException(
          target + " cannot be read, so it is not replaced. Name another output with -o.");
    }
  }

  /** The file beside a workbook whose name goes on with this ending. */
  static Path sibling(Path target, String ending) {
    return target.resolveSibling(
        target.getFileName().toString().replaceFirst("(?i)\\.xls[xm]?$", "") + ending);
  }

  static void requireNoInput(Collection<Path> targets, Collection<Path> inputs) {
    Set<Path> taken = inputs.stream().map(OutputOptions::located).collect(Collectors.toSet());
    for (Path target : targets) {
      if (taken.contains(located(target))) {
        throw new UsageException(
            target + " is an input, which Strake never changes. Name another output with -o.");
      }
    }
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
