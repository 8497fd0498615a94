package org.setm.dsl.verify;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.setm.dsl.ground.Place;
import org.setm.dsl.io.data.Datum;
import org.setm.dsl.io.data.JsonData;
import org.setm.dsl.io.formula.Formula;
import org.setm.dsl.io.plan.JsonPlans;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.Span;
import org.setm.dsl.source.Words;
import org.setm.engine.evaluate.Verdict;
import org.setm.engine.model.Assignment;

/** Checks a file of values against a formula. */
public final class FormulaVerification {
  private final Formula formula;
  private final Map<String, Integer> indices = new HashMap<>();

  private FormulaVerification(Formula formula) {
    this.formula = formula;
    formula.names().forEach(name -> indices.put(name, indices.size()));
  }

  /**
   * Each solution that fails has one breach, at the first clause or conjunct that it breaks.
   *
   * @throws ProblemException if the file does not give each variable a Boolean
   */
  public static Verification of(Formula formula, Source file) {
    FormulaVerification verification = new FormulaVerification(formula);
    List<Datum.Table> solutions =
        JsonPlans.solutionsIn(
            JsonData.read(file, Span.ofName(file.name())), !formula.names().contains("solutions"));
    List<Verification.Breach> broken = new ArrayList<>();
    for (int i = 0; i < solutions.size(); i++) {
      verification.check(solutions.get(i), i + 1).ifPresent(broken::add);
    }
    return new Verification(solutions.size(), broken, 0, true, null);
  }

  private Optional<Verification.Breach> check(Datum.Table solution, int number) {
    List<Place> places =
        Verdict.on(formula.model(), values(solution)).broken().stream()
            .map(constraint -> (Place) constraint.origin())
            .distinct()
            .toList();
    if (places.isEmpty()) {
      return Optional.empty();
    }
    Place first = places.get(0);
    String message =
        first.span().quoted()
            + " does not hold"
            + (places.size() == 1
                ? ""
                : ", nor " + Words.count(places.size() - 1L, "later part", "later parts"));
    return Optional.of(
        new Verification.Breach(
            number, first, new Problem(Code.BROKEN, first.span(), message), List.of()));
  }

  private Assignment values(Datum.Table solution) {
    Assignment values = formula.model().newAssignment();
    BitSet given = new BitSet();
    for (Datum.Field field : solution.fields()) {
      String name = field.key().value();
      Integer index = indices.get(name);
      if (index == null) {
        throw new ProblemException(
            Code.DATA,
            field.key().span(),
            "the formula has no variable `" + name + "`" + Words.suggestion(name, formula.names()));
      }
      if (!(field.value() instanceof Datum.Flag flag)) {
        throw field.value().unlike(name, "a Boolean");
      }
      values.put(index, flag.value() ? 1 : 0);
      given.set(index);
    }
    int missing = given.nextClearBit(0);
    if (missing < indices.size()) {
      throw new ProblemException(
          Code.DATA,
          solution.span(),
          "this solution has no value for `" + formula.names().get(missing) + "`");
    }
    return values;
  }
}
