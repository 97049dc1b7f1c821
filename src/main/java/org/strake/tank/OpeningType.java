package org.strake.tank;

import java.util.List;

/** A kind of opening in the shell (5.7). */
public enum OpeningType implements Option {
  NOZZLE("nozzle"),
  MANHOLE("manhole", "manway"),
  CLEANOUT("flush-cleanout", "cleanout"),
  FLUSH_CONNECTION("flush-connection");

  @SuppressWarnings("ImmutableEnumChecker") // An unmodifiable list of constants.
  private final List<String> spellings;

  OpeningType(String... spellings) {
    this.spellings = List.of(spellings);
  }

  public boolean isFlush() {
    return this == CLEANOUT || this == FLUSH_CONNECTION;
  }

  @Override
  public List<String> spellings() {
    return spellings;
  }
}
