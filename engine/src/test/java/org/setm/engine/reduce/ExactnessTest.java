package org.setm.engine.reduce;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.setm.engine.base.Budget;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.Constraint;
import org.setm.engine.model.End;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Model;
import org.setm.engine.model.SetAlgebra;
import org.setm.engine.model.SetBounds;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Terms;
import org.setm.engine.model.Variable;
import org.setm.engine.testing.BruteForce;
import org.setm.engine.testing.RandomModel;
import org.setm.engine.testing.Seeds;

/** One set constraint is reduced to exactly the bounds that its solutions have. */
class ExactnessTest {
  /** Fresh variables with random bounds. */
  static final class Fresh {
    final Terms terms = new Terms();
    final SetAlgebra sets = terms.sets();
    final Random random;
    final int elements;
    final boolean sized;

    Fresh(long seed, int elements, boolean sized) {
      this.random = new Random(seed * 0x9E3779B97F4A7C15L);
      this.elements = elements;
      this.sized = sized;
    }

    SetTerm set() {
      SetBounds bounds = RandomModel.randomBounds(random, some());
      return terms.setVariable(
          sized ? bounds : new SetBounds(bounds.lower(), bounds.upper(), 0, elements),
          RandomModel.ANYWHERE);
    }

    List<SetTerm> sets(int count) {
      return Stream.generate(this::set).limit(count).toList();
    }

    IntTerm number() {
      return terms.intVariable(
          some().union(IntSet.of(random.nextInt(elements))), RandomModel.ANYWHERE);
    }

    BoolTerm partition(List<SetTerm> parts) {
      return terms.logic().and(sets.disjoint(parts), sets.equal(sets.union(parts), set()));
    }

    BoolTerm extreme(End end) {
      SetTerm set = set();
      BoolTerm defined =
          terms.comparisons().within(terms.arithmetic().size(set), IntSet.atLeast(1));
      return terms
          .logic()
          .and(
              defined,
              terms.comparisons().equal(number(), terms.arithmetic().extremeMember(end, set)));
    }

    private IntSet some() {
      return IntSet.of(
          LongStream.range(0, elements).filter(element -> random.nextInt(5) > 0).toArray());
    }
  }

  static Stream<Arguments> constraintsOnUpToThreeSets() {
    return Stream.of(
        named("x = y", f -> f.terms.comparisons().equal(f.number(), f.number())),
        named("x != y", f -> f.terms.comparisons().equal(f.number(), f.number()).not()),
        named("x in F", f -> f.sets.member(f.number(), f.set())),
        named("x not in F", f -> f.sets.member(f.number(), f.set()).not()),
        named("F = G", f -> f.sets.equal(f.set(), f.set())),
        named("F != G", f -> f.sets.equal(f.set(), f.set()).not()),
        named("F subset G", f -> f.sets.subset(f.set(), f.set())),
        named("F not subset G", f -> f.sets.subset(f.set(), f.set()).not()),
        named("H = F inter G", f -> f.sets.equal(f.set(), f.sets.inter(f.sets(2)))),
        named("H = F union G", f -> f.sets.equal(f.set(), f.sets.union(f.sets(2)))),
        named("H = F diff G", f -> f.sets.equal(f.set(), f.sets.diff(f.set(), f.set()))),
        named("H = F symdiff G", f -> f.sets.equal(f.set(), f.sets.symDiff(f.set(), f.set()))),
        named("disjoint([F, G])", f -> f.sets.disjoint(f.sets(2))),
        named("not disjoint([F, G])", f -> f.sets.disjoint(f.sets(2)).not()),
        named("partition([F, G], H)", f -> f.partition(f.sets(2))),
        named(
            "x = |F|",
            f -> f.terms.comparisons().equal(f.number(), f.terms.arithmetic().size(f.set()))),
        named("x = min(F)", f -> f.extreme(End.LEAST)),
        named("x = max(F)", f -> f.extreme(End.GREATEST)));
  }

  static Stream<Arguments> constraintsOnManySets() {
    return Stream.of(
        named("H = inter(L)", f -> f.sets.equal(f.set(), f.sets.inter(f.sets(3)))),
        named("H = union(L)", f -> f.sets.equal(f.set(), f.sets.union(f.sets(3)))),
        named("disjoint(L)", f -> f.sets.disjoint(f.sets(3))),
        named("partition(L, H)", f -> f.partition(f.sets(3))));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("constraintsOnUpToThreeSets")
  void isExactOnMembersAndSizes(String name, Function<Fresh, BoolTerm> constraint) {
    Seeds.each(
        400, seed -> assertExact(new Fresh(seed, 4 + (int) (seed % 8 / 7), true), constraint));
  }

  /**
   * The known exception: an operator on three or more sets that have size limits. Exact bounds then
   * need a matching, or are NP-hard (the least size of a union is a hitting set).
   */
  @ParameterizedTest(name = "{0}")
  @MethodSource("constraintsOnManySets")
  void isExactOnManySetsExceptUnderSizeLimits(String name, Function<Fresh, BoolTerm> constraint) {
    Seeds.each(300, seed -> assertExact(new Fresh(seed, 3, false), constraint));
  }

  @Test
  void theLastPlaceGoesBelowTheSureMembersOnlyAsTheMinimum() {
    assertExact(
        new Fresh(0, 4, true),
        f -> {
          SetTerm set =
              f.terms.setVariable(
                  new SetBounds(IntSet.of(2), IntSet.range(0, 3), 0, 2), RandomModel.ANYWHERE);
          return f.terms
              .comparisons()
              .within(f.terms.arithmetic().extremeMember(End.LEAST, set), IntSet.of(0, 2));
        });
  }

  private static Arguments named(String name, Function<Fresh, BoolTerm> constraint) {
    return Arguments.of(name, constraint);
  }

  private static void assertExact(Fresh fresh, Function<Fresh, BoolTerm> constraint) {
    BoolTerm condition = constraint.apply(fresh);
    Model model =
        new Model(
            fresh.terms.variables(), List.of(new Constraint(condition, RandomModel.ANYWHERE)));
    Set<Assignment> solutions = BruteForce.solutions(model, Map.of());
    Reduction reduction = Reduction.of(model, Budget.unlimited());
    assertThat(reduction.conflict() != null)
        .as("refuted %s", condition)
        .isEqualTo(solutions.isEmpty());
    for (Variable variable : solutions.isEmpty() ? List.<Variable>of() : model.variables()) {
      if (variable.term() instanceof SetTerm set) {
        List<IntSet> values =
            solutions.stream().map(solution -> solution.set(variable.index())).toList();
        IntSet sizes = IntSet.of(values.stream().mapToLong(IntSet::size).toArray());
        SetBounds exact =
            new SetBounds(
                values.stream().reduce(IntSet.ALL, IntSet::inter),
                IntSet.unionOf(values),
                sizes.min(),
                sizes.max());
        assertThat(reduction.bounds().of(set)).as("%s in %s", set, condition).isEqualTo(exact);
      } else {
        IntSet exact =
            IntSet.of(
                solutions.stream()
                    .mapToLong(solution -> solution.number(variable.index()))
                    .toArray());
        assertThat(reduction.bounds().domain((IntTerm) variable.term()))
            .as("%s", condition)
            .isEqualTo(exact);
      }
    }
  }
}
