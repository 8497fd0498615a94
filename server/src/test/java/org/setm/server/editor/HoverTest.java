package org.setm.server.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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
        .containsExactly(
            "x: 12 integers",
            "1 fixed, 2 narrowed, 9 as declared",
            "x[12] = 2",
            "x[1..2] in 2..3",
            "the other 9 in 1..3");
    assertThat(hoverAt(model.replace("x[i]", "$0x[i]")).facts())
        .containsExactly(
            "x[i]: 2 integers", "0 fixed, 2 narrowed, 0 as declared", "x[1..2] in 2..3");
  }

  @Test
  void groupsEqualEntriesIntoBlocks() {
    assertThat(
            hoverAt(
                    """
                    enum N = {ann, bo, cy, di}; int $0x[N, 1..9] in 0..3;
                    constraint forall n in {ann, bo, cy}, d in 3..6: x[n, d] = 0;
                    constraint forall d in {1, 9}: x[di, d] = 0;
                    """)
                .facts())
        .endsWith("x[ann..cy, 3..6], x[di, {1, 9}] = 0", "the other 22 in 0..3");
  }

  @Test
  void saysWhatIsMissingIfThatIsShorter() {
    String model =
        IntStream.rangeClosed(1, 30)
                .mapToObj(i -> "R" + i)
                .collect(Collectors.joining(", ", "enum R = {", "};"))
            + "set Panel[1..9] of R size 3; R chair;"
            + "constraint Panel[7] inter {R12, R20} = {} and chair != R3;";
    assertThat(hoverAt(model.replace("set Panel", "set $0Panel")).facts())
        .endsWith(
            "Panel[7]: may hold all but R12, R20",
            "the other 8: must hold {}, may hold all of R, size 3");
    assertThat(hoverAt(model.replace("R chair", "R $0chair")).facts().get(1))
        .startsWith("may be all but R3  (declared ");
  }

  @Test
  void aConstraintThatIsKeptWholeStillShowsItsCases() {
    String model =
        """
        set G[1..5, 1..6] of 1..18 size 3;
        constraint once: forall v, w in 1..5, g, h in 1..6 where v < w: |G[v, g] inter G[w, h]| <= 1;
        """;
    assertThat(hoverAt(model.replace("once", "$0once")).facts()).startsWith("once: 360 cases");
    assertThat(hoverAt(model.replace("inter", "in$0ter")).facts())
        .startsWith(
            "G[v, g] inter G[w, h]: 360 cases",
            "with v = 1, w = 2, g = 1, h = 1: must hold {}, may hold {1..18}, size 0..1");
  }

  @Test
  void aConstraintGivesItsCasesAndTheRoomInTheTightest() {
    String model =
        """
        param most = [4, 2, 2, 5]; bool on[1..4, 1..6];
        constraint $0load: forall p in 1..4: count(on[p, d] for d in 1..6) in 1..most[p];
        constraint on[1, 1] and on[1, 2] and on[1, 3] and not on[4, 1];
        """;
    assertThat(hoverAt(model).facts())
        .containsExactly(
            "load: 4 cases",
            "count(on[p, d] for d in 1..6)",
            "  room 4: at least 1 needed, 5 possible (when p = 4)",
            "  room 5: at least 1 needed, 6 possible (when p in {1, 2, 3})",
            "  room 1: at most 4 allowed, 3 forced (when p = 1)",
            "  room 2: at most 2 allowed, 0 forced (when p in {2, 3})",
            "  room 5: at most 5 allowed, 0 forced (when p = 4)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      textBlock =
          """
          100 > 10 * x + 20 * y + 5 ==> room 64: at most 99 allowed, 35 forced
          (x + y) / 4 <= 2.5 ==> room 2: at most 2.5 allowed, 0.5 forced
          x + y <= z ==> room 7: at most 9 allowed, 2 forced
          max(x, y) - min(x, y) <= 1 ==> room 1: at most 1 allowed, 0 forced
          card(S) = 3 ==> room 2: at most 3 allowed, 1 forced
          x + y <= 12; constraint 2 * x + 2 * y >= 9 ==> room 7: at most 12 allowed, 5 forced
          """)
  void roomIsInTheUnitsOfTheSource(String constraint, String room) {
    String declarations =
        "int x in 1..9; int y in 1..9; int z in 1..9; set S of 1..9 containing {4};";
    assertThat(hoverAt(declarations + "$0constraint " + constraint + ";").facts())
        .startsWith("constraint: 1 case")
        .endsWith("  " + room);
  }

  @Test
  void aConstraintThatCountsNothingGivesJustItsCases() {
    assertThat(hoverAt("bool p[1..9]; constraint so$0me: forall i in 1..9: i > 7 or p[i];").facts())
        .containsExactly("some: 9 cases, of which 2 always hold");
  }

  @Test
  void aSpreadIsNeverNegativeAndASubtrahendKeepsItsSign() {
    String model = "int L[1..3] in 2..9; constraint max(L) - min(L) <= 4;";
    assertThat(hoverAt(model.replace("- ", "$0- ")).facts())
        .containsExactly("max(L) - min(L) in 0..4");
    assertThat(hoverAt(model.replace("min", "$0min")).facts()).containsExactly("min(L) in 2..9");
    assertThat(hoverAt("int x in 1..3; bool p; constraint x $0< 7 -> p;").facts())
        .containsExactly("(x < 7) = true");
  }

  @Test
  void theNumberOfBinsHasItsBoundAndTheReason() {
    HoverText hover =
        hoverAt(
            """
            param weight = [4, 4, 4, 4, 4, 4, 4, 3]; set Bin[1..6] of 1..8;
            constraint packed: partition(Bin, 1..8);
            constraint fits: forall b in 1..6: sum(weight[i] for i in Bin[b]) <= 10;
            $0minimize count(Bin[b] != {} for b in 1..6);
            """);
    assertThat(hover.plain())
        .contains(
            "in 4..6",
            "is at least `4`: `packed` (line 2) and `fits` (line 3, with `b in 1..6`), all added up.");
  }

  @Test
  void theCasesOfADefinitionAreToldByItsArguments() {
    assertThat(
            hoverAt(
                    "int x[1..2] in 1..3; def twice(a) = a $0* 2; constraint forall i in {2}: twice(x[1]) < twice(x[i] + 4);")
                .facts())
        .endsWith("with a = x[1]: in {2, 4, 6}", "with a = x[2] + 4: in {10, 12, 14}");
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
        .contains("`sum(5 * i for i in C)` is at least `15`: `all` (line 2", "all added up");
  }

  @Test
  void aWishNarrowsNothingAndEachPartOfItHasAHover() {
    String model =
        "set C of 1..3; constraint all: cover(C, [{1, 2}, {2, 3}, {1, 3}], 1..3);\n"
            + "prefer few for i in 1..3 weight 5 * i: i not in C; minimize total: sum(i for i in C);";
    assertThat(hoverAt(model.replace("not in C", "not in $0C")).plain())
        .contains("may hold {1, 2, 3}");
    for (String part : List.of("5 *", "* i", "not in", "sum(", "minimize")) {
      assertThat(hoverAt(model.replace(part, "$0" + part)).plain()).as(part).isNotBlank();
    }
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
