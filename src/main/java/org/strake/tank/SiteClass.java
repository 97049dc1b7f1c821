package org.strake.tank;

import java.util.List;

/** The soil of the site (E.4.4). */
public enum SiteClass implements Option {
  A,
  B,
  C,
  D,
  E,
  F;

  @Override
  public List<String> spellings() {
    return List.of(name());
  }
}
