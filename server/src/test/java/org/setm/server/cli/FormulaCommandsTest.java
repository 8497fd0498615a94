package org.setm.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.util.concurrent.Futures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.setm.dsl.analysis.Language;

class FormulaCommandsTest {
  @TempDir Path folder;

  @Test
  void solvePrintsTheTrueVariables() throws IOException {
    assertThat(run("solve", "f.prop", "x_1 & ~b & (b | c)").out())
        .startsWith("x_1\nc\n// Exactly 1");
    assertThat(run("solve", "f.CNF", "p cnf 3 3\n1 0 -2 0 3 0").out()).startsWith("1\n3\n//");
    assertThat(run("solve", "f.txt", "~a", "--format", "prop").out())
        .startsWith("// No variable is true\n");
    assertThat(run("solve", "f.prop", "a & ~b", "--json").json().get("solutions"))
        .hasToString("[{\"a\":true,\"b\":false}]");
  }

  @Test
  void solveListsCountsAndExitsAsForAModel() throws IOException {
    assertThat(run("solve", "f.prop", "a | b", "--count").out()).startsWith("Exactly 3 solutions");
    assertThat(run("solve", "f.prop", "a | b", "-n", "2").out())
        .contains("// Solution 2\n")
        .doesNotContain("// Solution 3");
    Run refuted = run("solve", "f.prop", "a & ~a");
    assertThat(refuted.status()).isEqualTo(1);
    assertThat(refuted.err()).isEmpty();
    assertThat(run("solve", "f.cnf", "p cnf 80 0", "--count", "--time-limit", "0.05").status())
        .isEqualTo(3);
  }

  @Test
  void badInputNamesItsPlace() throws IOException {
    Run broken = run("solve", "f.prop", "a &\n (b");
    assertThat(broken.status()).isEqualTo(2);
    assertThat(broken.out()).isEmpty();
    assertThat(broken.err()).contains("f.prop:2:2: error: this `(` is never closed");
    assertThat(run("solve", "f.prop", "a b", "--json").json().keySet())
        .containsExactly("diagnostics");
    assertThat(run("solve", "f.prop", "a", "--format", "sat").err()).contains("setm, prop, cnf");
    assertThat(run("solve", "f.prop", "a", "-D", "n=1").err()).contains("has no parameters");
    String catalogue = folder.resolve("c.svg").toString();
    assertThat(run("solve", "f.prop", "a", "--catalogue", catalogue).err()).contains("no tilings");
  }

  @Test
  void checkSaysWhetherThereIsASolution() throws IOException {
    assertThat(run("check", "f.prop", "a = b").out()).contains("no problems found");
    Run refuted = run("check", "f.prop", "(a = b) & (b = c) & (c = ~a)", Run.PATIENTLY);
    assertThat(refuted.status()).isEqualTo(1);
    assertThat(refuted.out()).contains("no values make this formula true");
    assertThat(run("check", "f.cnf", "p cnf 1 1\n2 0", "--json").out()).contains("miscounted");
  }

  @Test
  void verifyNamesTheFirstBrokenPart() throws IOException {
    String formula = "(a | b) &\n(a > b)";
    String all = save("all.json", run("solve", "f.prop", formula, "--all", "--json").out());
    assertThat(run("verify", "f.prop", formula, all).out()).contains("All 2 solutions satisfy");
    String wrong = save("wrong.json", "{\"a\": true, \"b\": false}");
    Run broken = run("verify", "f.prop", formula, wrong);
    assertThat(broken.status()).isEqualTo(1);
    assertThat(broken.out()).contains("f.prop:2:1: error: `(a > b)` does not hold");
    assertThat(run("verify", "f.prop", formula, wrong, "--json").out()).contains("\"line\":2");
    assertThat(run("verify", "f.prop", "a", wrong).err()).contains("has no variable `b`");
    assertThat(run("verify", "f.prop", "a | b | c", wrong).err()).contains("no value for `c`");
  }

  @Test
  void exportedClausesCanBeSolved() throws IOException {
    String clauses = run("export", "f.prop", "rain > wet", "--to", "dimacs").out();
    assertThat(clauses).contains("c 1 rain\nc 2 wet\n");
    assertThat(run("solve", "f.cnf", clauses, "--count").out()).startsWith("Exactly 3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"reduce", "explain", "prove", "format", "repair"})
  void otherCommandsPointToImport(String command) throws IOException {
    Run refused = run(command, "f.prop", "a");
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("`setm import ");
  }

  @Test
  void importQuotesNamesAndWritesNoDataForAFormula() throws IOException {
    assertThat(imported("(x.1 > not = a'’) & ~(a'' | T & part1)"))
        .contains(
            "constraint 'x.1' -> ('not' <-> ‘a''_’);\nconstraint not (‘a''’ or true and part1);");
    assertThat(folder.resolve("f.json")).doesNotExist();
    assertThat(countOfModel()).isEqualTo(6);
  }

  @Test
  void importSplitsADeepFormula() throws IOException {
    assertThat(imported("part1 = (b > ~(".repeat(600) + "c" + "))".repeat(600)))
        .contains("def part1_ = ");
    Run direct = Run.of("solve", folder.resolve("f.prop").toString(), "--count", "--json");
    assertThat(countOfModel()).isPositive().isEqualTo(direct.json().get("count").getAsInt());
  }

  private String imported(String formula) throws IOException {
    assertThat(run("import", "f.prop", formula, "-o", folder.toString()).status()).isZero();
    return Files.readString(folder.resolve("f.setm"));
  }

  private int countOfModel() {
    String model = folder.resolve("f.setm").toString();
    FutureTask<Run> task = new FutureTask<>(() -> Run.of("solve", model, "--count", "--json"));
    Language.threads("test").newThread(task).start();
    return Futures.getUnchecked(task).json().get("count").getAsInt();
  }

  private String save(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  private Run run(String command, String name, String text, String... options) throws IOException {
    return Run.of(
        Stream.concat(Stream.of(command, save(name, text)), Stream.of(options))
            .toArray(String[]::new));
  }
}
