package org.strake.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.strake.testing.Processes;
import org.strake.testing.Resources;
import org.strake.testing.Sample;

class CalcCommandTest {
  @TempDir Path folder;

  private final Sample good = Sample.example("one-foot-150ft-usc");

  @Test
  void writesThePackageBesideTheInputAndLeavesTheInputAlone() {
    Path input = folder.resolve("tank.xlsx");
    assertThat(
            Terminal.run("new", "--from", good.saveAs(folder.resolve("tank.json")), input).status())
        .isZero();
    byte[] before = Resources.read(input);

    Terminal run = Terminal.run("calc", input);

    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("PASS", "0.8370", "tank-calc.xlsx");
    assertThat(input).hasBinaryContent(before);
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder("tank.json", "tank.xlsx", "tank-calc.xlsx");
  }

  @Test
  void jsonOnStandardOutputIsAllThatIsThere() throws IOException {
    Terminal run =
        Terminal.run(
            "calc",
            good.plates(0.8).saveAs(folder.resolve("t.json")),
            "--format",
            "json",
            "-o",
            "-");
    JsonNode json = run.json();

    assertThat(run.status()).isEqualTo(1);
    assertThat(json.fieldNames())
        .toIterable()
        .containsExactly("format", "verdict", "values", "checks", "messages");
    assertThat(json.get("verdict").asText()).isEqualTo("fail");
    assertThat(json.at("/values/course1_td/unit").asText()).isEqualTo("in.");
    assertThat(json.at("/checks/0").toString())
        .contains(
            "\"id\":\"course1_thickness\",\"clause\":\"5.6.1.1\",\"basis\":\"13th\",\"status\":\"fail\"");
    assertThat(json.at("/checks/0/utilisation").asDouble()).isCloseTo(0.8370 / 0.8, within(0.0001));
    assertThat(run.err()).contains("FAIL Course 1", "at least 0.837 in.");
  }

  @Test
  void severalInputsGoToAFolderAndABadOneStopsNothing() {
    Path out = folder.resolve("out");
    Path bad = good.copy().with("diameter", 45000).saveAs(folder.resolve("a.json"));
    Terminal run =
        Terminal.run(
            "calc", bad, good.saveAs(folder.resolve("b.json")), "--format", "json", "-o", out);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("a.json: diameter").doesNotContain("\tat ");
    assertThat(out.toFile().list()).containsExactly("b.json");
  }

  @Test
  void refusedInputReplacesNoOutput() {
    Path output = Resources.write(folder.resolve("t-calc.xlsx"), new byte[] {1});
    assertThat(
            Terminal.run(
                    "calc", good.with("specificGravity", null).saveAs(folder.resolve("t.json")))
                .status())
        .isEqualTo(2);
    assertThat(output).hasBinaryContent(new byte[] {1});
  }

  @Test
  void neverWritesOverAnInputOrOneOutputOverAnother() {
    Path input = good.saveAs(folder.resolve("t.json"));
    Path twin = good.saveAs(folder.resolve("other/t.json"));

    assertThat(Terminal.run("calc", input, "-o", input).err()).contains("is an input");
    assertThat(Terminal.run("calc", input, "--format", "json", "-o", folder).err())
        .contains("is an input");
    assertThat(Terminal.run("calc", input, twin, "-o", folder.resolve("out")).err())
        .contains("would both be written");
    assertThat(Terminal.run("new", input).err()).contains("never replaces");
    assertThat(input).hasBinaryContent(good.bytes());
  }

  @Test
  void explainsAnOutputThatIsOpenInExcel() {
    Path output = Resources.write(folder.resolve("t-calc.xlsx"), new byte[] {1});
    Resources.write(folder.resolve("~$t-calc.xlsx"), new byte[] {1});
    Terminal run = Terminal.run("calc", good.saveAs(folder.resolve("t.json")));

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("open in Excel", "Close it");
    assertThat(output).hasBinaryContent(new byte[] {1});
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "``; is empty",
        "{\"diameter\": 1,; line 1",
        "[1]; no JSON object",
        "{\"a\": 1, \"a\": 2}; Duplicate",
        "PK\3\4 and no more; damaged"
      })
  void saysInASentenceWhatIsWrongWithAFile(String content, String complaint) {
    Terminal run =
        Terminal.run(
            "calc",
            Resources.write(folder.resolve("t.json"), content.getBytes(StandardCharsets.UTF_8)));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(complaint).hasLineCount(1);
  }

  @Test
  void jsonOutputLoadsNoPoi() {
    Path input = good.saveAs(folder.resolve("t.json"));
    Processes.Ended run =
        Processes.strake(
            List.of("-verbose:class", "-Duser.language=tr"),
            "calc",
            input.toString(),
            "--format",
            "json");

    assertThat(run.status()).isZero();
    assertThat(run.output().lines())
        .anyMatch(line -> line.contains("org.strake.Result"))
        .noneMatch(line -> line.contains("org.apache.poi"));
  }
}
