package org.setm.dsl.type;

import java.util.Optional;
import java.util.Set;
import org.setm.dsl.grammar.ast.Chain;
import org.setm.dsl.grammar.ast.Expression;
import org.setm.dsl.grammar.ast.Not;
import org.setm.dsl.parse.Word;
import org.setm.dsl.program.Basic;
import org.setm.dsl.program.Expr;
import org.setm.dsl.program.Form;
import org.setm.dsl.program.Operation;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.Span;

/** MiniZinc's implication {@code a <- b}, which is read here as {@code a < -b}. */
final class LeftArrows {
  private static final Set<String> TIGHTER = Set.of("and", "∧", "or", "∨", "xor");
  private static final Set<String> IMPLIES = Set.of("->", "→");

  private LeftArrows() {}

  /** For a {@code <} after a condition. The formatter keeps every {@code <-} that this warns of. */
  static Optional<Problem> warning(Chain less, Expr right, Locals locals) {
    String text = right.span().source().text();
    int arrow = right.span().start() - 1;
    if (!text.startsWith("<-", arrow) || Character.isDigit(text.charAt(arrow + 2))) {
      return Optional.empty();
    }
    Problem problem =
        new Problem(
            Code.LOOKALIKE,
            locals.span(less),
            "`a <- b` is read as `a < -b`; for an implication, write `b -> a`");
    boolean ofCondition =
        right.form() instanceof Form.Apply minus
            && minus.operation() == Operation.NEGATE
            && minus.operands().get(0).type() == Basic.BOOL;
    return Optional.of(ofCondition ? problem.offering(turned(less, arrow, locals)) : problem);
  }

  /** Each side reaches as far as that of an implication does. */
  private static Problem.Fix turned(Chain less, int arrow, Locals locals) {
    Expression whole = less;
    while (whole.eContainer() instanceof Not || isOperandOf(whole, TIGHTER)) {
      whole = (Expression) whole.eContainer();
    }
    Span span = locals.span(whole);
    String conclusion = trimmed(span.source().span(span.start(), arrow));
    String premise = trimmed(span.source().span(arrow + 2, span.end()));
    if (Word.of(premise).stream()
        .anyMatch(one -> one.is("forall", "∀", "exists", "∃", "let", "if"))) {
      premise = "(" + premise + ")";
    }
    String turned = premise + " -> " + conclusion;
    if (isOperandOf(whole, IMPLIES)) {
      turned = "(" + turned + ")";
    }
    return new Problem.Fix("Turn it round, with `->`", span, turned);
  }

  private static boolean isOperandOf(Expression node, Set<String> operators) {
    return node.eContainer() instanceof Chain chain
        && operators.contains(chain.getOperators().get(0));
  }

  /** A line break stays, as it may end a comment. */
  private static String trimmed(Span span) {
    return span.text().replaceAll("^[ \t]+|[ \t]+\\z", "");
  }
}
