package org.setm.engine.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.setm.engine.testing.RandomModel.ANYWHERE;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.setm.engine.base.Budget;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.Constraint;
import org.setm.engine.model.Model;
import org.setm.engine.model.SetAlgebra;
import org.setm.engine.model.SetBounds;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Symmetry;
import org.setm.engine.model.Terms;
import org.setm.engine.plan.Planner;
import org.setm.engine.plan.Projection;
import org.setm.engine.reduce.Reduction;
import org.setm.engine.relax.CoverBound;
import org.setm.engine.search.exactcover.Partitioning;
import org.setm.engine.testing.Seeds;

/**
 * The exact-cover search and SAT list the same solutions. Without reduction, a model goes to SAT.
 */
class PartitioningTest {
  @Test
  void listsWhatSatDoesInTheSameOrderOnAnyNumberOfThreads() {
    AtomicInteger recognised = new AtomicInteger();
    Seeds.each(
        400,
        seed -> {
          Model model = model(new Random(seed * 7919));
          Reduction reduction = Reduction.of(model, Budget.unlimited());
          List<Assignment> found = solutions(model, true, 1);
          assertThat(found)
              .containsExactlyInAnyOrderElementsOf(solutions(model, false, 1))
              .isEqualTo(solutions(model, true, 3));
          recognised.addAndGet(
              found.size() > 1
                      && Partitioning.of(model, reduction.bounds(), Budget.unlimited()).isPresent()
                  ? 1
                  : 0);

          List<IntSet> firsts = new ArrayList<>();
          Projection.run(
              model,
              model.variables().subList(0, 1),
              Budget.unlimited(),
              one -> firsts.add(one.solution().set(0)));
          assertThat(firsts)
              .containsExactlyInAnyOrderElementsOf(
                  found.stream().map(one -> one.set(0)).distinct().toList());
        });
    assertThat(recognised).hasValueGreaterThan(150);
  }

  private static List<Assignment> solutions(Model model, boolean reduce, int threads) {
    List<Assignment> found = new ArrayList<>();
    assertThat(
            Planner.run(
                    model,
                    new SearchOptions(
                        Long.MAX_VALUE, reduce, false, threads, 0, CoverBound.LAGRANGIAN),
                    Budget.unlimited(),
                    found::add)
                .complete())
        .isTrue();
    return found;
  }

  private static Model model(Random random) {
    Terms terms = new Terms();
    SetAlgebra sets = terms.sets();
    IntSet cells = IntSet.range(1, 6);
    List<BoolTerm> conditions = new ArrayList<>();
    List<SetTerm> pieces =
        Stream.generate(() -> terms.setVariable(SetBounds.within(cells), ANYWHERE))
            .limit(3)
            .toList();
    for (SetTerm piece : pieces) {
      List<IntSet> candidates =
          Stream.generate(() -> IntSet.of(random.longs(random.nextInt(4), 1, 7).toArray()))
              .limit(25)
              .toList();
      List<SetTerm> constants = candidates.stream().map(sets::constant).toList();
      conditions.add(
          switch (random.nextInt(8)) {
            case 0 ->
                terms.logic().or(constants.stream().map(one -> sets.equal(piece, one)).toList());
            case 1 ->
                sets.equal(
                    piece,
                    sets.select(
                        terms.intVariable(IntSet.range(0, 24), ANYWHERE),
                        LongStream.range(0, 25).toArray(),
                        constants));
            default -> sets.oneOf(piece, candidates);
          });
    }
    List<SetTerm> parts = new ArrayList<>(pieces);
    if (random.nextInt(3) == 0) {
      parts.add(
          random.nextBoolean()
              ? sets.constant(IntSet.of(4))
              : sets.singleton(terms.intVariable(IntSet.range(2, 5), ANYWHERE)));
    }
    conditions.add(
        terms
            .logic()
            .and(sets.disjoint(parts), sets.equal(sets.union(parts), sets.constant(cells))));
    BoolTerm firstHasOne = sets.member(terms.arithmetic().constant(1), pieces.get(0));
    conditions.add(
        switch (random.nextInt(6)) {
          case 0 -> firstHasOne.not();
          case 1 ->
              terms
                  .comparisons()
                  .less(
                      terms.arithmetic().size(pieces.get(0)),
                      terms.arithmetic().size(pieces.get(1)));
          case 2 -> terms.logic().implies(terms.boolVariable(ANYWHERE), firstHasOne);
          case 3, 4 ->
              sets.least(
                  pieces,
                  List.of(
                      new Symmetry(
                          List.of(6L, 5L, 4L, 3L, 2L, 1L),
                          random.nextBoolean() ? List.of(0, 1, 2) : List.of(1, 0, 2))));
          default -> terms.logic().constant(true);
        });
    return new Model(
        terms.variables(), conditions.stream().map(one -> new Constraint(one, ANYWHERE)).toList());
  }
}
