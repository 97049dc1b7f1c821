package org.strake.input;

import java.util.List;
import org.strake.tank.Tank;

/**
 * What a draft means: the values that could be read, and every problem with the rest.
 *
 * @param warnings what the user should know about how the file was read
 */
public record Interpretation(Tank tank, List<Problem> problems, List<String> warnings) {

  public static Interpretation of(Draft draft) {
    return new Interpreter(draft).interpret();
  }

  /** This interpretation, provided that it has no problems. */
  public Interpretation orRefuse() {
    if (!problems.isEmpty()) {
      throw new Refusal(problems);
    }
    return this;
  }
}
