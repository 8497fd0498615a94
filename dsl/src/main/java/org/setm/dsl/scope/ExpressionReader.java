package org.setm.dsl.scope;

import java.util.List;
import java.util.function.Consumer;
import org.setm.dsl.parse.Word;
import org.setm.dsl.program.Symbol;

/** Follows the scopes of expressions. Precedence has no bearing on them. */
final class ExpressionReader {
  /** More than the parser accepts. What lies deeper is read without scopes of its own. */
  private static final int DEEPEST = 2100;

  private final Reading in;
  private final List<String> enders;
  private int depth;
  private boolean inBars;

  /** {@code enders} are names elsewhere, but here end an expression, as {@code size} does. */
  ExpressionReader(Reading in, List<String> enders) {
    this.in = in;
    this.enders = enders;
  }

  void expression(Scope scope) {
    read(scope, Slot.OPERAND);
  }

  /** Reads up to the first word that belongs to something around the expression. */
  void read(Scope scope, Slot first) {
    depth++;
    Slot slot = first;
    while (!in.atEnd() && !ends(in.peek(0), slot == Slot.OPERATOR)) {
      slot = step(scope, slot);
    }
    depth--;
  }

  private boolean ends(Word word, boolean afterOperand) {
    return word.closes()
        || word.is(",", ":", "then", "else", "for", "where")
        || (afterOperand && inBars && word.is("|"))
        || (afterOperand && enders.contains(word.text()));
  }

  /** Takes an operand or an operator, and returns what comes next. */
  private Slot step(Scope scope, Slot slot) {
    if (in.peek(0).isName()) {
      in.use(slot, scope);
      if (slot != Slot.OPERATOR) {
        return Slot.OPERATOR;
      }
      in.stumble();
      return Slot.OPERAND;
    }
    Word word = in.take();
    if (depth > DEEPEST) {
      return Slot.OPERAND;
    } else if (word.is(".") && in.peek(0).isName()) {
      in.use(Slot.FIELD, scope);
    } else if (word.is("(") && slot != Slot.OPERATOR) {
      items(scope, ")", inner -> field(inner, slot == Slot.TYPE ? Slot.TYPE : Slot.OPERAND));
    } else if (word.opens()) {
      items(scope, word.is("(") ? ")" : word.is("[") ? "]" : "}", this::expression);
    } else if (word.is("|") && slot != Slot.OPERATOR) {
      enclosed(true, () -> expression(scope));
      in.expect("|");
    } else if (word.is("forall", "∀", "exists", "∃")) {
      body(generators(scope));
    } else if (word.is("let")) {
      let(word, scope);
    } else if (word.is("if")) {
      expression(scope);
      for (String branch : List.of("then", "else")) {
        if (in.expect(branch)) {
          expression(scope);
        }
      }
    } else if (word.kind() != Word.Kind.NUMBER && !word.is("true", "false", "∅")) {
      return Slot.OPERAND;
    }
    return Slot.OPERATOR;
  }

  private void field(Scope scope, Slot slot) {
    Word name = in.peek(0);
    boolean named = name.isName() && in.peek(1).is(":");
    if (named) {
      in.take();
      in.take();
    }
    read(scope, in.typeWords(slot));
    if (named) {
      in.field(name);
    }
  }

  private void items(Scope scope, String closer, Consumer<Scope> item) {
    Scope items = scope.provisional();
    enclosed(
        false,
        () -> {
          item.accept(items);
          while (!in.atEnd() && !in.peek(0).closes()) {
            if (in.accept("for")) {
              items.moveInto(generators(scope));
            } else if (!in.take().is(",")) {
              in.stumble();
            }
            item.accept(items);
          }
        });
    in.expect(closer);
  }

  private void enclosed(boolean byBars, Runnable inside) {
    boolean before = inBars;
    inBars = byBars;
    inside.run();
    inBars = before;
  }

  Scope generators(Scope outer) {
    Scope scope = outer;
    do {
      Word first = in.peek(0);
      List<Word> names = in.patterns();
      read(scope, in.expect("in", "∈") ? Slot.OPERAND : Slot.OPERATOR);
      scope = in.bind(names, Symbol.Kind.GENERATOR, first, scope);
      if (in.accept("where")) {
        expression(scope);
      }
    } while (in.accept(","));
    return scope;
  }

  private void let(Word keyword, Scope scope) {
    List<Word> names = in.patterns();
    read(scope, in.expect("=") ? Slot.OPERAND : Slot.OPERATOR);
    body(in.bind(names, Symbol.Kind.LET, keyword, scope));
  }

  private void body(Scope scope) {
    if (in.expect(":")) {
      expression(scope);
    }
  }
}
