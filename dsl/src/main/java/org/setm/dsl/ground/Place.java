package org.setm.dsl.ground;

import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.parse.Names;
import org.setm.dsl.program.Declaration;
import org.setm.dsl.program.Program;
import org.setm.dsl.program.Type;
import org.setm.dsl.source.Span;
import org.setm.engine.model.Origin;
import org.setm.engine.model.SetTerm;

/** The part of a model that a variable or a ground constraint comes from. */
public sealed interface Place extends Origin {
  Span span();

  @Override
  default Object group() {
    return span();
  }

  /** One variable of a declaration, with an index for each axis. */
  record OfVariable(Declaration declaration, List<Long> indices) implements Place {
    @Override
    public Span span() {
      return declaration.heading().span();
    }

    public Type type() {
      return declaration.type().leaf();
    }

    public Type indexType(int axis) {
      return declaration.axes().get(axis).indices().type().element();
    }

    /** {@code x[2, ada]}. */
    public String name() {
      String base = Names.write(declaration.name());
      StringJoiner text = new StringJoiner(", ", base + "[", "]").setEmptyValue(base);
      for (int axis = 0; axis < indices.size(); axis++) {
        text.add(ValueText.element(indices.get(axis), indexType(axis)));
      }
      return text.toString();
    }
  }

  /**
   * A variable of a formula or FlatZinc file, or a part of it that must hold, which has no name.
   */
  record InFormula(Span span, @Nullable String name) implements Place {}

  /**
   * One instance of a constraint, with the values of the generators around it.
   *
   * @param uncoverable whether it is the part of a {@code cover} for elements, which the innermost
   *     binding holds, that no set can supply
   * @param family the cases, if it stands for many
   */
  record OfConstraint(
      Program.Condition statement,
      @Nullable Environment bindings,
      boolean uncoverable,
      @Nullable Family family)
      implements Place {
    public OfConstraint(Program.Condition statement, @Nullable Environment bindings) {
      this(statement, bindings, false);
    }

    public OfConstraint(
        Program.Condition statement, @Nullable Environment bindings, boolean uncoverable) {
      this(statement, bindings, uncoverable, null);
    }

    @Override
    public boolean hasCases() {
      return family != null;
    }

    @Override
    public Origin ofCase(List<SetTerm> sets) {
      return family == null ? this : new OfConstraint(statement, family.bindingsOf(sets));
    }

    @Override
    public int positionOf(List<SetTerm> sets) {
      return family == null ? 0 : family.positionOf(sets);
    }

    /** Whether it is the objective, which requires only that it has a value. */
    public boolean isObjective() {
      return statement.isObjective();
    }

    @Override
    public Span span() {
      return statement.span();
    }
  }
}
