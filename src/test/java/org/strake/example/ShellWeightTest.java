package org.strake.example;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strake.testing.Sample;

class ShellWeightTest {
  @Test
  void theExampleRuns(@TempDir Path folder) {
    Path tank = Sample.si(10, 2, 1).courses(1, 2.4, "A36M", 0).saveAs(folder.resolve("tank.json"));

    // π × 10 × 2.4 × 0.006 × 7850
    assertThat(ShellWeight.weighAndIssue(tank, folder.resolve("out.xlsx"))).isEqualTo("3551 kg");
    assertThat(folder.resolve("out.xlsx")).isNotEmptyFile();
  }
}
