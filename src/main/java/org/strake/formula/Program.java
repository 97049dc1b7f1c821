package org.strake.formula;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;

/**
 * Many expressions, flattened into instructions over registers. It gives the same bits as {@link
 * Expression#evaluate}, without a look-up or an object for each number.
 */
public final class Program {
  /** An instruction; {@link Opcode} says what the numbers mean. */
  record Instruction(Opcode opcode, int target, int a, int b) {}

  /** Work that has no instruction of its own, and the registers that it takes. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Call(Function<IntFunction<Value>, Value> function, int[] registers) {}

  private final Instruction[] code;
  private final List<Call> calls;
  private final List<Value> initial;

  Program(List<Instruction> code, List<Call> calls, List<Value> initial) {
    this.code = code.toArray(Instruction[]::new);
    this.calls = List.copyOf(calls);
    this.initial = List.copyOf(initial);
  }

  /** Fresh registers, for the use of one thread. */
  public Registers registers() {
    Registers registers = new Registers(initial.size());
    for (int register = 0; register < initial.size(); register++) {
      registers.set(register, initial.get(register));
    }
    return registers;
  }

  /** Runs to the end and returns true, unless a requirement is not met. */
  public boolean run(Registers registers) {
    double[] n = registers.numbers;
    int next = 0;
    while (next < code.length) {
      Instruction at = code[next++];
      switch (at.opcode) {
        case ADD -> n[at.target] = finite(Decimals.subtract(n[at.a], -n[at.b]));
        case SUBTRACT -> n[at.target] = finite(Decimals.subtract(n[at.a], n[at.b]));
        case MULTIPLY -> n[at.target] = finite(n[at.a] * n[at.b]);
        case DIVIDE -> n[at.target] = finite(n[at.a] / n[at.b]);
        case POWER -> n[at.target] = finite(Math.pow(finite(n[at.a]), n[at.b]));
        case ROOT -> n[at.target] = finite(Math.sqrt(n[at.a]));
        case LEAST -> n[at.target] = finite(Math.min(n[at.a], n[at.b]));
        case GREATEST -> n[at.target] = finite(Math.max(n[at.a], n[at.b]));
        case BOTH -> registers.set(at.target, Value.of(registers.trueOf(at.a, at.b) == 2));
        case EITHER -> registers.set(at.target, Value.of(registers.trueOf(at.a, at.b) > 0));
        case COPY -> registers.copy(at.a, at.target);
        case CALL -> registers.set(at.target, call(calls.get(at.a), registers));
        case JUMP -> next = at.target;
        case UNLESS_LESS -> next = order(n[at.a], n[at.b]) < 0 ? next : at.target;
        case UNLESS_AT_MOST -> next = order(n[at.a], n[at.b]) <= 0 ? next : at.target;
        case UNLESS_SAME ->
            next = Operator.same(registers.get(at.a), registers.get(at.b)) ? next : at.target;
        case UNLESS_TRUE -> next = registers.get(at.a).isTrue() ? next : at.target;
        case UNLESS_NUMBER -> next = Double.isNaN(n[at.a]) ? at.target : next;
        case REQUIRE -> {
          if (!registers.get(at.a).isTrue()) {
            return false;
          }
        }
      }
    }
    return true;
  }

  private static Value call(Call call, Registers registers) {
    return call.function().apply(index -> registers.get(call.registers()[index]));
  }

  private static int order(double a, double b) {
    return Decimals.compare(finite(a), finite(b));
  }

  /** Words in a register read as NaN, so this also catches arithmetic on them. */
  private static double finite(double number) {
    if (!Double.isFinite(number)) {
      throw new FormulaException("the result is " + number);
    }
    return number;
  }
}
