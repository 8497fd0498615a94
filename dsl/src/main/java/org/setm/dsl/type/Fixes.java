package org.setm.dsl.type;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.setm.dsl.parse.Names;
import org.setm.dsl.program.Builtin;
import org.setm.dsl.program.Type;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Span;
import org.setm.dsl.source.Words;

/** The edits that cure common mistakes of names and types. */
final class Fixes {
  /** What other languages call a built-in function. */
  private static final Map<String, List<String>> FOREIGN_FUNCTIONS =
      Map.ofEntries(
          Map.entry("len", List.of("length", "card")),
          Map.entry("size", List.of("card", "length")),
          Map.entry("cardinality", List.of("card")),
          Map.entry("alldiff", List.of("alldifferent")),
          Map.entry("distinct", List.of("alldifferent")),
          Map.entry("all_disjoint", List.of("disjoint")),
          Map.entry("partition_set", List.of("partition")),
          Map.entry("array_union", List.of("union")),
          Map.entry("array_intersect", List.of("inter")),
          Map.entry("intersect", List.of("inter")),
          Map.entry("intersection", List.of("inter")),
          Map.entry("strictly_increasing", List.of("increasing")),
          Map.entry("prod", List.of("product")),
          Map.entry("minimum", List.of("min")),
          Map.entry("maximum", List.of("max")),
          Map.entry("succ", List.of("next")),
          Map.entry("pred", List.of("prev")));

  private static final Map<String, String> ON_SETS =
      Map.of(
          "<", "subset",
          "<=", "subset",
          ">", "superset",
          ">=", "superset",
          "in", "subset",
          "not in", "not subset",
          "+", "union",
          "-", "diff",
          "or", "union",
          "and", "inter");

  private Fixes() {}

  static ProblemException offering(ProblemException failure, List<Problem.Fix> fixes) {
    Problem problem = failure.problem().orElse(null);
    if (problem == null) {
      return failure;
    }
    for (Problem.Fix fix : fixes) {
      problem = problem.offering(fix);
    }
    return new ProblemException(problem);
  }

  static Problem.Fix change(Span span, String replacement) {
    return new Problem.Fix("Change to `" + replacement + "`", span, replacement);
  }

  static List<Problem.Fix> ofName(Span span, String name, Collection<String> known) {
    return Words.nearest(name, known).stream()
        .map(
            word ->
                change(
                    span, word.equals("true") || word.equals("false") ? word : Names.write(word)))
        .toList();
  }

  static List<Problem.Fix> ofFunction(
      Span span, String name, Collection<String> known, Supplier<Type> argument) {
    if (name.equals("bool2int")) {
      return List.of(new Problem.Fix("Remove `bool2int`", span, ""));
    }
    if (FOREIGN_FUNCTIONS.getOrDefault(name, List.of()).contains("card")) {
      Type type = argument.get();
      if (type instanceof Type.SetOf || type instanceof Type.ListOf) {
        return List.of(change(span, type instanceof Type.SetOf ? "card" : "length"));
      }
    }
    return Optional.ofNullable(FOREIGN_FUNCTIONS.get(name))
        .orElseGet(() -> Words.nearest(name, known).stream().toList())
        .stream()
        .map(word -> change(span, Builtin.named(word).isPresent() ? word : Names.write(word)))
        .toList();
  }

  /** For a word of another language that stands where a variable's type would. */
  static List<Problem.Fix> ofType(Span word, Span statement) {
    return switch (word.text().toLowerCase(Locale.ROOT)) {
      case "int", "integer" -> List.of(change(word, "int"));
      case "bool", "boolean" -> List.of(change(word, "bool"));
      case "solve" -> List.of(new Problem.Fix("Remove the statement", statement, ""));
      default -> List.of();
    };
  }

  /** {@code x(1)} for {@code x[1]}. */
  static List<Problem.Fix> ofRoundIndex(Span call, Span name) {
    Span brackets = call.source().span(name.end(), call.end());
    String text = brackets.text().strip();
    return text.startsWith("(") && text.length() > 2
        ? List.of(
            new Problem.Fix(
                "Use square brackets", brackets, "[" + text.substring(1, text.length() - 1) + "]"))
        : List.of();
  }

  /** Calls another function with the operand of {@code f(...)} or {@code |...|}. */
  static List<Problem.Fix> ofCall(Span call, String function) {
    String text = call.text();
    String arguments =
        text.endsWith("|")
            ? "(" + text.substring(1, text.length() - 1) + ")"
            : text.substring(text.indexOf('('));
    return List.of(
        new Problem.Fix(
            "Use `" + function + "`", call, spaced(call, function).stripTrailing() + arguments));
  }

  /** {@code operator} is in ASCII, whatever is {@code written}. */
  static List<Problem.Fix> ofOperator(
      Supplier<Span> written, String operator, Type left, Type right) {
    String meant = null;
    if (right instanceof Type.SetOf && left instanceof Type.SetOf) {
      meant = ON_SETS.get(operator);
    } else if (right instanceof Type.SetOf && left.isElement() && operator.endsWith("subset")) {
      meant = operator.replace("subset", "in");
    }
    if (meant == null) {
      return List.of();
    }
    Span span = written.get();
    String caution =
        operator.equals("<") || operator.equals(">") ? ", which allows equal sets" : "";
    return List.of(
        new Problem.Fix("Change to `" + meant + "`" + caution, span, spaced(span, meant)));
  }

  /** {@code a < b < c} for {@code a < b and b < c}. */
  static List<Problem.Fix> ofChain(Span middle) {
    return List.of(
        new Problem.Fix(
            "Join the comparisons with `and`", middle, middle.text() + " and " + middle.text()));
  }

  /** A word that replaces a sign must not run into its neighbours. */
  private static String spaced(Span span, String word) {
    String text = span.source().text();
    boolean before = span.start() > 0 && needsSpace(text.charAt(span.start() - 1), "([{");
    boolean after = span.end() < text.length() && needsSpace(text.charAt(span.end()), ";");
    return (before ? " " : "") + word + (after ? " " : "");
  }

  private static boolean needsSpace(char neighbour, String unless) {
    return !Character.isWhitespace(neighbour) && unless.indexOf(neighbour) < 0;
  }
}
