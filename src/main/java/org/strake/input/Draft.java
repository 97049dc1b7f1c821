package org.strake.input;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.strake.tank.Field;
import org.strake.tank.InputKey;
import org.strake.tank.Kind;
import org.strake.tank.Placeholder;
import org.strake.tank.Section;
import org.strake.tank.Tank;
import org.strake.units.UnitSystem;

/** The entries of a data sheet as a reader found them. */
public final class Draft {

  /**
   * One entry.
   *
   * @param unit the unit written beside it, or empty
   */
  public record Entry(String place, Typed content, String unit) {}

  private final Function<InputKey<?>, String> placeOfMissing;
  private final Map<InputKey<?>, Entry> entries = new HashMap<>();
  private final Map<Section, Integer> rowCounts = new EnumMap<>(Section.class);
  private final Set<Section> optionalSections = EnumSet.noneOf(Section.class);
  private final List<Problem> problems = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  /** An empty draft; the function says where an entry that the file lacks would belong. */
  public Draft(Function<InputKey<?>, String> placeOfMissing) {
    this.placeOfMissing = placeOfMissing;
  }

  /** Adds an entry. One that has a value brings its section into scope. */
  public void put(InputKey<?> key, Entry entry) {
    entries.put(key, entry);
    if (!entry.content().isBlank()
        && (key.field().isRecordedOnly() || placeholder(key).isEmpty())) {
      open(key.field().section());
    }
  }

  /** Brings a section into scope, with those that it lies in. */
  public void open(Section section) {
    for (Section outer : Section.values()) {
      if (outer.isOptional() && outer.contains(section)) {
        optionalSections.add(outer);
      }
    }
  }

  /** Adds a row to a list and returns its number. */
  public int addRow(Section list) {
    open(list);
    return rowCounts.merge(list, 1, Integer::sum);
  }

  public void refuse(String place, String complaint, String remedy) {
    problems.add(new Problem(place, complaint, remedy));
  }

  public void warn(String warning) {
    warnings.add(warning);
  }

  public Entry entry(InputKey<?> key) {
    Entry entry = entries.get(key);
    return entry != null ? entry : new Entry(placeOfMissing.apply(key), Typed.blank(), "");
  }

  /** The option that a field of choices names, if it names one. */
  public <T> Optional<T> choice(Field<T> field) {
    return ((Kind.Choice<T>) field.kind()).find(entry(field.once()).content().text());
  }

  Optional<Placeholder> placeholder(InputKey<?> key) {
    Entry entry = entries.get(key);
    return entry != null && entry.content() instanceof Typed.Text words
        ? Placeholder.spelled(words.text())
        : Optional.empty();
  }

  /** The sections and rows of this draft, as a tank without values. */
  public Tank outline(UnitSystem units) {
    return new Tank(units, Map.of(), rowCounts, optionalSections, Set.of());
  }

  public List<Problem> problems() {
    return List.copyOf(problems);
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }
}
