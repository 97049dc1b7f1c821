package org.strake;

/** The outcome of a check, or of a tank. */
public enum Verdict {
  /** Every check listed is met. */
  PASS,
  /** A check is not met. */
  FAIL,
  /** Nothing fails, but a subject in scope lacks an input or lies outside a rule's range. */
  INCOMPLETE
}
