package org.setm.dsl.scope;

import java.util.List;
import java.util.Set;
import org.setm.dsl.parse.Habits;
import org.setm.dsl.parse.Word;
import org.setm.dsl.program.Symbol;

/** Finds what one statement declares, and where its expressions are. */
final class StatementReader {
  private final Reading in;
  private final Set<String> enums;
  private final Word first;
  private ExpressionReader expressions;
  private Scope scope = Scope.empty();

  StatementReader(Reading in, Set<String> enums) {
    this.in = in;
    this.enums = enums;
    this.first = in.peek(0);
    this.expressions = new ExpressionReader(in, first.is("param") ? List.of("default") : List.of());
  }

  void read() {
    if (in.accept("enum")) {
      enumeration();
    } else if (in.accept("param")) {
      param();
    } else if (in.accept("def")) {
      def();
    } else if (in.accept("int", "bool", "real", "set")) {
      variable();
    } else if (in.accept("constraint", "assert") || (isHeading(1) && in.accept("show"))) {
      if (isHeading(0)) {
        name(first.is("show") ? Symbol.Kind.SHOW : Symbol.Kind.LABEL);
        in.take();
      }
      expressions.expression(scope);
    } else if (isNamedGoal()) {
      goal();
    } else if (isShownArray()) {
      in.take();
      name(Symbol.Kind.SHOW);
      dimensions();
      in.expect(":");
    } else if (first.is("data", "include") && in.peek(1).kind() == Word.Kind.STRING) {
      in.take();
    } else if (isEnumVariable()) {
      in.use(Slot.STATEMENT, scope);
      variable();
    } else {
      expressions.read(scope, Slot.STATEMENT);
    }
    expressions.expression(scope);
    while (!in.atEnd()) {
      in.stumble();
      in.take();
      expressions.expression(scope);
    }
  }

  /** {@code prefer} may also be the enum of a variable. */
  private boolean isNamedGoal() {
    Word afterName = in.peek(2);
    return in.peek(1).isName()
        && (first.is("prefer")
            ? !enums.contains("prefer") || afterName.is("for", "weight", "priority", ":")
            : first.is("minimize", "maximize") && afterName.is("priority", ":"));
  }

  /** Up to the colon. The priority does not see the generators. */
  private void goal() {
    in.take();
    name(Symbol.Kind.LABEL);
    ExpressionReader heading = new ExpressionReader(in, List.of("weight", "priority"));
    heading.read(scope, Slot.OPERATOR);
    Scope inside = in.accept("for") ? heading.generators(scope) : scope;
    if (in.accept("weight")) {
      heading.expression(inside);
    }
    if (in.accept("priority")) {
      heading.expression(scope);
    }
    in.expect(":");
    scope = inside;
  }

  private boolean isHeading(int ahead) {
    return in.peek(ahead).isName() && in.peek(ahead + 1).is(":");
  }

  /** Up to its colon, it could also declare a variable of an enum that is called {@code show}. */
  private boolean isShownArray() {
    return first.is("show")
        && in.peek(1).isName()
        && in.peek(2).is("[")
        && (in.peek(in.sentence.after(2)).is(":")
            || (!enums.contains("show") && in.peek(4).is("in", "∈")));
  }

  private boolean isEnumVariable() {
    return first.isName()
        && in.peek(1).isName()
        && (enums.contains(first.name())
            || (Habits.ofType(first.text()).isEmpty() && in.peek(2).is("[", "in", ";", "")));
  }

  private void name(Symbol.Kind kind) {
    if (in.peek(0).isName()) {
      in.declare(in.take(), kind, first, List.of());
    }
  }

  private void enumeration() {
    name(Symbol.Kind.ENUM);
    while (!in.atEnd()) {
      Word word = in.take();
      if (word.isName()) {
        in.declare(word, Symbol.Kind.ENUM_VALUE, word, List.of());
      }
    }
  }

  private void param() {
    name(Symbol.Kind.PARAM);
    dimensions();
    expressions.read(scope, in.accept(":") ? in.typeWords(Slot.TYPE) : Slot.OPERATOR);
    if (in.accept("default")) {
      expressions.expression(scope);
    }
  }

  private void def() {
    if (in.peek(0).isName()) {
      Word name = in.take();
      List<Word> parameters = in.accept("(") ? in.names() : List.of();
      in.accept(")");
      in.declare(name, Symbol.Kind.DEF, first, parameters.stream().map(Word::name).toList());
      scope = in.bind(parameters, Symbol.Kind.DEF_PARAMETER, first, scope);
    }
    expressions.read(scope, Slot.OPERATOR);
  }

  private void variable() {
    name(Symbol.Kind.VARIABLE);
    dimensions();
    expressions =
        new ExpressionReader(in, first.is("set") ? List.of("size", "containing") : List.of());
    expressions.read(scope, in.accept("of") ? Slot.OPERAND : Slot.OPERATOR);
    while (in.accept("size", "containing")) {
      expressions.expression(scope);
    }
  }

  private void dimensions() {
    if (!in.accept("[")) {
      return;
    }
    do {
      Word start = in.peek(0);
      boolean named = start.isName() && in.peek(1).is("in", "∈");
      if (named) {
        in.take();
        in.take();
      }
      expressions.expression(scope);
      scope = in.bind(named ? List.of(start) : List.of(), Symbol.Kind.INDEX, start, scope);
    } while (in.accept(","));
    in.expect("]");
  }
}
