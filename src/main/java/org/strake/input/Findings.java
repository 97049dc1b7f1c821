package org.strake.input;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.strake.tank.InputKey;
import org.strake.tank.Words;

/** The problems and warnings of a draft, each tied to the place of its entry. */
final class Findings {
  private static final int LONGEST_QUOTE = 40;

  private final Draft draft;
  private final List<Problem> problems;
  private final List<String> warnings;
  private final Set<InputKey<?>> refused = new HashSet<>();

  Findings(Draft draft) {
    this.draft = draft;
    this.problems = new ArrayList<>(draft.problems());
    this.warnings = new ArrayList<>(draft.warnings());
  }

  /** Refuses an entry; the complaint follows its label and its text. */
  void refuse(InputKey<?> key, String complaint, String remedy) {
    refuseAt(key, quote(key) + " " + complaint, remedy);
  }

  void refuseAt(InputKey<?> key, String complaint, String remedy) {
    if (refused.add(key)) {
      problems.add(new Problem(draft.entry(key).place(), complaint, remedy));
    }
  }

  void warn(InputKey<?> key, String remark) {
    warnings.add(draft.entry(key).place() + ": " + quote(key) + " " + remark + ".");
  }

  boolean isRefused(InputKey<?> key) {
    return refused.contains(key);
  }

  List<Problem> problems() {
    return List.copyOf(problems);
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }

  private String quote(InputKey<?> key) {
    Typed content = draft.entry(key).content();
    String text = Words.tidy(content.text()).replaceAll("\\p{Cc}", "?");
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    if (content instanceof Typed.Unreadable) {
      return key.label() + " is " + text + ", which";
    }
    return content.isBlank() ? key.label() : key.label() + " \"" + shown + "\"";
  }
}
