package org.strake.tank;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.text.CaseUtils;

/**
 * The rest of the Annex L data sheet: words that Strake keeps and prints, and that no rule reads.
 */
final class Particulars {
  static final List<Field<?>> ALL =
      Stream.of(
              lines(),
              columns(
                  Section.COMPONENTS, "Component", "Material", "Thickness", "Corrosion allowance"),
              columns(
                  Section.BOLTING,
                  "Component",
                  "Head type",
                  "Bolt material",
                  "Nut material",
                  "Thread series",
                  "Corrosion allowance"),
              columns(
                  Section.CONNECTIONS,
                  "Mark",
                  "Service",
                  "Part",
                  "Size",
                  "Neck wall",
                  "Pad size",
                  "Full penetration",
                  "Flange type",
                  "Flange class",
                  "Gasket surface",
                  "Gasket size",
                  "Gasket material",
                  "Projection"),
              columns(
                  Section.APPURTENANCES,
                  "Mark",
                  "Quantity",
                  "Service",
                  "Size",
                  "Orientation",
                  "Height",
                  "Material",
                  "Remarks"),
              columns(
                  Section.FLOATING_PARTS,
                  "Component",
                  "Material",
                  "Thickness",
                  "Corrosion allowance or coating"))
          .flatMap(List::stream)
          .toList();

  private Particulars() {}

  private static List<Field<?>> lines() {
    InputStream stream = requireNonNull(Particulars.class.getResourceAsStream("particulars.csv"));
    try (CSVParser parser =
        CSVParser.parse(
            stream, StandardCharsets.UTF_8, CSVFormat.DEFAULT.builder().setHeader().get())) {
      return parser.stream().<Field<?>>map(Particulars::line).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Field<String> line(CSVRecord record) {
    Field.Builder<String> field =
        Field.of(Section.PARTICULARS, record.get("key"), record.get("label"), Kinds.WORDS);
    int line = Integer.parseInt(record.get("line"));
    if (line > 0) {
      field.line(line);
    }
    return (record.get("party").equals("manufacturer") ? field.leftToManufacturer() : field)
        .ifBlank("");
  }

  private static List<Field<?>> columns(Section table, String... labels) {
    return Arrays.stream(labels)
        .<Field<?>>map(
            label ->
                Field.of(
                        table,
                        CaseUtils.toCamelCase(label.toLowerCase(Locale.ROOT), false),
                        label,
                        Kinds.WORDS)
                    .ifBlank(""))
        .toList();
  }
}
