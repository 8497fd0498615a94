package org.setm.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Sets;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Random formula files, and the models that they are imported as, against truth tables. */
class FormulaPropertiesTest {
  private static final List<String> NAMES = List.of("a", "x_1.2", "and", "b'", "min");
  private static final String TIGHTEST_FIRST = "&|=>";

  /** {@code level} is its operator's place among the binary ones, or -1. */
  private record Sample(String text, int level, Predicate<Set<String>> holds) {}

  @TempDir Path folder;

  static LongStream seeds() {
    return LongStream.range(0, 80 * Long.getLong("setm.cases", 1));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aFormulaAndItsModelHaveTheSolutionsOfItsTruthTable(long seed) throws IOException {
    Set<String> used = new HashSet<>();
    Sample sample = draw(new SplittableRandom(seed), 4, used);
    agree("f.prop", sample.text, Sets.powerSet(used).stream().filter(sample.holds).toList());
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void clausesAndTheirModelHaveTheSolutionsOfTheirTruthTable(long seed) throws IOException {
    SplittableRandom random = new SplittableRandom(seed);
    int variables = random.nextInt(7);
    int clauses = random.nextInt(9);
    StringBuilder text = new StringBuilder("p cnf " + variables + " " + clauses + "\n");
    Set<String> names = new HashSet<>();
    IntStream.rangeClosed(1, variables).forEach(number -> names.add(Integer.toString(number)));
    List<Set<String>> rows = new ArrayList<>(Sets.powerSet(names));
    for (int i = 0; i < clauses; i++) {
      Predicate<Set<String>> holds = row -> false;
      int length = variables == 0 || random.nextInt(30) == 0 ? 0 : random.nextInt(1, 5);
      for (int j = 0; j < length; j++) {
        String name = Integer.toString(random.nextInt(variables) + 1);
        boolean positive = random.nextBoolean();
        text.append(positive ? "" : "-").append(name).append(random.nextBoolean() ? " " : "\n");
        holds = holds.or(row -> row.contains(name) == positive);
      }
      text.append("0\n");
      rows.removeIf(holds.negate());
    }
    agree("f.cnf", text.toString(), rows);
  }

  private void agree(String name, String text, List<Set<String>> rows) throws IOException {
    String file = Files.writeString(folder.resolve(name), text).toString();
    assertThat(solutions(file)).as(text).containsExactlyInAnyOrderElementsOf(rows);
    assertThat(
            Run.of("solve", file, "--count", "--no-reduce", "--json")
                .json()
                .get("count")
                .getAsInt())
        .as(text)
        .isEqualTo(rows.size());
    assertThat(Run.of("import", file, "-o", folder.toString()).status()).isZero();
    assertThat(solutions(folder.resolve("f.setm").toString()))
        .as(text)
        .containsExactlyInAnyOrderElementsOf(rows);
  }

  /** Each solution as its true variables. Those of an array are named by their index. */
  private static List<Set<String>> solutions(String file) {
    Run run = Run.of("solve", file, "--all", "--json");
    assertThat(run.status()).as(run.out()).isLessThan(2);
    List<Set<String>> solutions = new ArrayList<>();
    for (JsonElement solution : run.json().getAsJsonArray("solutions")) {
      Map<String, JsonElement> values = new HashMap<>(solution.getAsJsonObject().asMap());
      if (values.remove("x") instanceof JsonArray array) {
        IntStream.range(0, array.size())
            .forEach(i -> values.put(Integer.toString(i + 1), array.get(i)));
      }
      values.values().removeIf(value -> !value.getAsBoolean());
      solutions.add(Set.copyOf(values.keySet()));
    }
    return solutions;
  }

  /** It has brackets mostly where precedence needs them, so that the rest is put to the test. */
  private static Sample draw(SplittableRandom random, int depth, Set<String> used) {
    int kind = depth == 0 ? random.nextInt(6) : random.nextInt(4, 22);
    if (kind == 0) {
      boolean value = random.nextBoolean();
      return new Sample(value ? "T" : "F", -1, row -> value);
    } else if (kind < 6) {
      String name = NAMES.get(random.nextInt(NAMES.size()));
      used.add(name);
      return new Sample(name, -1, row -> row.contains(name));
    }
    Sample left = draw(random, depth - 1, used);
    if (kind < 9) {
      return new Sample("~" + within(left, -1), -1, left.holds.negate());
    } else if (kind == 9) {
      return new Sample("(" + left.text + ")", -1, left.holds);
    }
    Sample right = draw(random, depth - 1, used);
    int level = random.nextInt(4);
    char operator = TIGHTEST_FIRST.charAt(level);
    String space = List.of("", " ", "\n").get(random.nextInt(3));
    return new Sample(
        within(left, operator == '>' ? level - 1 : level) + space + operator + within(right, level),
        level,
        switch (operator) {
          case '&' -> left.holds.and(right.holds);
          case '|' -> left.holds.or(right.holds);
          case '=' -> row -> left.holds.test(row) == right.holds.test(row);
          default -> left.holds.negate().or(right.holds);
        });
  }

  private static String within(Sample operand, int level) {
    return operand.level <= level ? operand.text : "(" + operand.text + ")";
  }
}
