package org.setm.dsl.ground;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.parse.Word;
import org.setm.dsl.program.Basic;
import org.setm.dsl.program.Binding;
import org.setm.dsl.program.Expr;
import org.setm.dsl.program.Form;
import org.setm.dsl.program.Operation;
import org.setm.dsl.program.Type;
import org.setm.dsl.source.Span;
import org.setm.engine.model.Term;

/**
 * Writes a phrase as the source has it, with the values of local names filled in: {@code
 * rota[who[k], d + 1]} becomes {@code rota[N03, 11]}. Amounts keep their names, as in {@code
 * need[10, Early]}.
 */
final class PhraseText {
  private static final int LONGEST = 120;
  private static final int LONGEST_VALUE = 40;
  private static final int MOST_ITEMS = 12;

  /** How far arguments are followed out of nested calls. */
  private static final int DEEPEST = 3;

  private record Filling(Span span, String text) {}

  private final GroundModel ground;
  private final Regrounding regrounding;
  private final Phrase whole;

  PhraseText(GroundModel ground, Regrounding regrounding, Phrase whole) {
    this.ground = ground;
    this.regrounding = regrounding;
    this.whole = whole;
  }

  String of(Phrase phrase) {
    return Span.ofText("", of(phrase, 0)).shortened(LONGEST);
  }

  private String of(Phrase phrase, int depth) {
    Span span = phrase.expr().span();
    List<Filling> fillings = new ArrayList<>();
    fill(phrase.expr(), false, phrase.bindings(), depth, fillings);
    fillings.sort(Comparator.comparingInt(one -> one.span.start()));
    StringBuilder text = new StringBuilder();
    int next = span.start();
    for (Filling filling : fillings) {
      if (span.encloses(filling.span) && filling.span.start() >= next) {
        text.append(span.source().text(), next, filling.span.start()).append(filling.text);
        next = filling.span.end();
      }
    }
    return bare(text.append(span.source().text(), next, span.end()).toString());
  }

  private void fill(
      Expr expr, boolean isIndex, @Nullable Environment bindings, int depth, List<Filling> out) {
    Form form = expr.form();
    Optional<String> text = Optional.empty();
    if (form instanceof Form.Local local) {
      text =
          Environment.find(bindings, local.binding())
              .flatMap(value -> constant(value, expr.type()).or(() -> open(value, depth)));
    } else if (expr.constant()
        && expr.isWritten()
        && (form instanceof Form.Field
            || expr.type() instanceof Type.Enumeration
            || (isIndex && expr.type() == Basic.INT))
        && restsOn(expr, bindings)) {
      text = regrounding.of(expr, bindings).flatMap(one -> constant(one.value(), expr.type()));
    }
    if (text.isPresent()) {
      boolean isSigned = text.get().startsWith("-") || text.get().matches("\\d+/\\d+");
      out.add(new Filling(expr.span(), isSigned && !isIndex ? "(" + text.get() + ")" : text.get()));
      return;
    }
    boolean hasIndices =
        form instanceof Form.Index
            || form instanceof Form.Invoke
            || (form instanceof Form.Apply call && call.operation() == Operation.RANGE);
    expr.operands().forEach(operand -> fill(operand, hasIndices, bindings, depth, out));
  }

  /** Whether the expression has local names, and all of them have values. */
  private static boolean restsOn(Expr expr, @Nullable Environment bindings) {
    List<Binding> names = new ArrayList<>();
    addNames(expr, names);
    return !names.isEmpty()
        && names.stream().allMatch(name -> Environment.find(bindings, name).isPresent());
  }

  private static void addNames(Expr expr, List<Binding> names) {
    if (expr.form() instanceof Form.Local local) {
      names.add(local.binding());
    }
    expr.operands().forEach(operand -> addNames(operand, names));
  }

  private static Optional<String> constant(Value value, Type type) {
    return Optional.of(ValueText.of(value, type, MOST_ITEMS))
        .filter(text -> text.length() <= LONGEST_VALUE && !text.contains("..."));
  }

  /** A variable by its name, and any other value by the expression that gave it. */
  private Optional<String> open(Value value, int depth) {
    Term term = Phrase.termOf(value);
    if (term != null && term.unsigned() == term && !(value instanceof Value.OpenRatio)) {
      Optional<Place.OfVariable> variable = ground.placeOf(term);
      if (variable.isPresent()) {
        return variable.map(Place.OfVariable::name);
      }
    }
    return depth >= DEEPEST
        ? Optional.empty()
        : whole
            .all(
                one ->
                    one.value() == value
                        && one.expr().isWritten()
                        && !(one.expr().form() instanceof Form.Local))
            .stream()
            .reduce((outer, inner) -> inner)
            .map(
                one ->
                    isOneThing(one.expr()) ? of(one, depth + 1) : "(" + of(one, depth + 1) + ")");
  }

  private static boolean isOneThing(Expr expr) {
    Form form = expr.form();
    return form instanceof Form.Global
        || form instanceof Form.Index
        || form instanceof Form.Invoke
        || form instanceof Form.Items;
  }

  /** Without comments, and without brackets around the whole. */
  private static String bare(String text) {
    List<Word> words =
        Word.of(text).stream().filter(word -> word.kind() != Word.Kind.COMMENT).toList();
    while (isBracketed(words)) {
      words = words.subList(1, words.size() - 1);
    }
    StringBuilder bare = new StringBuilder();
    for (int i = 0; i < words.size(); i++) {
      bare.append(i > 0 && words.get(i - 1).end() < words.get(i).start() ? " " : "")
          .append(words.get(i).text());
    }
    return bare.toString();
  }

  /** The brackets of a tuple are part of it. */
  private static boolean isBracketed(List<Word> words) {
    int depth = 0;
    for (int i = 0; i < words.size(); i++) {
      depth += words.get(i).opens() ? 1 : words.get(i).closes() ? -1 : 0;
      if (depth == 0 || (depth == 1 && words.get(i).is(","))) {
        return i > 0 && i == words.size() - 1 && words.get(0).is("(");
      }
    }
    return false;
  }
}
