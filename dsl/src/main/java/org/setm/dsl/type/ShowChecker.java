package org.setm.dsl.type;

import java.util.ArrayList;
import java.util.List;
import org.setm.dsl.grammar.ast.Binder;
import org.setm.dsl.grammar.ast.Dimension;
import org.setm.dsl.grammar.ast.ShowDecl;
import org.setm.dsl.program.Basic;
import org.setm.dsl.program.Declaration;
import org.setm.dsl.program.Expr;
import org.setm.dsl.program.Form;
import org.setm.dsl.program.Type;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.ProblemException;

/** Types the value of a {@code show}, which is an array if it has indices. */
final class ShowChecker {
  private ShowChecker() {}

  static Expr check(ShowDecl show, ExpressionChecker expressions, Locals outside) {
    String name = "`" + show.getName() + "`";
    List<Declaration.Axis> axes = new ArrayList<>();
    Locals locals = outside;
    for (Dimension dimension : show.getDimensions()) {
      Expr indices =
          VariableChecker.indexSet(expressions.check(dimension.getIndices(), locals), name);
      Binder binder = dimension.getBinder();
      if (binder == null) {
        throw new ProblemException(
            Code.SYNTAX,
            locals.span(dimension),
            "each index of a `show` needs a name for its value to use, as in `i in "
                + indices.span().shortened()
                + "`");
      }
      Type index = indices.type().element();
      locals = expressions.bind(locals, binder, index == Basic.NOTHING ? Basic.INT : index, true);
      axes.add(new Declaration.Axis(locals.find(binder), indices));
    }
    Expect.distinct(
        show.getDimensions().stream().map(one -> one.getBinder()).toList(), locals.syntax());
    Expr entry = expressions.check(show.getBody(), locals);
    return axes.isEmpty()
        ? entry
        : new Expr(
            locals.syntax().nameSpan(show).to(locals.span(show.getBody())),
            VariableChecker.arrayOf(axes, entry.type()),
            entry.constant(),
            new Form.Tabulated(List.copyOf(axes), entry));
  }
}
