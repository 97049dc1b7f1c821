package org.strake.testing;

import java.util.List;

/** Tanks that between them reach every equation and criterion. They are in US customary units. */
public final class TestTanks {
  private TestTanks() {}

  public static List<Sample> all() {
    Sample annular =
        Sample.usc(180, 46, 0.9)
            .courses(4, 8, "A573-70", 0.0625)
            .courses(2, 8, "A36", 0.0625)
            .with("minimumOperatingLevel", 3)
            .with("overfillProtection", 1.5)
            .with("designTemperature", 150)
            .with(
                "bottom",
                "{'material': 'A36', 'corrosionAllowance': 0.0625, 'weldSize': 0.4375, 'annular':"
                    + " {'material': 'A573-70'}}");
    Sample small =
        Sample.usc(30, 23, 1.1)
            .method("annex-a")
            .courses(3, 8, "{'name': 'Ours', 'Fy': 36000, 'Fu': 58000}", 0.03)
            .with("designMetalTemperature", 10)
            .with("bottom", "{'material': 'A36', 'corrosionAllowance': 0}");
    return List.of(
        Sample.example("annex-k2-usc").with("shell.trials", null),
        annular,
        annular.copy().with("edition", 11),
        small,
        small.copy().with("edition", 11));
  }
}
