package org.strake.validation;

/** The load cases, in the order of the deck's steps. */
enum LoadCase {
  HEAD("head"),
  FR("FR"),
  ML("ML"),
  MC("MC");

  /** The radial force, in N. */
  static final double FORCE = 1e5;

  /** Either moment, in N mm. */
  static final double MOMENT = 1e8;

  final String label;

  LoadCase(String label) {
    this.label = label;
  }
}
