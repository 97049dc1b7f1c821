package org.strake.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Files that tests read and write. */
public final class Resources {
  public static final Path FOLDER = Path.of("src/test/resources");

  private Resources() {}

  public static byte[] bytes(String name) {
    return read(FOLDER.resolve(name));
  }

  public static byte[] read(Path file) {
    try {
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Path write(Path file, byte[] bytes) {
    try {
      Files.createDirectories(file.toAbsolutePath().getParent());
      return Files.write(file, bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static List<CSVRecord> csv(String name) {
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().setCommentMarker('#').get();
    try (CSVParser parser =
        CSVParser.parse(new String(bytes(name), StandardCharsets.UTF_8), format)) {
      return parser.getRecords();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The names, without their ending, of the example tanks. */
  public static List<String> examples() {
    return Arrays.stream(FOLDER.resolve("examples").toFile().list())
        .map(name -> name.replace(".json", ""))
        .sorted()
        .toList();
  }
}
