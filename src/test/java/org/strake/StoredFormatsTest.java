package org.strake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.strake.testing.Resources;

/**
 * Files as released versions wrote them. Add a folder for a new format; never change an old one.
 */
class StoredFormatsTest {
  private static final Path FORMAT_1 = Resources.FOLDER.resolve("formats/1");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"data-sheet.json", "data-sheet.xlsx", "package.xlsx"})
  void format1OpensWholeAndKeepsItsResults(String name) throws IOException {
    Result result = Strake.calculate(FORMAT_1.resolve(name));
    JsonNode stored = new ObjectMapper().readTree(FORMAT_1.resolve("results.json").toFile());

    assertThat(result.verdict()).isEqualTo(Verdict.PASS);
    assertThat(stored.get("values").properties())
        .isNotEmpty()
        .allSatisfy(
            value ->
                assertThat(result.values().get(value.getKey()).value())
                    .isCloseTo(value.getValue().get("value").asDouble(), withinPercentage(1e-7)));
    assertThat(result.checks())
        .map(Result.Outcome::id)
        .containsAll(stored.get("checks").findValuesAsText("id"));
    assertThat(result.writePackage(folder.resolve("again.xlsx"))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "sizing.xlsx, plates_cost",
    "floating-roof.xlsx, ringwall_widthUsed",
    "floating-roof.xlsx, floatingRoof_legAllowable",
    "floating-roof.xlsx, radiography_spots"
  })
  void format1KeepsItsOptionalSections(String name, String result) {
    Result read = Strake.calculate(FORMAT_1.resolve(name));

    assertThat(read.verdict()).isEqualTo(Verdict.PASS);
    assertThat(read.values()).containsKey(result);
  }

  @Test
  void aTankListOfFormat1Runs() {
    Register register =
        Strake.batch(FORMAT_1.resolve("tank-list.csv"), Optional.empty())
            .run(Batch.Format.JSON, Optional.empty(), Progress.NONE);

    assertThat(register.summary()).startsWith("3 pass, 1 fail, 0 incomplete, 0 refused");
  }
}
