package org.strake.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strake.testing.Excel;
import org.strake.testing.Processes;
import org.testfx.util.WaitForAsyncUtils;

class DesktopCommandsTest {
  private static final Path TANK = Path.of("workbooks/crude-tank-si.json");

  @TempDir Path folder;

  @Test
  void watchFollowsSavesUntilItIsStopped() throws Exception {
    Path input = Files.copy(TANK, folder.resolve("tank.json"));
    Path output = folder.resolve("results.json");
    CompletableFuture<Terminal> run = new CompletableFuture<>();
    Thread thread = new Thread(() -> run.complete(Terminal.run("watch", input, "-o", output)));
    thread.start();
    try {
      WaitForAsyncUtils.waitFor(2, TimeUnit.MINUTES, () -> Files.exists(output));
      String first = Files.readString(output);
      Excel.save(
          input,
          Files.readString(TANK).replace(": 56", ": 50").getBytes(StandardCharsets.UTF_8),
          () -> {});
      WaitForAsyncUtils.waitFor(2, TimeUnit.MINUTES, () -> !Files.readString(output).equals(first));
    } finally {
      thread.interrupt();
    }
    assertThat(run.get().out()).contains("Watching", "PASS", "Wrote " + output);
    assertThat(output)
        .hasBinaryContent(Terminal.run("calc", input, "--format", "json", "-o", "-").output());
  }

  @Test
  void watchRefusesWhatCouldNeverWork() {
    assertThat(Terminal.run("watch", folder.resolve("none.xlsx")).err()).contains("no such file");
    assertThat(Terminal.run("watch", TANK, "-o", "-").err()).contains("a file or a folder");
    assertThat(Terminal.run("watch", TANK, "-o", TANK).err()).contains("is an input");
    Path template = folder.resolve("ours.xlsx");
    assertThat(Terminal.run("watch", TANK, "--template", template).err())
        .contains("ours.xlsx", "no such file");
    assertThat(Terminal.run("watch", TANK, "--template", template, "-o", template).err())
        .contains("is an input");
  }

  @Test
  void withoutADisplayTheDialogSaysSoInOneLine() {
    assumeTrue(System.getProperty("os.name").equals("Linux"));
    Processes.Ended ended = withoutDisplay("gui");
    assertThat(ended.status()).isEqualTo(2);
    assertThat(ended.output()).hasLineCount(1).contains("no display");
    assertThat(withoutDisplay().output()).contains("Usage: strake");
  }

  @Test
  void otherCommandsLoadNoJavaFx() {
    Processes.Ended ended =
        Processes.strake(
            List.of("-verbose:class"),
            "calc",
            TANK.toString(),
            "-o",
            folder.resolve("r.json").toString());
    assertThat(ended.output())
        .contains("org.strake.cli.CalcCommand")
        .doesNotContain(" javafx.", "org.strake.gui.");
  }

  private static Processes.Ended withoutDisplay(String... arguments) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Stream<String> command =
        Stream.of(
            "env",
            "-u",
            "DISPLAY",
            java,
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName());
    return Processes.run(Stream.concat(command, Stream.of(arguments)).toList());
  }
}
