package org.setm.dsl.io.flatzinc;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Problems;
import org.setm.dsl.source.Source;
import org.setm.engine.base.Budget;
import org.setm.engine.base.IntSet;
import org.setm.engine.evaluate.Evaluation;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Model;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Term;

/** A FlatZinc file as a ground model, with what it asks to have printed. */
public final class FlatModel {
  /** {@code axes} is empty for a single value. */
  record Output(String name, List<IntSet> axes, List<Term> values) {
    static Optional<Output> of(Item.Declaration declaration, List<Term> values) {
      if (!declaration.isArray()) {
        return Expression.named("output_var", declaration.annotations())
            .map(mark -> new Output(declaration.name(), List.of(), values));
      }
      return Expression.named("output_array", declaration.annotations())
          .map(mark -> new Output(declaration.name(), axesOf(mark), values));
    }

    private static List<IntSet> axesOf(Expression mark) {
      if (mark instanceof Expression.Call call
          && call.arguments().size() == 1
          && call.arguments().get(0) instanceof Expression.Entries axes
          && !axes.entries().isEmpty()
          && axes.entries().stream().allMatch(Expression.Members.class::isInstance)) {
        return axes.entries().stream().map(axis -> ((Expression.Members) axis).members()).toList();
      }
      throw new ProblemException(Code.TYPE, mark.span(), "`output_array` takes a list of ranges");
    }
  }

  private final Model model;
  private final List<Output> outputs;
  private final List<Term> printed;
  private final boolean isNarrowed;

  FlatModel(Model model, List<Output> outputs, boolean isNarrowed) {
    this.model = model;
    this.isNarrowed = isNarrowed;
    this.outputs = outputs;
    printed = Term.closure(outputs.stream().flatMap(one -> one.values.stream()).toList());
  }

  /** Throws a {@link ProblemException} at the first mistake, and adds warnings to the problems. */
  public static FlatModel read(Source source, Problems problems, Budget budget) {
    return new Translation(problems, budget).run(ItemParser.parse(source, budget));
  }

  public Model model() {
    return model;
  }

  /**
   * Whether an integer had to be given bounds, so that the file may have more solutions than the
   * model.
   */
  public boolean isNarrowed() {
    return isNarrowed;
  }

  /** A solution, as the assignments that MiniZinc reads. */
  public String describe(Assignment solution) {
    Evaluation values = new Evaluation(printed, solution);
    StringBuilder text = new StringBuilder();
    for (Output output : outputs) {
      String entries =
          output.values.stream().map(one -> literal(one, values)).collect(Collectors.joining(", "));
      String axes =
          output.axes.stream()
              .map(axis -> (axis.isEmpty() ? "1..0" : axis.min() + ".." + axis.max()) + ", ")
              .collect(Collectors.joining());
      text.append(output.name)
          .append(" = ")
          .append(
              axes.isEmpty()
                  ? entries
                  : "array" + output.axes.size() + "d(" + axes + "[" + entries + "])")
          .append(";\n");
    }
    return text.toString();
  }

  private static String literal(Term term, Evaluation values) {
    if (term instanceof SetTerm set) {
      IntSet members = values.of(set);
      return members.rangeCount() == 1
          ? members.min() + ".." + members.max()
          : Arrays.stream(members.toArray())
              .mapToObj(Long::toString)
              .collect(Collectors.joining(",", "{", "}"));
    }
    return term instanceof IntTerm number
        ? Long.toString(values.of(number))
        : Boolean.toString(values.of((BoolTerm) term));
  }
}
