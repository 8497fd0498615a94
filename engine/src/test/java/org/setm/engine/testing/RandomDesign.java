package org.setm.engine.testing;

import static org.setm.engine.testing.RandomModel.ANYWHERE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.Arithmetic;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.Constraint;
import org.setm.engine.model.End;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Model;
import org.setm.engine.model.Objective;
import org.setm.engine.model.SetAlgebra;
import org.setm.engine.model.SetBounds;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Summand;
import org.setm.engine.model.Terms;

/** Small families of sets under packings, quotas and overlaps, written in several ways. */
public final class RandomDesign {
  private final Random random;
  private final Terms terms = new Terms();
  private final SetAlgebra sets = terms.sets();
  private final List<BoolTerm> conditions = new ArrayList<>();
  private final IntSet universe;

  private RandomDesign(long seed) {
    random = new Random(seed * 7919);
    universe = IntSet.range(3, 5 + random.nextInt(2));
  }

  public static Model of(long seed) {
    return new RandomDesign(seed).model();
  }

  /** With constraints on single members and on a further integer, and now and then a goal. */
  public static Model withSideConstraints(long seed) {
    return new RandomDesign(seed).extended();
  }

  private Model extended() {
    Model design = model();
    IntTerm further = terms.intVariable(IntSet.range(3, 4), ANYWHERE);
    Supplier<BoolTerm> any =
        () ->
            sets.member(
                    random.nextInt(4) == 0
                        ? further
                        : terms.arithmetic().constant(universe.nth(random.nextInt(3))),
                    (SetTerm)
                        design.variables().get(random.nextInt(design.variables().size())).term())
                .is(random.nextBoolean());
    List<Constraint> constraints = new ArrayList<>(design.constraints());
    for (int i = random.nextInt(3); i >= 0; i--) {
      constraints.add(
          new Constraint(
              random.nextBoolean() ? any.get() : terms.logic().iff(any.get(), any.get()),
              ANYWHERE));
    }
    Arithmetic math = terms.arithmetic();
    IntTerm cost = math.minus(further, math.indicator(any.get()));
    return new Model(
        terms.variables(),
        constraints,
        random.nextInt(4) == 0 ? new Objective(cost, math.constant(1), End.LEAST, ANYWHERE) : null);
  }

  private Model model() {
    int width = 1 + random.nextInt(2);
    int height = width == 1 ? 2 + random.nextInt(4) : random.nextInt(12) == 0 ? 3 : 2;
    int least = random.nextInt(6) == 0 ? 1 + random.nextInt(3) : 2;
    int most = least + (width * height < 5 && random.nextInt(4) == 0 ? 1 : 0);
    List<List<SetTerm>> rows =
        Stream.generate(
                () ->
                    Stream.generate(
                            () ->
                                terms.setVariable(
                                    new SetBounds(IntSet.EMPTY, universe, least, most), ANYWHERE))
                        .limit(width)
                        .toList())
            .limit(height)
            .toList();
    List<SetTerm> all = rows.stream().flatMap(List::stream).toList();
    int rowForm = random.nextInt(5);
    rows.forEach(row -> addRow(row, rowForm));
    int pairForm = random.nextInt(5);
    for (int a = 0; a < all.size(); a++) {
      for (int b = (a / width + 1) * width; b < all.size(); b++) {
        addPair(all.get(a), all.get(b), pairForm);
      }
    }
    int columnForm = random.nextInt(5);
    for (int c = 0; c < width; c++) {
      int column = c;
      addColumn(rows.stream().map(row -> row.get(column)).toList(), columnForm);
    }
    if (random.nextInt(4) == 0) {
      conditions.add(
          has(all.get(random.nextInt(all.size())), universe.nth(random.nextInt(3)))
              .is(random.nextBoolean()));
    }
    // A pattern with a gap must not be taken for the whole.
    if (random.nextInt(3) == 0) {
      conditions.remove(random.nextInt(conditions.size()));
    }
    Collections.shuffle(conditions, random);
    return new Model(
        terms.variables(), conditions.stream().map(one -> new Constraint(one, ANYWHERE)).toList());
  }

  private void addRow(List<SetTerm> row, int form) {
    if (row.size() > 1 && form < 2) {
      conditions.add(sets.disjoint(row));
    }
    if (row.size() > 1 && form > 0 && form < 4) {
      conditions.add(
          form == 3
              ? sets.subset(sets.constant(universe), sets.union(row))
              : sets.equal(sets.union(row), sets.constant(universe)));
    }
  }

  private void addPair(SetTerm a, SetTerm b, int form) {
    if (form > 1) {
      conditions.add(
          terms
              .comparisons()
              .within(
                  terms.arithmetic().size(sets.inter(List.of(a, b))),
                  form == 2 ? IntSet.of(1) : IntSet.atMost(1)));
      return;
    }
    for (long p : universe.toArray()) {
      for (long q = p + 1; q <= universe.max(); q++) {
        conditions.add(
            terms.logic().and(List.of(has(a, p), has(a, q), has(b, p), has(b, q))).not());
      }
    }
  }

  private void addColumn(List<SetTerm> column, int form) {
    for (int c = 0; form == 0 && c < column.size(); c++) {
      for (int b = 0; b < c; b++) {
        for (int a = 0; a < b; a++) {
          conditions.add(
              sets.equal(
                  sets.inter(
                      List.of(sets.inter(List.of(column.get(a), column.get(b))), column.get(c))),
                  sets.constant(IntSet.EMPTY)));
        }
      }
    }
    IntSet allowed = IntSet.range(random.nextInt(2), 1 + random.nextInt(3));
    for (long element : form == 1 ? universe.toArray() : new long[0]) {
      conditions.add(
          terms
              .comparisons()
              .within(
                  terms
                      .arithmetic()
                      .sum(
                          column.stream()
                              .map(
                                  set ->
                                      new Summand(
                                          1, terms.arithmetic().indicator(has(set, element))))
                              .toList(),
                          0),
                  allowed));
    }
  }

  private BoolTerm has(SetTerm set, long element) {
    return sets.member(terms.arithmetic().constant(element), set);
  }
}
