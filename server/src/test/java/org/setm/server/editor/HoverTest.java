package org.setm.server.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.setm.dsl.analysis.Analysis;
import org.setm.dsl.analysis.Findings;
import org.setm.dsl.analysis.Language;
import org.setm.dsl.program.Program;
import org.setm.dsl.source.Source;
import org.setm.dsl.type.Inputs;
import org.setm.engine.base.Budget;

class HoverTest {
  @Test
  void showsWhatASubsetLeavesBesideWhatWasDeclared() {
    assertThat(hoverAt("set $0A of 1..9 containing {2};\nconstraint A subset {2, 3, 5};").facts())
        .containsExactly(
            "A: a set of integers",
            "must hold {2}       (declared {2})",
            "may hold {2, 3, 5}  (declared {1..9})",
            "size 1..3           (declared 0..9)");
  }

  @Test
  void showsIntegersEnumsAndBooleans() {
    String model =
        "enum E = {a, b, c}; int x in 1..9; E e; bool p; constraint x > 6 and e != b and p;";
    assertThat(hoverAt(model.replace("x >", "$0x >")).facts())
        .containsExactly("x: an integer", "may be 7..9  (declared 1..9)");
    assertThat(hoverAt(model.replace("e !=", "e$0 !=")).facts())
        .containsExactly("e: a value of E", "may be {a, c}  (declared {a, b, c})");
    assertThat(hoverAt(model.replace("p; c", "$0p; c")).facts())
        .containsExactly("p = true", "may be true  (declared {false, true})");
  }

  @ParameterizedTest
  @ValueSource(strings = {"$0S[2, mon]", "S[$02, mon]", "S[2][mon$0]"})
  void showsOneElementOfAnArray(String use) {
    assertThat(
            hoverAt("enum D = {mon}; set S[1..2, D] of 1..3; constraint 1 not in " + use + ";")
                .facts())
        .startsWith("S[2, mon]: a set of integers")
        .anyMatch(line -> line.startsWith("may hold {2, 3}"));
  }

  @Test
  void summarisesAWholeArrayOrThePartThatAGeneratorReaches() {
    String model =
        "int x[1..12] in 1..3; constraint x[12] = 2; constraint forall i in 1..2: x[i] > 1;";
    assertThat(hoverAt(model.replace("int x", "int $0x")).facts())
        .startsWith(
            "x: 12 integers",
            "1 fixed, 2 narrowed, 9 as declared",
            "x[1] in 2..3",
            "x[2] in 2..3",
            "x[12] = 2")
        .endsWith("and 2 more");
    assertThat(hoverAt(model.replace("x[i]", "$0x[i]")).facts())
        .containsExactly(
            "x[i]: 2 integers",
            "0 fixed, 2 narrowed, 0 as declared",
            "x[1] in 2..3",
            "x[2] in 2..3");
  }

  @Test
  void showsAParametersValueAndItsDocumentation() {
    HoverText hover =
        hoverAt(
            "// Not this.\n\nbool b; // Nor this.\n// How many\n// there are.\nparam n = 2 * 3;\nint x[1..9] in 1..2; constraint x[$0n] = 1;");
    assertThat(hover.facts()).containsExactly("n = 6");
    assertThat(hover.prose()).containsExactly("How many there are.");
  }

  @Test
  void saysWhenTheBoundsAreNotTheWholeStory() {
    assertThat(hoverAt("int $0x in 1..3; constraint x > 1; constraint x +;").prose())
        .singleElement()
        .asString()
        .contains("errors are left out");
    assertThat(hoverAt("int $0x in 1..3; constraint x > 3;").prose())
        .singleElement()
        .asString()
        .contains("no solution");
  }

  @Test
  void aGeneratorThatHidesAVariableIsNotThatVariable() {
    assertThat(hoverAt("int i in 1..3; constraint forall i in 1..2: $0i > 0;").facts())
        .containsExactly("i takes 2 values", "{1, 2}");
  }

  @Test
  void showsTheBoundsOfASubexpression() {
    assertThat(
            hoverAt(
                    "set A of 1..4 containing {2}; set B of 2..9 containing {2}; constraint |A $0inter B| < 3;")
                .facts())
        .containsExactly("A inter B: must hold {2}, may hold {2, 3, 4}, size 1..2");
  }

  @Test
  void theObjectiveShowsItsBoundAndTheReasonForIt() {
    HoverText hover =
        hoverAt(
            "param price = [1.5, 1.5, 1.5]; set C of 1..3;\nconstraint all: cover(C, [{1, 2}, {2, 3}, {1, 3}], 1..3);\n$0minimize sum(price[i] for i in C);");
    assertThat(hover.facts()).containsExactly("sum(price[i] for i in C) in 3..4.5");
    HoverText whole =
        hoverAt(
            "set C of 1..3;\nconstraint all: cover(C, [{1, 2}, {2, 3}, {1, 3}], 1..3);\n$0minimize sum(5 * i for i in C);");
    assertThat(whole.plain())
        .contains(
            "`sum(5 * i for i in C)` is at least `15`: `all` (line 2", "by a bound on the cost");
  }

  @Test
  void theModelsTextStaysText() {
    String markdown =
        hoverAt("// [run](command:x) <img src=x> *a* www.b.c\nint $0'```' in 1..2;")
            .markdown("file:///m.setm");
    assertThat(markdown)
        .startsWith("````text\n'```'")
        .endsWith("````\n\n\\[run\\]\\(command\\:x\\) \\<img src\\=x\\> \\*a\\* www\\.b\\.c");
  }

  private static HoverText hoverAt(String marked) {
    return find(marked).orElseThrow();
  }

  private static Optional<HoverText> find(String marked) {
    Program program =
        Language.check(new Source("m.setm", null, marked.replace("$0", "")), Inputs.NONE);
    return Hovers.at(
        Findings.of(Analysis.reduced(program, Budget.unlimited())),
        marked.indexOf("$0"),
        Double.POSITIVE_INFINITY);
  }
}
