package org.setm.dsl.io.flatzinc;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.Span;
import org.setm.dsl.source.Words;
import org.setm.engine.base.Budget;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.End;

/** The grammar of FlatZinc. It stops at the first mistake. */
final class ItemParser {
  private static final int MAX_NESTING = 1000;
  private static final Pattern NAME = Pattern.compile("[A-Za-z_]\\w*");
  private static final Pattern WHOLE =
      Pattern.compile("([-+]?)(?:0x(\\p{XDigit}+)|0o([0-7]+)|(\\d+))");
  private static final Pattern OTHER = Pattern.compile("[-+]?\\d.*|\".+");

  private final Scanner in;
  private final Budget budget;
  private int depth;

  private ItemParser(Source source, Budget budget) {
    in = new Scanner(source);
    this.budget = budget;
  }

  /** The last item, and only that, says what to solve. */
  static List<Item> parse(Source source, Budget budget) {
    return new ItemParser(source, budget).items();
  }

  private List<Item> items() {
    List<Item> items = new ArrayList<>();
    for (Span start = in.peek(); !in.skips("solve"); start = in.peek()) {
      if (in.skips("predicate")) {
        while (!in.peek().text().equals(";") && !in.peek().text().isEmpty()) {
          in.take();
        }
      } else if (in.skips("constraint")) {
        Span name = name();
        in.expect("(");
        items.add(new Item.Constraint(new Expression.Call(name, until(")")), annotations()));
      } else if (start.text().isEmpty()) {
        throw in.expected("a `solve` item");
      } else {
        items.add(declaration());
      }
      in.expect(";");
    }
    annotations();
    Span goal = in.peek();
    End best = in.skips("minimize") ? End.LEAST : in.skips("maximize") ? End.GREATEST : null;
    if (best == null) {
      in.expect("satisfy");
    }
    items.add(new Item.Solve(goal, best, best == null ? null : expression()));
    in.expect(";");
    if (!in.peek().text().isEmpty()) {
      throw in.expected("nothing after the `solve` item");
    }
    return items;
  }

  private Item.Declaration declaration() {
    boolean isArray = in.skips("array");
    if (isArray) {
      in.expect("[");
      expression();
      in.expect("]");
      in.expect("of");
    }
    boolean isVariable = in.skips("var");
    boolean isSet = in.skips("set");
    if (isSet) {
      in.expect("of");
    }
    Item.Kind kind = isSet ? Item.Kind.SET : Item.Kind.INT;
    Expression type = expression();
    String word = type.span().text();
    if (word.equals("float") || type instanceof Expression.Other) {
      kind = Item.Kind.FLOAT;
    } else if (word.equals("bool") && !isSet) {
      kind = Item.Kind.BOOL;
    } else if (!word.equals("int") && !(type instanceof Expression.Members)) {
      throw new ProblemException(
          Code.SYNTAX, type.span(), "expected a FlatZinc type, but found " + type.span().quoted());
    }
    in.expect(":");
    Span name = name();
    List<Expression> annotations = annotations();
    return new Item.Declaration(
        name,
        name.text(),
        isVariable,
        isArray,
        kind,
        type instanceof Expression.Members set ? set.members() : null,
        annotations,
        in.skips("=") ? expression() : null);
  }

  private List<Expression> annotations() {
    List<Expression> annotations = new ArrayList<>();
    while (in.skips("::")) {
      annotations.add(expression());
    }
    return annotations;
  }

  private Expression expression() {
    budget.tick();
    Span start = in.peek();
    if (in.skips("[")) {
      return new Expression.Entries(start, until("]"));
    } else if (in.skips("{")) {
      List<Expression> members = until("}");
      return members.stream().allMatch(Expression.Whole.class::isInstance)
          ? new Expression.Members(
              start,
              IntSet.of(
                  members.stream().mapToLong(one -> ((Expression.Whole) one).value()).toArray()))
          : new Expression.Other(start);
    } else if (NAME.matcher(start.text()).matches()) {
      in.take();
      return in.skips("(") ? new Expression.Call(start, until(")")) : new Expression.Name(start);
    }
    Expression first = literal();
    if (!in.skips("..")) {
      return first;
    }
    Expression last = literal();
    Span range = start.to(last.span());
    return (first instanceof Expression.Whole low && last instanceof Expression.Whole high)
        ? new Expression.Members(range, IntSet.range(low.value(), high.value()))
        : new Expression.Other(range);
  }

  private Expression literal() {
    Span token = in.peek();
    Matcher whole = WHOLE.matcher(token.text());
    if (!OTHER.matcher(token.text()).matches()) {
      throw in.expected("a value");
    } else if (!whole.matches()) {
      return new Expression.Other(in.take());
    }
    int form = whole.group(2) != null ? 2 : whole.group(3) != null ? 3 : 4;
    try {
      return new Expression.Whole(
          in.take(),
          Long.parseLong(whole.group(1) + whole.group(form), form == 2 ? 16 : form == 3 ? 8 : 10));
    } catch (NumberFormatException tooLong) {
      throw new ProblemException(Code.OVERFLOW, token, token.quoted() + " overflows 64 bits");
    }
  }

  private List<Expression> until(String closer) {
    if (++depth > MAX_NESTING) {
      throw new ProblemException(
          Code.TOO_LARGE,
          in.peek(),
          "this is nested more than " + Words.number(MAX_NESTING) + " levels deep");
    }
    List<Expression> entries = new ArrayList<>();
    while (!in.skips(closer)) {
      entries.add(expression());
      if (!in.skips(",") && !in.peek().text().equals(closer)) {
        throw in.expected("`,` or `" + closer + "`");
      }
    }
    depth--;
    return entries;
  }

  private Span name() {
    if (!NAME.matcher(in.peek().text()).matches()) {
      throw in.expected("a name");
    }
    return in.take();
  }
}
