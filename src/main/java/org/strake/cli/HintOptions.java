package org.strake.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.strake.Hints;
import picocli.CommandLine.Option;

/** The options that settle a vendor's layout. */
final class HintOptions {
  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "A value to use, such as diameter=30, material=A36 or diameter=@B7.")
  private Map<String, String> settings = new LinkedHashMap<>();

  @Option(
      names = "--mapping",
      paramLabel = "FILE",
      description = "A JSON file of labels and settings for this vendor.")
  private Optional<Path> mapping = Optional.empty();

  Hints hints() {
    Hints hints = mapping.map(Hints::read).orElseGet(Hints::none);
    for (Map.Entry<String, String> setting : settings.entrySet()) {
      hints = hints.with(setting.getKey(), setting.getValue());
    }
    return hints;
  }
}
