package org.strake.cli;

import org.strake.Verdict;

/** The exit statuses, from best to worst. */
enum Exit {
  PASS,
  NOT_PASSED,
  REFUSED;

  static Exit of(Verdict verdict) {
    return verdict == Verdict.PASS ? PASS : NOT_PASSED;
  }

  Exit worse(Exit other) {
    return compareTo(other) >= 0 ? this : other;
  }

  int code() {
    return switch (this) {
      case PASS -> 0;
      case NOT_PASSED -> 1;
      case REFUSED -> 2;
    };
  }
}
