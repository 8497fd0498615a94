package org.setm.engine.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.Constraint;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Model;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Term;
import org.setm.engine.model.Terms;
import org.setm.engine.reduce.Bounds;

/**
 * One of several parts that share a model's solutions out among them. The split depends on the
 * model alone, so runs on different machines agree.
 *
 * @param number from 1
 */
public record Part(int number, int count) {
  public static final Part WHOLE = new Part(1, 1);
  public static final int MOST = 10_000;

  /** Each part gets about two to this power of the cases, which evens their sizes out. */
  private static final int SPARE_QUESTIONS = 3;

  /** The model with this part's solutions alone. Nothing, if the part is plainly empty. */
  public Optional<Model> of(Model model, Bounds bounds) {
    int wanted = Integer.SIZE - Integer.numberOfLeadingZeros(count - 1) + SPARE_QUESTIONS;
    Terms terms = Terms.beside(model);
    List<BoolTerm> questions = new ArrayList<>();
    for (int depth = 0; depth < wanted; depth++) {
      for (int i = 0; i < model.variables().size() && questions.size() < wanted; i++) {
        question(model.variables().get(i).term(), depth, bounds, terms).ifPresent(questions::add);
      }
    }
    if (questions.isEmpty()) {
      return number == 1 ? Optional.of(model) : Optional.empty();
    }
    List<BoolTerm> cases = new ArrayList<>();
    for (int answers = 0; answers < 1 << questions.size(); answers++) {
      // Adding the higher digits lets every question have a say, even if the count is a power of
      // two.
      if ((answers + answers / count) % count == number - 1) {
        int bits = answers;
        cases.add(
            terms
                .logic()
                .and(
                    IntStream.range(0, questions.size())
                        .mapToObj(i -> questions.get(i).is((bits >> i & 1) == 1))
                        .toList()));
      }
    }
    return Optional.of(
        model.with(new Constraint(terms.logic().or(cases), model.variables().get(0).origin())));
  }

  /**
   * One that about half of the variable's values answer with yes, and that the shallower ones leave
   * open.
   */
  private static Optional<BoolTerm> question(Term variable, int depth, Bounds bounds, Terms terms) {
    if (bounds.isFixed(variable)) {
      return Optional.empty();
    } else if (variable instanceof SetTerm set) {
      IntSet open = bounds.upper(set).minus(bounds.lower(set));
      double expected =
          (bounds.minSize(set) + bounds.maxSize(set)) / 2.0 - bounds.lower(set).size();
      long run =
          Math.max(
              1,
              Math.min(Long.SIZE, Math.round(Math.log(2) * open.size() / Math.max(1, expected))));
      return (depth + 1) * run > open.size()
          ? Optional.empty()
          : Optional.of(
              terms
                  .logic()
                  .or(
                      LongStream.range(depth * run, (depth + 1) * run)
                          .mapToObj(
                              i ->
                                  terms
                                      .sets()
                                      .member(terms.arithmetic().constant(open.nth(i)), set))
                          .toList()));
    } else if (variable instanceof IntTerm number) {
      IntSet domain = bounds.domain(number);
      long run = domain.size() >> (depth + 1);
      return run == 0
          ? Optional.empty()
          : Optional.of(
              terms
                  .comparisons()
                  .within(
                      number,
                      IntSet.unionOf(
                          LongStream.range(0, 1L << depth)
                              .mapToObj(
                                  i ->
                                      IntSet.range(
                                          domain.nth(2 * i * run),
                                          domain.nth((2 * i + 1) * run - 1)))
                              .toList())));
    }
    return variable instanceof BoolTerm flag && depth == 0 ? Optional.of(flag) : Optional.empty();
  }
}
