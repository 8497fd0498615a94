package org.setm.dsl.io.flatzinc;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Problems;
import org.setm.dsl.source.Source;
import org.setm.engine.base.Budget;
import org.setm.engine.base.IntSet;
import org.setm.engine.evaluate.Evaluation;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.Constraint;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Model;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Term;
import org.setm.engine.model.Terms;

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
    List<Item> items = ItemParser.parse(source, budget);
    Supplier<ImpliedBounds> implied = Suppliers.memoize(() -> new ImpliedBounds(items, budget));
    try {
      Problems warnings = new Problems();
      FlatModel flat = new Translation(name -> implied.get().of(name), warnings, budget).run(items);
      warnings.toList().forEach(problems::add);
      return flat;
    } catch (ProblemException failure) {
      if (failure.problem().filter(problem -> problem.code() == Code.OVERFLOW).isEmpty()) {
        throw failure;
      }
      // Implied bounds may be too wide to calculate with, where assumed ones still give solutions.
      return new Translation(name -> Optional.empty(), problems, budget).run(items);
    }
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

  /** Whether two solutions might print alike. */
  public boolean hasHiddenVariables() {
    Set<Term> shown =
        outputs.stream().flatMap(one -> one.values.stream()).collect(Collectors.toSet());
    return model.variables().stream().anyMatch(variable -> !shown.contains(variable.term()));
  }

  /** The model without the solutions that print as one of these does. */
  public Model without(Collection<Assignment> solutions) {
    Terms terms =
        Terms.beside(
            Term.closure(Stream.concat(model.terms().stream(), printed.stream()).toList()));
    List<Constraint> nogoods = new ArrayList<>();
    for (Assignment solution : solutions) {
      Evaluation values = new Evaluation(printed, solution);
      List<BoolTerm> same =
          outputs.stream()
              .flatMap(one -> one.values.stream())
              .map(one -> hasValue(terms, one, values))
              .toList();
      nogoods.add(new Constraint(terms.logic().and(same).not(), model.variables().get(0).origin()));
    }
    return model.with(nogoods);
  }

  private static BoolTerm hasValue(Terms terms, Term term, Evaluation values) {
    if (term instanceof SetTerm set) {
      return terms.sets().equal(set, terms.sets().constant(values.of(set)));
    }
    return term instanceof IntTerm number
        ? terms.comparisons().within(number, IntSet.of(values.of(number)))
        : ((BoolTerm) term).is(values.of((BoolTerm) term));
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
