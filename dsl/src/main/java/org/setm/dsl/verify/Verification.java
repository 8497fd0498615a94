package org.setm.dsl.verify;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.setm.dsl.ground.GroundModel;
import org.setm.dsl.ground.Grounder;
import org.setm.dsl.ground.Place;
import org.setm.dsl.ground.ValueText;
import org.setm.dsl.io.data.Datum;
import org.setm.dsl.io.data.JsonData;
import org.setm.dsl.program.Program;
import org.setm.dsl.program.Type;
import org.setm.dsl.report.ConflictReport;
import org.setm.dsl.report.TermText;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.Span;
import org.setm.dsl.source.Words;
import org.setm.engine.base.Budget;
import org.setm.engine.base.IntSet;
import org.setm.engine.evaluate.Verdict;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.Constraint;
import org.setm.engine.model.RealTerm;
import org.setm.engine.model.SetOp;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Term;
import org.setm.engine.model.Variable;

/**
 * What a file of values breaks.
 *
 * @param solutions how many solutions the file holds
 * @param broken one for each declaration or constraint that a solution breaks
 */
public record Verification(int solutions, List<Breach> broken) {
  /**
   * A broken statement, told by its first broken instance.
   *
   * @param solution which solution of the file, from 1
   */
  public record Breach(int solution, Place place, Problem problem) {}

  /**
   * Checks a file that holds one entry of {@code solutions}, or the whole output of {@code solve}.
   *
   * @throws ProblemException if the file does not give each variable a value of its shape
   */
  public static Verification of(Program program, GroundModel ground, Source file) {
    Datum.Table table = JsonData.read(file, Span.ofName(file.name()));
    List<Datum> solutions = solutionsIn(table, ground);
    List<Breach> broken = new ArrayList<>();
    for (int i = 0; i < solutions.size(); i++) {
      if (!(solutions.get(i) instanceof Datum.Table solution)) {
        throw solutions.get(i).unlike("solutions", "an object");
      }
      broken.addAll(check(program, ground, SolutionReader.read(solution, ground), i + 1));
    }
    return new Verification(solutions.size(), broken);
  }

  private static List<Datum> solutionsIn(Datum.Table table, GroundModel ground) {
    return solutionsIn(
        table,
        ground.values().keySet().stream()
            .noneMatch(one -> one.isVariable() && one.name().equals("solutions")));
  }

  /** {@code nameIsFree} says that no variable is called {@code solutions}. */
  static List<Datum> solutionsIn(Datum.Table table, boolean nameIsFree) {
    boolean isOutputOfSolve =
        table.get("status").orElse(null) instanceof Datum.Text
            && table.get("stats").orElse(null) instanceof Datum.Table stats
            && stats.get("clauses").isPresent();
    if ((isOutputOfSolve || nameIsFree)
        && table.get("solutions").orElse(null) instanceof Datum.Sequence list
        && (isOutputOfSolve || list.items().stream().anyMatch(Datum.Table.class::isInstance))) {
      if (list.items().isEmpty()) {
        throw new ProblemException(Code.DATA, list.span(), "this file holds no solution to check");
      }
      return list.items();
    }
    return List.of(table);
  }

  private static String fault(Term variable, IntSet value, Type type) {
    if (!(variable.op() instanceof SetOp.Unknown set)) {
      return "cannot be " + ValueText.element(value.min(), type);
    }
    IntSet stray = value.minus(set.declared().upper());
    IntSet missing = set.declared().lower().minus(value);
    if (stray.isEmpty() && missing.isEmpty()) {
      return "cannot have " + Words.count(value.size(), "member", "members");
    }
    return (stray.isEmpty() ? "lacks " : "cannot hold ")
        + ValueText.element((stray.isEmpty() ? missing : stray).min(), type.element());
  }

  private static List<Breach> check(
      Program program, GroundModel ground, Assignment values, int number) {
    Verdict verdict = Verdict.on(ground.model(), values);
    Map<Span, List<Place>> byStatement = new LinkedHashMap<>();
    Map<Place, String> details = new HashMap<>();
    Map<Integer, IntSet> allowances = new HashMap<>();
    for (Variable variable : verdict.outOfBounds()) {
      Place.OfVariable place = (Place.OfVariable) variable.origin();
      byStatement.computeIfAbsent(place.span(), span -> new ArrayList<>()).add(place);
      if (variable.term() instanceof RealTerm) {
        details.put(
            place,
            ": `"
                + TermText.name(place)
                + "` cannot be "
                + ValueText.fraction(values.real(variable.index())));
        continue;
      }
      IntSet value =
          variable.term() instanceof SetTerm
              ? values.set(variable.index())
              : IntSet.of(values.number(variable.index()));
      allowances.put(variable.index(), value);
      details.put(
          place, ": `" + TermText.name(place) + "` " + fault(variable.term(), value, place.type()));
    }
    if (!allowances.isEmpty()) {
      verdict =
          Verdict.on(Grounder.ground(program, allowances, Budget.unlimited()).model(), values);
    }
    for (Constraint constraint : verdict.broken()) {
      Place place = (Place) constraint.origin();
      byStatement.computeIfAbsent(place.span(), span -> new ArrayList<>()).add(place);
    }
    List<Breach> broken = new ArrayList<>();
    for (List<Place> places : byStatement.values()) {
      Place first = places.get(0);
      String detail =
          first instanceof Place.OfConstraint constraint
              ? ValueText.when(constraint.bindings())
              : details.get(first);
      String more = Words.otherCases(places.size());
      broken.add(
          new Breach(
              number,
              first,
              new Problem(
                  Code.BROKEN,
                  first.span(),
                  ConflictReport.subject(first)
                      + " does not "
                      + ConflictReport.verb(first)
                      + detail
                      + more)));
    }
    return broken;
  }
}
