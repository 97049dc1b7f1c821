package org.strake.calculation;

import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.strake.formula.Assembler;
import org.strake.formula.Expression;
import org.strake.formula.FormulaException;
import org.strake.formula.Program;
import org.strake.formula.Registers;
import org.strake.formula.Value;

/**
 * A recorded calculation, run again for other inputs with recording off. It follows a change just
 * as a package follows an edit, and like a package it knows when it cannot. It serves one thread.
 */
public final class Replay {
  private static final Expression SILENT = Expression.parse("alarm = ''");

  private final Assembler assembler = new Assembler();
  private final IdentityHashMap<Operand, Integer> placed = new IdentityHashMap<>();
  private final Map<String, Integer> variables = new HashMap<>();
  private final List<Value> recorded;
  private final int[] inputs;
  private final BitSet frozen = new BitSet();
  private final BitSet needed = new BitSet();
  private final int[] outputs;
  private final Program program;
  private final Registers registers;

  /**
   * Compiles the terms that some results rest on.
   *
   * @param names the inputs that may change
   * @param recorded the values that they had
   */
  public Replay(Reach reach, List<String> names, List<Value> recorded, List<Term> results) {
    this.recorded = List.copyOf(recorded);
    this.inputs = new int[names.size()];
    for (int i = 0; i < inputs.length; i++) {
      String name = names.get(i);
      inputs[i] = assembler.variable();
      frozen.set(i, reach.fixed().contains(name));
      needed.set(i, reach.needed().contains(name));
      if (!frozen.get(i)) {
        variables.put(name, inputs[i]);
      }
    }
    for (Term alarm : reach.alarms().terms()) {
      int register = place(alarm);
      assembler.require(assembler.add(SILENT, symbol -> register));
    }
    this.outputs = results.stream().mapToInt(this::place).toArray();
    this.program = assembler.finish();
    this.registers = program.registers();
    placed.clear();
  }

  /** Works the results out for these values, or returns false if that needs a new recording. */
  public boolean follow(List<Value> values) {
    for (int i = 0; i < inputs.length; i++) {
      Value value = values.get(i);
      if (frozen.get(i)
          ? !value.equals(recorded.get(i))
          : needed.get(i) && value instanceof Value.Blank) {
        return false;
      }
      registers.set(inputs[i], value);
    }
    try {
      return program.run(registers);
    } catch (FormulaException beyondTheseEquations) {
      return false;
    }
  }

  /** A result of the last values that it followed. */
  public Value result(int index) {
    return registers.get(outputs[index]);
  }

  private int place(Operand operand) {
    Integer register = placed.get(operand);
    if (register == null) {
      register = assemble(operand);
      placed.put(operand, register);
    }
    return register;
  }

  private int assemble(Operand operand) {
    if (operand instanceof Series series) {
      return assembler.range(series.terms().stream().map(this::place).toList());
    }
    if (operand instanceof Grid grid) {
      return assembler.range(grid.columns().stream().map(this::place).toList());
    }
    Term term = (Term) operand;
    if (term.origin() instanceof Term.Input input && variables.containsKey(input.name())) {
      return variables.get(input.name());
    }
    if (term.origin() instanceof Term.Computed computed) {
      // Operands go first, so that none is worked out only within a branch.
      boolean varies = false;
      for (Operand each : computed.operands().all()) {
        varies |= !assembler.isConstant(place(each));
      }
      if (varies) {
        return assembler.add(
            computed.expression(), symbol -> place(computed.operands().get(symbol)));
      }
    }
    return assembler.constant(term.value());
  }
}
