package org.setm.engine.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.Arithmetic;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.Constraint;
import org.setm.engine.model.End;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Model;
import org.setm.engine.model.Objective;
import org.setm.engine.model.Origin;
import org.setm.engine.model.SetBounds;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Summand;
import org.setm.engine.model.Terms;

/** A small rota or packing, written in one of four ways, with limits that are nearly too tight. */
public final class RandomStaffing {
  private static final int PEOPLE = 3;
  private static final int DAYS = 3;

  /** One case of a statement: the amount is at least, or at most, the limit. */
  public record Case(String group, IntTerm amount, End end, long limit) implements Origin {}

  private record Named(String group) implements Origin {}

  private final Random random;
  private final Terms terms = new Terms();
  private final Arithmetic math = terms.arithmetic();
  private final List<Constraint> constraints = new ArrayList<>();
  private final BoolTerm[][] works = new BoolTerm[PEOPLE][DAYS];
  private final List<SetTerm> teams = new ArrayList<>();
  private final List<IntTerm> places = new ArrayList<>();

  private RandomStaffing(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
  }

  /** Demands by day, limits by person and absences, and nothing else. */
  public static Model plain(long seed) {
    RandomStaffing staffing = new RandomStaffing(seed);
    staffing.declare((int) (seed % 2), false);
    staffing.count(false);
    return new Model(staffing.terms.variables(), staffing.constraints);
  }

  public static Model of(long seed) {
    return new RandomStaffing(seed).model((int) (seed % 4));
  }

  private Model model(int form) {
    declare(form, true);
    count(random.nextBoolean());
    List<IntTerm> loads = IntStream.range(0, DAYS).mapToObj(day -> sum(column(day), true)).toList();
    IntTerm used = sum(IntStream.range(0, DAYS).mapToObj(this::isUsed).toList(), false);
    IntTerm spread = math.minus(math.extreme(End.GREATEST, loads), math.extreme(End.LEAST, loads));
    switch (random.nextInt(8)) {
      case 0 -> limit("used", used, End.GREATEST, 1 + random.nextInt(2));
      case 1 ->
          limit(
              "spread",
              math.sum(
                  List.of(
                      new Summand(random.nextBoolean() ? 1 : -2, spread),
                      new Summand(random.nextInt(3), used)),
                  0),
              End.GREATEST,
              random.nextInt(3));
      case 2 ->
          limit("peak", math.extreme(End.GREATEST, loads), End.GREATEST, 2 + random.nextInt(3));
      case 3 ->
          IntStream.range(0, DAYS)
              .forEach(day -> require("senior", terms.logic().or(column(day).subList(0, 2))));
      case 4 ->
          require(
              "apart",
              places.isEmpty()
                  ? terms.sets().disjoint(teams)
                  : terms.comparisons().allDifferent(places.subList(0, 3)));
      case 5 ->
          require(
              "all",
              terms
                  .sets()
                  .subset(
                      terms.sets().constant(IntSet.range(0, teams.isEmpty() ? -1 : PEOPLE - 1)),
                      terms.sets().union(teams)));
      default -> {}
    }
    IntTerm cost =
        switch (random.nextInt(5)) {
          case 0 -> used;
          case 1 -> spread;
          case 2 -> math.extreme(End.GREATEST, loads);
          case 3 -> math.abs(math.minus(loads.get(0), loads.get(1)));
          default -> sum(Arrays.stream(works).flatMap(Arrays::stream).toList(), true);
        };
    End best = random.nextInt(4) == 0 ? End.GREATEST : End.LEAST;
    return new Model(
        terms.variables(),
        constraints,
        new Objective(cost, math.constant(1), best, new Named("goal")));
  }

  /** A set for each day, a matrix, a day or none for each person, or two such for each person. */
  private void declare(int form, boolean limitsSizes) {
    Origin origin = new Named("variables");
    IntSet all = IntSet.range(0, PEOPLE - 1);
    for (int day = 0; form == 0 && day < DAYS; day++) {
      teams.add(
          terms.setVariable(
              limitsSizes
                  ? new SetBounds(IntSet.EMPTY, all, random.nextInt(2), 2 + random.nextInt(2))
                  : SetBounds.within(all),
              origin));
    }
    for (int person = 0; person < PEOPLE; person++) {
      IntTerm place =
          form >= 2 ? terms.intVariable(IntSet.range(form == 2 ? 0 : -1, DAYS - 1), origin) : null;
      if (place != null) {
        places.add(place);
      }
      for (int day = 0; day < DAYS; day++) {
        works[person][day] =
            form == 0
                ? terms.sets().member(math.constant(person), teams.get(day))
                : form == 1
                    ? terms.boolVariable(origin)
                    : terms.comparisons().within(place, IntSet.of(day));
      }
    }
  }

  private void count(boolean weighted) {
    int most = places.isEmpty() ? 3 : 2;
    for (int day = 0; day < DAYS; day++) {
      limit("cover", sum(column(day), false), End.LEAST, random.nextInt(most));
      if (weighted && random.nextBoolean()) {
        limit("fits", sum(column(day), true), End.GREATEST, 2 + random.nextInt(3));
      }
    }
    for (int person = 0; person < PEOPLE; person++) {
      limit(
          "limit",
          sum(List.of(works[person]), weighted),
          End.GREATEST,
          1 + random.nextInt(weighted ? 4 : 2));
    }
    for (int i = random.nextInt(3); i > 0; i--) {
      require("leave", works[random.nextInt(PEOPLE)][random.nextInt(DAYS)].not());
    }
  }

  private BoolTerm isUsed(int day) {
    return teams.isEmpty()
        ? terms.logic().or(column(day))
        : terms.sets().equal(teams.get(day), terms.sets().constant(IntSet.EMPTY)).not();
  }

  private List<BoolTerm> column(int day) {
    return Arrays.stream(works).map(row -> row[day]).toList();
  }

  private IntTerm sum(List<BoolTerm> conditions, boolean weighted) {
    return math.sum(
        IntStream.range(0, conditions.size())
            .mapToObj(i -> new Summand(weighted ? 1 + i % 3 : 1, math.indicator(conditions.get(i))))
            .toList(),
        0);
  }

  private void limit(String group, IntTerm amount, End end, long limit) {
    constraints.add(
        new Constraint(
            terms.comparisons().within(amount, end.upTo(limit)),
            new Case(group, amount, end, limit)));
  }

  private void require(String group, BoolTerm condition) {
    constraints.add(new Constraint(condition, new Named(group)));
  }
}
