package org.strake.design.common;

import static org.strake.calculation.Basis.ELEVENTH;
import static org.strake.calculation.Basis.THIRTEENTH;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.strake.calculation.Basis;
import org.strake.calculation.Calculator;
import org.strake.calculation.Caption;
import org.strake.calculation.Operands;
import org.strake.calculation.RuleSet;
import org.strake.calculation.Series;
import org.strake.calculation.Term;
import org.strake.calculation.Worksheet;
import org.strake.formula.Value;
import org.strake.tank.Edition;
import org.strake.tank.Field;
import org.strake.tank.InputKey;
import org.strake.tank.Section;
import org.strake.tank.ShellFields;
import org.strake.tank.Tank;
import org.strake.units.UnitSystem;

/** One run of the rules over one tank. Rules reach the inputs only through here. */
public final class Job {
  private final Tank tank;
  private final Calculator calculator;
  private final Lookups lookups;
  private final Map<InputKey<?>, Term> inputs = new HashMap<>();
  private final Set<Ruling> rulings = new LinkedHashSet<>();
  private final Set<String> notChecked = new LinkedHashSet<>();
  private final List<Subject> subjects = new ArrayList<>();

  public Job(Tank tank) {
    Basis newestText = tank.edition() == Edition.ELEVENTH ? ELEVENTH : THIRTEENTH;
    this.tank = tank;
    this.calculator = new Calculator(new RuleSet(tank.units(), newestText));
    this.lookups = new Lookups(calculator, tank.edition());
  }

  public Calculator calculator() {
    return calculator;
  }

  public Lookups lookups() {
    return lookups;
  }

  public UnitSystem units() {
    return tank.units();
  }

  public Edition edition() {
    return tank.edition();
  }

  /** The rule of this job's edition, where the two differ. */
  public <T> T byEdition(T thirteenth, T eleventh) {
    return edition() == Edition.ELEVENTH ? eleventh : thirteenth;
  }

  public boolean has(Section section) {
    return tank.has(section);
  }

  public int rows(Section list) {
    return tank.rows(list);
  }

  /** An input for use in equations; the workbook follows an edit to it. */
  public Term live(Field<?> field) {
    return live(field.once());
  }

  public Term live(InputKey<?> key) {
    return inputs.computeIfAbsent(key, this::term);
  }

  /** An input that decides which equations apply; an edit to it asks for a new run. */
  public <T> T fixed(Field<T> field) {
    return fixedIfGiven(field.once()).orElseThrow();
  }

  public <T> Optional<T> fixedIfGiven(InputKey<T> key) {
    calculator.fix(key.name());
    return tank.find(key);
  }

  /** The stock list, under the symbol {@code stock}. */
  public Operands stock() {
    List<Term> plates = tank.keys(ShellFields.STOCK_PLATE).stream().map(this::live).toList();
    return new Series("the stock list", plates).as("stock");
  }

  public Worksheet worksheet(String name, String title) {
    return calculator.worksheet(name, title);
  }

  public Term publish(String name, Term term) {
    return calculator.publish(name, term);
  }

  /** Applies a ruling, and says so on the sheet. */
  public void rule(Worksheet sheet, Ruling ruling) {
    sheet.note(ruling.text());
    rulings.add(ruling);
  }

  /** Applies a ruling that needs no mention on a sheet. */
  public void rule(Ruling ruling) {
    rulings.add(ruling);
  }

  /** Adds to the Summary's list of what this run did not check. */
  public void notChecked(String what) {
    notChecked.add(what);
  }

  /** Adds a subject's sheet to the package, with the results that the Summary repeats. */
  public void finish(Worksheet sheet, List<Term> headlines) {
    subjects.add(new Subject(sheet.finish(), List.copyOf(headlines)));
  }

  public List<Subject> subjects() {
    return List.copyOf(subjects);
  }

  public List<Ruling> rulings() {
    return List.copyOf(rulings);
  }

  public List<String> notChecked() {
    return List.copyOf(notChecked);
  }

  private Term term(InputKey<?> key) {
    Field<?> field = key.field();
    Value value =
        tank.find(key)
            .map(
                given ->
                    given instanceof Double number ? Value.of(number) : Value.of(tank.spell(key)))
            .orElse(Value.blank());
    return calculator.input(
        new Term.Input(key.name(), field.ifBlank() instanceof Field.Allowed<?>),
        new Caption(field.symbol(), field.kind().quantity(), field.label()),
        value);
  }
}
