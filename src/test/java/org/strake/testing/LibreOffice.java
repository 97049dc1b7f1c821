package org.strake.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assumptions;

/** LibreOffice as an independent calculator, told to distrust every saved result. */
public final class LibreOffice {
  private static final Path PROFILE =
      Path.of("target/libreoffice-" + System.getProperty("strake.fork")).toAbsolutePath();

  private LibreOffice() {}

  /** The workbooks as LibreOffice saves them. Without it, the test is skipped, but fails in CI. */
  public static List<byte[]> recalculate(List<byte[]> workbooks, Path folder) {
    requireInstalled();
    Resources.write(
        PROFILE.resolve("user/registrymodifications.xcu"),
        Resources.bytes("always-recalculate.xcu"));
    List<String> command =
        new ArrayList<>(
            List.of(
                "soffice",
                "-env:UserInstallation=" + PROFILE.toUri(),
                "--headless",
                "--convert-to",
                "xlsx",
                "--outdir",
                folder.resolve("out").toString()));
    for (int i = 0; i < workbooks.size(); i++) {
      command.add(Resources.write(folder.resolve(i + ".xlsx"), workbooks.get(i)).toString());
    }
    assertThat(Processes.run(command).status()).as("exit status of soffice").isZero();
    return IntStream.range(0, workbooks.size())
        .mapToObj(i -> Resources.read(folder.resolve("out/" + i + ".xlsx")))
        .toList();
  }

  public static void requireInstalled() {
    boolean installed =
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(
                folder ->
                    new File(folder, "soffice").canExecute()
                        || new File(folder, "soffice.exe").exists());
    if ("true".equals(System.getenv("CI"))) {
      assertThat(installed).as("LibreOffice must be installed in CI").isTrue();
    }
    Assumptions.assumeTrue(installed, "LibreOffice (soffice) is not on the PATH");
  }
}
