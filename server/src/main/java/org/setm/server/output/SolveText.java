package org.setm.server.output;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.analysis.Solving;
import org.setm.dsl.ground.Value;
import org.setm.dsl.ground.ValueText;
import org.setm.dsl.parse.Names;
import org.setm.dsl.program.Type;
import org.setm.dsl.report.Score;
import org.setm.dsl.report.Solutions;
import org.setm.engine.plan.Outcome;

/** Solutions as readable text: {@code name = value;} lines, and comments. */
public final class SolveText {
  private static final int WIDTH = 96;
  private static final int LONGEST_PLAIN_FRACTION = 5;
  private static final int WHOLE = Integer.MAX_VALUE;

  private SolveText() {}

  public static String solution(List<Solutions.Entry> entries) {
    StringBuilder text = new StringBuilder();
    for (Solutions.Entry entry : entries) {
      Value value = entry.value();
      text.append(Names.write(entry.name()))
          .append(" = ")
          .append(value == null ? "undefined" : layout(value, entry.type(), ""))
          .append(";\n");
    }
    return text.toString();
  }

  /** How the search ended, in a sentence. {@code limit} is the number of solutions asked for. */
  public static String summary(Solving solving, long limit) {
    Outcome outcome = solving.outcome();
    String time = String.format(Locale.ROOT, " (%.2f s)", solving.seconds());
    String found = outcome.count() + (outcome.count() == 1 ? " solution" : " solutions");
    String cut =
        outcome.nonlinear() != null
            ? ", as a product of reals has no fixed factor"
            : !outcome.stopped()
                ? ", as the engines have given up"
                : solving.wasCancelled()
                    ? " before the search was stopped"
                    : " within the time limit";
    Score score = solving.score();
    return switch (outcome.status()) {
          case UNSATISFIABLE ->
              outcome.refutation() != null
                  ? "No solution: reduction finds a contradiction"
                  : "No solution";
          case UNKNOWN -> "No answer" + cut;
          case OPTIMAL ->
              (solving.changes() == null ? "Optimal: " : "Optimal among the nearest: ")
                  + requireNonNull(score).each(level -> readable(level.objective()))
                  + (limit == 1
                      ? ""
                      : outcome.complete()
                          ? ", with exactly " + found
                          : ", with at least " + found);
          case UNBOUNDED ->
              "Unbounded"
                  + inPriority(requireNonNull(score))
                  + ": each solution is beaten by another, without limit";
          case UNATTAINED ->
              "Unattained"
                  + inPriority(requireNonNull(score))
                  + ": solutions come as near to "
                  + readable(score.current().standing().bound())
                  + " as you like, but none reaches it; this one has "
                  + readable(score.current().standing().objective());
          case SATISFIABLE ->
              score != null
                  ? "Not proved optimal" + cut + ": " + score.text()
                  : outcome.complete()
                      ? "Exactly " + found + (solving.changes() == null ? "" : " this near")
                      : "Found "
                          + found
                          + (outcome.count() < limit ? cut : "")
                          + "; there may be more";
        }
        + time;
  }

  private static String inPriority(Score score) {
    return score.isRanked() ? " in priority " + score.current().priority().number() : "";
  }

  /** A long fraction comes with its first digits. */
  private static String readable(@Nullable BigFraction value) {
    String exact = ValueText.decimal(requireNonNull(value));
    return exact.length() <= LONGEST_PLAIN_FRACTION || !exact.contains("/")
        ? exact
        : exact
            + ", about "
            + new BigDecimal(value.getNumerator())
                .divide(new BigDecimal(value.getDenominator()), MathContext.DECIMAL32)
                .toPlainString();
  }

  /** A table has a row on each line, and so has any other list that is too long for one. */
  private static String layout(Value value, Type type, String indent) {
    if (!(value instanceof Value.Array array) || array.entries().isEmpty()) {
      return ValueText.of(value, type, WHOLE);
    }
    String inner = indent + "  ";
    if (type.element() instanceof Type.TupleOf tuple) {
      return "[\n"
          + inner
          + String.join(",\n" + inner, TupleRows.of(array, type, tuple))
          + "\n"
          + indent
          + "]";
    }
    List<String> items =
        ValueText.entries(array, type, WHOLE, entry -> layout(entry, type.element(), inner));
    boolean isTable = type.element() instanceof Type.ListOf;
    if (!isTable
        && items.stream().mapToLong(item -> item.length() + 2).sum() + indent.length() <= WIDTH) {
      return "[" + String.join(", ", items) + "]";
    }
    boolean fill = !isTable && !type.element().isSet();
    StringBuilder text = new StringBuilder("[");
    int lineStart = -WIDTH;
    for (String item : items) {
      if (fill && text.length() - lineStart + item.length() < WIDTH) {
        text.append(' ');
      } else {
        lineStart = text.length();
        text.append('\n').append(inner);
      }
      text.append(item).append(',');
    }
    return text.substring(0, text.length() - 1) + "\n" + indent + "]";
  }
}
