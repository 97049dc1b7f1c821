package org.strake.tank;

import java.util.List;

/** Where a nozzle is reinforced. */
public enum Reinforcement implements Option {
  SHELL,
  NECK;

  @Override
  public List<String> spellings() {
    return this == SHELL ? List.of("shell", "pad") : List.of("neck", "neck only");
  }
}
