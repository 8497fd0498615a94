package org.setm.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Random goals as text, against arithmetic on all 81 values of four variables. */
class GoalPropertiesTest {
  private static final int CASES = Integer.getInteger("setm.cases", 1);

  private static final List<String> WEIGHTS =
      List.of(
          "0",
          "1",
          "2",
          "7",
          "0.5",
          "0.333333333333333333",
          "1000000000000000000",
          "9223372036854775807",
          "9223372036854775806",
          "123456789012345678901234567890.5");

  /** {@code value} is the goal's own. */
  private record Goal(
      String text, int priority, boolean maximises, Function<int[], BigDecimal> value) {}

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"'', 30", "sat, 30", "cp-sat, 3"})
  void solveFindsTheBestAndPricesEachGoal(String engine, int models) throws IOException {
    for (int seed = 0; seed < models * CASES; seed++) {
      List<Goal> goals = goals(new Random(seed * 7919L + engine.length()));
      String model = text(goals);
      String flags = engine.isEmpty() ? "--json" : "--json --engine " + engine;

      JsonObject answer = Run.on(folder, "solve", model, flags.split(" ")).json();

      assertThat(answer.get("status").getAsString()).as(model).isEqualTo("optimal");
      assertThat(numbers(answer.get("objective"))).as(model).isEqualTo(best(goals, x -> true));
      assertThat(answer.get("bound")).isEqualTo(answer.get("objective"));
      int[] x = values(answer.getAsJsonArray("solutions").get(0));
      assertThat(levels(goals, x)).as(model).isEqualTo(numbers(answer.get("objective")));
      assertThat(answer.getAsJsonArray("goals"))
          .extracting(goal -> number(goal.getAsJsonObject().get("value")))
          .as(model)
          .isEqualTo(goals.stream().map(goal -> goal.value.apply(x).stripTrailingZeros()).toList());
    }
  }

  /** It proves little, so it has a time limit, and what it finds by then must be priced right. */
  @Test
  void theLocalSearchPricesWhatItFinds() throws IOException {
    for (int seed = 0; seed < 6 * CASES; seed++) {
      List<Goal> goals = goals(new Random(seed * 31L));
      String model = text(goals);

      JsonObject answer =
          Run.cutShort(
                  cut -> cut.status() == 0,
                  folder,
                  "solve",
                  model,
                  "--json",
                  "--engine",
                  "local-search")
              .json();

      List<BigDecimal> found = levels(goals, values(answer.getAsJsonArray("solutions").get(0)));
      assertThat(numbers(answer.get("objective"))).as(model).isEqualTo(found);
      assertThat(found.equals(best(goals, x -> true)) || !answer.get("complete").getAsBoolean())
          .as(model)
          .isTrue();
    }
  }

  @Test
  void whyNotAndRepairRankByTheSameGoals() throws IOException {
    for (int seed = 0; seed < 12 * CASES; seed++) {
      List<Goal> goals = goals(new Random(seed * 104729L));
      String model = text(goals);
      List<BigDecimal> best = best(goals, x -> true);
      List<BigDecimal> restricted = best(goals, x -> x[0] == 1);

      JsonObject why = Run.on(folder, "why-not", model, "x[1] = 1", "--json").json();
      JsonObject repair = Run.on(folder, "repair", model + "constraint x[2] = 3;", "--json").json();

      assertThat(why.get("proved").getAsBoolean()).as(model).isTrue();
      assertThat(why.get("status").getAsString())
          .isEqualTo(best.equals(restricted) ? "free" : "costs");
      assertThat(numbers(why.get("best"))).as(model).isEqualTo(best);
      assertThat(numbers(why.get("objective"))).as(model).isEqualTo(restricted);
      assertThat(numbers(repair.get("objective"))).as(model).isEqualTo(best(goals, x -> x[1] == 2));
    }
  }

  private static String text(List<Goal> goals) {
    return "int x[1..4] in 0..2; constraint sum(x) in 3..5;\n"
        + goals.stream().map(goal -> goal.text + ";\n").collect(Collectors.joining());
  }

  private static List<Goal> goals(Random random) {
    return IntStream.range(0, 2 + random.nextInt(4)).mapToObj(i -> goal("g" + i, random)).toList();
  }

  private static Goal goal(String name, Random random) {
    int priority = random.nextInt(3);
    String rank = priority == 1 && random.nextBoolean() ? "" : " priority " + priority;
    int a = random.nextInt(4);
    int b = random.nextInt(4);
    int c = random.nextInt(3);
    List<String> weights =
        Stream.generate(() -> WEIGHTS.get(random.nextInt(WEIGHTS.size()))).limit(4).toList();
    IntFunction<BigDecimal> weight = i -> new BigDecimal(weights.get(i));
    return switch (random.nextInt(4)) {
      case 0 ->
          new Goal(
              "prefer %s weight %s%s: x[%d] < x[%d]"
                  .formatted(name, weights.get(0), rank, a + 1, b + 1),
              priority,
              false,
              x -> x[a] < x[b] ? BigDecimal.ZERO : weight.apply(0));
      case 1 ->
          new Goal(
              "prefer %s for i in 1..4 where x[i] != %d weight %s[i]%s: x[i] = x[%d]"
                  .formatted(name, c, weights, rank, a + 1),
              priority,
              false,
              x ->
                  IntStream.range(0, 4)
                      .filter(i -> x[i] != c && x[i] != x[a])
                      .mapToObj(weight)
                      .reduce(BigDecimal.ZERO, BigDecimal::add));
      default -> {
        boolean maximises = random.nextBoolean();
        yield new Goal(
            "%s %s%s: %d * x[%d] - x[%d] / 2"
                .formatted(maximises ? "maximize" : "minimize", name, rank, c, a + 1, b + 1),
            priority,
            maximises,
            x -> BigDecimal.valueOf(10L * c * x[a] - 5L * x[b], 1));
      }
    };
  }

  private static List<List<Goal>> byPriority(List<Goal> goals) {
    return Stream.of(2, 1, 0)
        .map(priority -> goals.stream().filter(goal -> goal.priority == priority).toList())
        .filter(level -> !level.isEmpty())
        .toList();
  }

  private static BigDecimal cost(List<Goal> level, int[] x) {
    return level.stream()
        .map(goal -> goal.maximises ? goal.value.apply(x).negate() : goal.value.apply(x))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  private static List<BigDecimal> levels(List<Goal> goals, int[] x) {
    return byPriority(goals).stream()
        .map(
            level ->
                level.stream().allMatch(Goal::maximises) ? cost(level, x).negate() : cost(level, x))
        .map(BigDecimal::stripTrailingZeros)
        .toList();
  }

  private static List<BigDecimal> best(List<Goal> goals, Predicate<int[]> allowed) {
    Comparator<int[]> order =
        byPriority(goals).stream()
            .map(level -> Comparator.comparing((int[] x) -> cost(level, x)))
            .reduce(Comparator::thenComparing)
            .orElseThrow();
    return levels(
        goals,
        IntStream.range(0, 81)
            .mapToObj(n -> new int[] {n % 3, n / 3 % 3, n / 9 % 3, n / 27})
            .filter(x -> Math.abs(IntStream.of(x).sum() - 4) <= 1)
            .filter(allowed)
            .min(order)
            .orElseThrow());
  }

  private static int[] values(JsonElement solution) {
    return solution.getAsJsonObject().getAsJsonArray("x").asList().stream()
        .mapToInt(JsonElement::getAsInt)
        .toArray();
  }

  private static List<BigDecimal> numbers(JsonElement one) {
    return (one.isJsonArray() ? one.getAsJsonArray().asList() : List.of(one))
        .stream().map(GoalPropertiesTest::number).toList();
  }

  private static BigDecimal number(JsonElement written) {
    String[] parts = (written.getAsString() + "/1").split("/", -1);
    return new BigDecimal(parts[0]).divide(new BigDecimal(parts[1])).stripTrailingZeros();
  }
}
