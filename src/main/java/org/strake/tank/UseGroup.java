package org.strake.tank;

import java.util.List;

/** The seismic use group of E.3. */
public enum UseGroup implements Option {
  I,
  II,
  III;

  @Override
  public List<String> spellings() {
    return List.of(name(), "SUG " + name(), Integer.toString(name().length()));
  }
}
