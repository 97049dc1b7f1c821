package org.strake.tank;

import java.util.List;
import java.util.Locale;

/** What causes a piping load, which decides its allowable stress (P.3.8). */
public enum LoadNature implements Option {
  MECHANICAL,
  THERMAL;

  @Override
  public List<String> spellings() {
    return List.of(name().toLowerCase(Locale.ROOT));
  }
}
