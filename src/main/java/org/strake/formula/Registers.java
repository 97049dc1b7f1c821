package org.strake.formula;

/** The values of one run of a program. A register that holds no number has NaN in its place. */
public final class Registers {
  final double[] numbers;
  private final Value[] others;

  Registers(int count) {
    this.numbers = new double[count];
    this.others = new Value[count];
  }

  public Value get(int register) {
    return Double.isNaN(numbers[register]) ? others[register] : Value.of(numbers[register]);
  }

  public void set(int register, Value value) {
    if (value instanceof Value.Numeric numeric) {
      numbers[register] = numeric.number();
    } else {
      numbers[register] = Double.NaN;
      others[register] = value;
    }
  }

  /** How many of two conditions are true. Both are looked at, as in a spreadsheet. */
  int trueOf(int a, int b) {
    return (get(a).isTrue() ? 1 : 0) + (get(b).isTrue() ? 1 : 0);
  }

  void copy(int from, int to) {
    numbers[to] = numbers[from];
    if (Double.isNaN(numbers[from])) {
      others[to] = others[from];
    }
  }
}
