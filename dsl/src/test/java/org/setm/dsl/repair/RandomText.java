package org.setm.dsl.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToIntBiFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.report.Solution;
import org.setm.engine.base.Fractions;
import org.setm.engine.model.Assignment;

/**
 * A small random model as text, with the meaning of each case in plain Java. It shares nothing with
 * the grounder.
 */
final class RandomText {
  /** Values of the variables. {@code halves} is twice the real, and bit i of {@code set} is i. */
  record Point(int x, int y, boolean b, int set, int colour, int halves) {}

  /** How far a case is missed at a point, or null if it holds. */
  @FunctionalInterface
  interface Measure {
    @Nullable BigFraction at(Point point);
  }

  /** {@code cases} is by the value of {@code i}, or has just the key 0. */
  record Statement(String name, String text, Map<Integer, Measure> cases) {
    boolean holds(Point point) {
      return cases.values().stream().allMatch(one -> one.at(point) == null);
    }
  }

  /** Null where it has no value. */
  @FunctionalInterface
  private interface Amount {
    @Nullable BigFraction at(Point point, int i);
  }

  private record Side(String text, boolean isWhole, Amount amount) {}

  private record Body(String text, IntFunction<Measure> measure) {}

  private static final List<String> RELATIONS = List.of("=", "!=", "<", "<=", ">", ">=");
  private static final List<String> COLOURS = List.of("red", "green", "blue");

  private final Random random;
  private final boolean hasReal;
  private final StringBuilder definitions = new StringBuilder();
  final List<Statement> statements = new ArrayList<>();
  final List<Point> points = new ArrayList<>();
  private final String objective;

  /** The greater, the better. Null if the model has no objective. */
  final @Nullable ToIntFunction<Point> merit;

  /** The objective is this times the merit. */
  final int direction;

  /** With a real, no comparison of it is strict, so some best plan has it at a multiple of 1/2. */
  RandomText(long seed, boolean hasReal) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    this.hasReal = hasReal;
    for (int code = 0; code < 5 * 4 * 2 * 8 * 3 * (hasReal ? 7 : 1); code++) {
      points.add(
          new Point(
              code % 5 - 1,
              code / 5 % 4,
              code / 20 % 2 == 1,
              code / 40 % 8 * 2,
              code / 320 % 3,
              code / 960));
    }
    for (int count = 2 + random.nextInt(4); count > 0; count--) {
      statements.add(statement("c" + statements.size()));
    }
    int a = random.nextInt(7) - 3;
    int c = random.nextInt(7) - 3;
    int sign = random.nextBoolean() ? 1 : -1;
    direction = sign;
    boolean aims = random.nextInt(4) > 0;
    objective =
        aims ? (sign > 0 ? "maximize " : "minimize ") + a + " * x + " + c + " * |S| + y;\n" : "";
    merit = aims ? p -> sign * (a * p.x + c * Integer.bitCount(p.set) + p.y) : null;
  }

  String text() {
    return "enum Colour = {red, green, blue};\nint x in -1..3; int y in 0..3; bool b; set S of 1..3; Colour c;\n"
        + (hasReal ? "real r in 0..3;\n" : "")
        + definitions
        + statements.stream()
            .map(one -> "constraint " + one.name + ": " + one.text + ";\n")
            .collect(Collectors.joining())
        + objective;
  }

  boolean oneIn(int count) {
    return random.nextInt(count) == 0;
  }

  /** It may add a definition to the text. */
  Statement statement(String name) {
    Body body = wrapped(name, body());
    int kind = random.nextInt(6);
    Map<Integer, Measure> cases = new TreeMap<>();
    if (kind < 3) {
      cases.put(0, body.measure.apply(2));
      return new Statement(name, "let i = 2: " + body.text, cases);
    }
    for (int i = 1; i <= 3; i++) {
      int own = i;
      Measure plain = body.measure.apply(i);
      Predicate<Point> guard = p -> kind == 3 || (kind == 4 ? (p.set >> own & 1) == 1 : p.y >= own);
      cases.put(i, p -> guard.test(p) ? plain.at(p) : null);
    }
    String range = kind == 3 ? "1..3" : kind == 4 ? "S" : "1..3 where y >= i";
    return new Statement(name, "forall i in " + range + ": " + body.text, cases);
  }

  private Body wrapped(String name, Body body) {
    if (!oneIn(4)) {
      return body;
    }
    definitions.append("def ").append(name).append("Holds(i) = ").append(body.text).append(";\n");
    return new Body(name + "Holds(i)", body.measure);
  }

  private Body body() {
    if (hasReal && oneIn(2)) {
      int halves = random.nextInt(10) - 2;
      int weight = 1 + random.nextInt(3);
      return comparison(
          new Side(weight + " * r", false, (p, i) -> BigFraction.of(weight * p.halves, 2)),
          List.of("=", "<=", ">=").get(random.nextInt(3)),
          new Side(
              weight + " * (x + " + halves + " / 2)",
              false,
              (p, i) -> BigFraction.of(weight * (2 * p.x + halves), 2)));
    }
    int colour = random.nextInt(3);
    return switch (random.nextInt(10)) {
      case 0 -> plain("c = " + COLOURS.get(colour), (p, i) -> p.colour == colour);
      case 1 -> plain("i in S", (p, i) -> (p.set >> i & 1) == 1);
      case 2 ->
          plain(
              "(b -> x >= i + 3) and (b or y < i - 2)", (p, i) -> p.b ? p.x >= i + 3 : p.y < i - 2);
      case 3 -> membership(side());
      case 4 -> negated(side(), random.nextInt(RELATIONS.size()), side());
      default -> comparison(side(), RELATIONS.get(random.nextInt(RELATIONS.size())), side());
    };
  }

  private static Body plain(String text, BiPredicate<Point, Integer> holds) {
    return new Body(text, i -> p -> holds.test(p, i) ? null : BigFraction.ONE);
  }

  private Side side() {
    int a = random.nextInt(9) - 4;
    int k = random.nextInt(13) - 4;
    return switch (random.nextInt(10)) {
      case 0, 1 -> whole(k + " + i", (p, i) -> k + i);
      case 2 -> whole(2 * a + " * x + 4 * y", (p, i) -> 2 * a * p.x + 4 * p.y);
      case 3 -> whole(a + " * |S| + " + k, (p, i) -> a * Integer.bitCount(p.set) + k);
      case 4 -> whole("x * y + b", (p, i) -> p.x * p.y + (p.b ? 1 : 0));
      case 5 -> whole("max([x, y, i])", (p, i) -> Math.max(i, Math.max(p.x, p.y)));
      case 6 -> new Side("6 div y", true, (p, i) -> p.y == 0 ? null : BigFraction.of(6 / p.y));
      case 7 -> new Side("x / 3 + 0.5 * i", false, (p, i) -> BigFraction.of(2 * p.x + 3 * i, 6));
      case 8 ->
          oneIn(3)
              ? new Side("x / y", false, (p, i) -> p.y == 0 ? null : BigFraction.of(p.x, p.y))
              : whole("x - y", (p, i) -> p.x - p.y);
      default -> whole(3 * a + " * x", (p, i) -> 3 * a * p.x);
    };
  }

  private static Side whole(String text, ToIntBiFunction<Point, Integer> value) {
    return new Side(text, true, (p, i) -> BigFraction.of(value.applyAsInt(p, i)));
  }

  private static Body comparison(Side left, String relation, Side right) {
    return new Body(
        left.text + " " + relation + " " + right.text,
        i ->
            p -> {
              BigFraction first = left.amount.at(p, i);
              BigFraction second = right.amount.at(p, i);
              if (first == null || second == null) {
                return BigFraction.ONE;
              }
              int sign = Fractions.compare(first, second);
              boolean holds =
                  relation.equals("!=")
                      ? sign != 0
                      : relation.contains(sign < 0 ? "<" : sign > 0 ? ">" : "=");
              boolean isStrict = relation.equals("!=") || !relation.contains("=");
              int step = isStrict && left.isWhole && right.isWhole ? 1 : 0;
              return holds ? null : first.subtract(second).abs().add(step);
            });
  }

  /** Where a side has no value, the comparison is false, and so its negation holds. */
  private static Body negated(Side left, int relation, Side right) {
    Body opposite = comparison(left, List.of("!=", "=", ">=", ">", "<=", "<").get(relation), right);
    return new Body(
        "not (" + comparison(left, RELATIONS.get(relation), right).text + ")",
        i ->
            p ->
                left.amount.at(p, i) == null || right.amount.at(p, i) == null
                    ? null
                    : opposite.measure.apply(i).at(p));
  }

  private Body membership(Side side) {
    List<Integer> members = random.ints(4, -3, 7).distinct().boxed().toList();
    boolean isIn = random.nextBoolean();
    List<BigFraction> allowed =
        IntStream.rangeClosed(-60, 60)
            .filter(one -> members.contains(one) == isIn)
            .mapToObj(BigFraction::of)
            .toList();
    String set = members.stream().map(String::valueOf).collect(Collectors.joining(", ", "{", "}"));
    return new Body(
        side.text + (isIn ? " in " : " not in ") + set,
        i ->
            p -> {
              BigFraction value = side.amount.at(p, i);
              if (value == null) {
                return BigFraction.ONE;
              } else if (members.stream().anyMatch(one -> value.subtract(one).signum() == 0)
                  == isIn) {
                return null;
              }
              return !isIn && !side.isWhole
                  ? BigFraction.ZERO
                  : allowed.stream()
                      .map(one -> one.subtract(value).abs())
                      .min(Fractions::compare)
                      .orElseThrow();
            });
  }

  /** The point of a solution. Its real must be a multiple of 1/2. */
  Point pointOf(Solution solution) {
    Assignment values = solution.values();
    return new Point(
        (int) values.number(0),
        (int) values.number(1),
        values.number(2) == 1,
        (int) Arrays.stream(values.set(3).toArray()).map(member -> 1L << member).sum(),
        (int) values.number(4) - 1,
        hasReal ? values.real(5).multiply(2).intValue() : 0);
  }
}
