package org.setm.dsl.parse;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.setm.dsl.oracle.ModelTexts;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.Problem;
import org.setm.dsl.testing.Models;

/** A quick fix gives the text that its author meant. In the tables, ¶ is a line break. */
class SyntaxFixTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '~',
      textBlock =
          """
          bool a // first¶bool b; ==> bool a; // first¶bool b;
          bool a ==> bool a;
          constraint (a)constraint b; ==> constraint (a);constraint b;
          bool a ;; ==> bool a ;
          x > 1; ==> constraint x > 1;
          forall i in S: a; ==> constraint forall i in S: a;
          constrant x > 1; ==> constraint x > 1;
          Param n = 3; ==> param n = 3;
          minimise x + y; ==> minimize x + y;
          constraint foral i in S: a; ==> constraint forall i in S: a;
          constraint forall i in S wehre i > 1: a; ==> constraint forall i in S where i > 1: a;
          constraint A subest B; ==> constraint A subset B;
          constraint x IN S; ==> constraint x in S;
          set S of 1..3 contaning {1}; ==> set S of 1..3 containing {1};
          constraint if a then b esle c; ==> constraint if a then b else c;
          constraint x==1 and /* == */ '==' == |A|; ==> constraint x=1 and /* == */ '==' = |A|;
          constraint a/\\b /\\¶c; ==> constraint a and b and¶c;
          constraint a \\/ A \\ B = C \\/ c; ==> constraint a or A \\ B = C or c;
          constraint (a)&&(b) && c; ==> constraint (a) and (b) and c;
          constraint a || ||A| - |B|| = |C|||b; ==> constraint a or ||A| - |B|| = |C| or b;
          constraint !a and (!!b) and x != 1 and x !in S; ==> constraint not a and (not not b) and x != 1 and x not in S;
          constraint p = !p or x>1; ==> constraint p = (not p) or x>1;
          constraint !a or 1+!!f(b = !c[1])[2] > 0; ==> constraint not a or 1+(not not f(b = (not c[1]))[2]) > 0;
          constraint p != !forall i in S: a; ==> constraint p != (not forall i in S: a);
          param p = !q; ==> param p = not q;
          constraint x notin A or notin notin B; ==> constraint x not in A or notin not in B;
          constraint A subseteq B; ==> constraint A subset B;
          show s: sum(i in 1..3 where i>1)(v[i]); ==> show s: sum(v[i] for i in 1..3 where i>1);
          show s: max(i, j in S where i<j, k in T)(k); ==> show s: max(k for i, j in S where i<j, k in T);
          constraint x <> 1 or x<>-2; ==> constraint x != 1 or x!=-2;
          constraint a <=> b; ==> constraint a <-> b;
          constraint x =< 1; ==> constraint x <= 1;
          constraint a AND ANDY AND AND; ==> constraint a and ANDY and AND;
          constraint a OR b; ==> constraint a or b;
          param n := 2; ==> param n = 2;
          param n = 2 × 3 × 4; ==> param n = 2 * 3 * 4;
          param n = –2 – 3; ==> param n = -2 - 3;
          int x[1...2] in 1...3; ==> int x[1..2] in 1..3;
          show s: A intersect intersect intersect B; ==> show s: A inter intersect inter B;
          constraint x%2 = y % 3; ==> constraint x mod 2 = y mod 3;
          % It's 5% off; or so.¶%¶  % More.¶bool a; ==> // It's 5% off; or so.¶//¶  // More.¶bool a;
          bool a; # One.¶# Two. ==> bool a; // One.¶// Two.
          param a = [1, % one¶2, % two¶3]; ==> param a = [1, // one¶2, // two¶3];
          constraint x // 2 = 1; ==> constraint x div 2 = 1;
          show s: if a then if b then 1 else 2 endif else 3 endif; ==> show s: if a then if b then 1 else 2 else 3;
          constraint forall(i in S)(x[i] > 0); ==> constraint forall i in S: x[i] > 0;
          constraint forall (i, j in S where i < j) (¶  exists(k in T)(a)¶); ==> constraint forall i, j in S where i < j:¶  exists k in T: a;
          constraint exists(i in S)(a) or forall(i in S)(b); ==> constraint (exists i in S: a) or forall i in S: b;
          constraint forall(i in S)( // why¶a // so¶); ==> constraint forall i in S: // why¶a // so¶;
          minimize sum(i in S)(max(j in 1..f(i))(x[i, j])) + 1; ==> minimize sum(max(x[i, j] for j in 1..f(i)) for i in S) + 1;
          param a = [[|S| | i in S] | S in L]; ==> param a = [[|S| for i in S] for S in L];
          param a = {i|i in S}; ==> param a = {i for i in S};
          param a = [if b then i else 0 for i in S if i > 1]; ==> param a = [if b then i else 0 for i in S where i > 1];
          int x[1..2][n[1][2]][D] in 1..3; ==> int x[1..2, n[1][2], D] in 1..3;
          enum E{a}; ==> enum E = {a};
          enum E = {"New York", "O'Neil"}; ==> enum E = {'New York', ‘O'Neil’};
          int mod in 1..3; ==> int 'mod' in 1..3;
          """)
  void theOneFixGivesWhatWasMeant(String written, String meant) {
    for (String ending : List.of("\n", "\r\n")) {
      String before = "bool '😀';" + ending;
      String cured = before + meant.replace("¶", ending);
      assertThat(fixed(before + written.replace("¶", ending))).containsExactly(cured);
      assertThat(errors(cured)).isEmpty();
    }
  }

  @Test
  void whereTwoThingsMayBeMeantBothAreOffered() {
    assertThat(fixed("constraint a => b;"))
        .containsExactly("constraint a -> b;", "constraint a >= b;");
    assertThat(fixed("show s: A & B;")).containsExactly("show s: A and B;", "show s: A inter B;");
    assertThat(fixed("n = 3;")).containsExactly("constraint n = 3;", "param n = 3;");
    assertThat(fixed("param n = 7 % two\n;"))
        .containsExactly("param n = 7 mod two\n;", "param n = 7 // two\n;");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "show s: if a then 1 else 2 endif + 3;",
        "constraint x ^ 2 = 4;",
        "constraint #S = 2;",
        "constraint == 2;",
        "constraint forall(x);",
        "constraint forall(i in S)(a;",
        "show s: f(a)(b);",
        "param n = 3 // or so, I think;",
        "Pet p in ;",
        "int a, b in 1..2;"
      })
  void nothingIsOfferedWithoutASureCure(String text) {
    assertThat(fixed(text)).isEmpty();
  }

  @Test
  void aFixSaysWhatItDoesAndStaysInItsStatement() {
    String text = "constraint a == b && c == d;\nconstraint a == b\nconstraint c == d;";
    assertThat(errors(text))
        .flatMap(Problem::fixes)
        .map(fix -> fix.title() + ": " + fix.span().text())
        .containsExactly(
            "Replace each `==` with `=`: == b && c ==",
            "Replace `==` with `=`: ==",
            "Replace `==` with `=`: ==");
  }

  @Test
  void fixesTurnAModelInForeignSpellingsBackIntoItself() {
    Map<String, String> foreign =
        Map.of("and", "/\\", "or", "||", "!=", "<>", "<->", "<=>", "mod", "%", "<=", "=<");
    int steps = 0;
    for (int seed = 0; seed < 200; seed++) {
      List<String> tokens = Tokens.withComments(ModelTexts.draw(seed));
      String text =
          tokens.stream()
              .map(token -> foreign.getOrDefault(token, token))
              .collect(Collectors.joining(" "))
              .replace(" . ", ".");
      for (int left = tokens.size(); left > 0 && !errors(text).isEmpty(); left--, steps++) {
        assertThat(fixed(text)).as(text).isNotEmpty();
        text = fixed(text).get(0);
      }
      assertThat(Tokens.withComments(text)).isEqualTo(tokens);
    }
    assertThat(steps).isGreaterThan(30);
  }

  @Test
  void everyFixOfARandomTextChangesIt() {
    List<String> pieces =
        List.of(
            ("constraint int enum x i in ; , = == ! | || % # ( ) ( ) [ ] { } forall sum if for endif"
                    + " forall(i_in_S) (a) [1] \"s\" wher // \n '")
                .split(" "));
    Random random = new Random(2);
    for (int i = 0; i < 1500; i++) {
      String text =
          List.of("", "constraint ", "int x").get(i % 3)
              + random
                  .ints(1 + random.nextInt(8), 0, pieces.size())
                  .mapToObj(pieces::get)
                  .collect(Collectors.joining(i % 2 == 0 ? "" : " "))
                  .replace('_', ' ');
      for (Problem problem : Models.program(text).problems()) {
        assertThat(problem.fixes()).as(text).noneMatch(fix -> apply(fix, text).equals(text));
      }
    }
  }

  /** What each fix of the first error makes of the text. */
  private static List<String> fixed(String text) {
    return errors(text).get(0).fixes().stream().map(fix -> apply(fix, text)).toList();
  }

  private static List<Problem> errors(String text) {
    return Models.program(text).problems().stream()
        .filter(problem -> problem.code() == Code.SYNTAX)
        .toList();
  }

  private static String apply(Problem.Fix fix, String text) {
    return text.substring(0, fix.span().start())
        + fix.replacement()
        + text.substring(fix.span().end());
  }
}
