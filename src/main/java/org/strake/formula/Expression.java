package org.strake.formula;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** A parsed formula. One tree gives the number, the printed equation and the cell formula. */
public sealed interface Expression {

  /** Parses Strake's formula language, which docs/architecture.md describes. */
  static Expression parse(String source) {
    return new Parser(source).parse();
  }

  static Expression of(String text) {
    return new Literal(Value.of(text));
  }

  static Expression of(double number) {
    return new Literal(Value.of(number));
  }

  static Expression call(Builtin function, Expression... arguments) {
    return new Call(function, List.of(arguments));
  }

  /** The value of this expression, given the value of each symbol in it. */
  Value evaluate(Function<String, Value> symbols);

  /** The expressions directly inside this one. */
  default List<Expression> children() {
    return List.of();
  }

  /** The symbols in this expression, in reading order. */
  default Set<String> symbols() {
    Set<String> symbols = new LinkedHashSet<>();
    children().forEach(child -> symbols.addAll(child.symbols()));
    return symbols;
  }

  /** A number or a text. */
  record Literal(Value value) implements Expression {
    @Override
    public Value evaluate(Function<String, Value> symbols) {
      return value;
    }
  }

  /** A name such as {@code S_d}; what follows the underscore prints as a subscript. */
  record Symbol(String name) implements Expression {
    @Override
    public Value evaluate(Function<String, Value> symbols) {
      return symbols.apply(name);
    }

    @Override
    public Set<String> symbols() {
      return Set.of(name);
    }
  }

  /** Parentheses that the author wrote, kept so that the equation prints as the standard has it. */
  record Group(Expression inner) implements Expression {
    @Override
    public Value evaluate(Function<String, Value> symbols) {
      return inner.evaluate(symbols);
    }

    @Override
    public List<Expression> children() {
      return List.of(inner);
    }
  }

  /** A leading minus. */
  record Negation(Expression operand) implements Expression {
    @Override
    public Value evaluate(Function<String, Value> symbols) {
      return Value.of(-operand.evaluate(symbols).number());
    }

    @Override
    public List<Expression> children() {
      return List.of(operand);
    }
  }

  /** Arithmetic or a comparison. */
  record Binary(Expression left, Operator operator, Expression right) implements Expression {
    @Override
    public Value evaluate(Function<String, Value> symbols) {
      return operator.apply(left.evaluate(symbols), right.evaluate(symbols));
    }

    @Override
    public List<Expression> children() {
      return List.of(left, right);
    }
  }

  /** A function with its arguments. */
  record Call(Builtin function, List<Expression> arguments) implements Expression {
    public Call {
      arguments = List.copyOf(arguments);
      if (!function.accepts(arguments.size())) {
        throw new FormulaException(function + " does not take " + arguments.size() + " arguments");
      }
    }

    @Override
    public Value evaluate(Function<String, Value> symbols) {
      return new Arguments(arguments, symbols).apply(function);
    }

    @Override
    public List<Expression> children() {
      return arguments;
    }
  }
}
