package org.setm.dsl.parse;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.setm.dsl.source.Code;
import org.setm.dsl.testing.Models;

/** One mistake gives one error, in the user's words, and the rest of the file still counts. */
class SyntaxErrorTest {
  private static final String REST = "\nint y in 1..3;\nconstraint y > 3;";
  private static final String RESTS_ERROR = "`y` must be at least 4, but it can be at most 3";

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '~',
      textBlock =
          """
          set S of 1..9 ==> 9: expected `;` after the declaration of `S`
          param n = 3 // three ==> 3: expected `;` after the declaration of `n`
          constraint c: true ==> true: expected `;` after the constraint `c`
          int a in 1..2 int b in 1..2; ==> 2: expected `;` after the declaration of `a`
          int a, b in 1..2; ==> ,: expected `;` after the declaration of `a` (each variable has its own statement), but found `,`
          constraint 1 +; ==> ;: expected an expression after `+`, but found `;`
          constraint 1 < ==> <: expected an expression after `<`
          constraint (1 < 2; ==> ;: expected `)` to close the `(`, but found `;`
          constraint 1 < 2); ==> ): this `)` closes no bracket
          param a = [1 2]; ==> 2: expected `]` or `,` after `1`, but found `2`
          param a = {1; 2}; ==> ;: expected `}` to close the `{`, but found `;`
          constraint forall i in 1..3 i > 0; ==> i: expected `:` after `3`, but found `i`
          constraint if true then true; ==> ;: expected `else` after `true`, but found `;`
          set S 1..3; ==> 1: expected `of` and the possible members after `S`, but found `1`
          def f(a) a; ==> a: expected `=` after `)`, but found `a`
          int in 1..3; ==> in: expected a name after `int`, but found `in`
          int mod in 1..3; ==> mod: `mod` is a reserved word; choose another name, or write `'mod'`
          bool include; ==> include: `include` is a reserved word; choose another name, or write `'include'`
          constraint 1 == 1; ==> ==: setm has no `==`; write `=`
          constraint true && true; ==> &&: setm has no `&&`; write `and`
          constraint true || true; ==> ||: setm has no `||`; write `or`
          constraint true /\\ true; ==> /\\: setm has no `/\\`; write `and`
          constraint {1} intersect {1} = {}; ==> intersect: setm has no `intersect`; write `inter`
          constrant y > 1; ==> constrant: no statement starts with `constrant`; did you mean `constraint`?
          constraint {1} subest {1}; ==> subest: expected `;` after the constraint, but found `subest`; did you mean `subset`?
          Pet p in; ==> ;: expected an expression after `in`, but found `;`
          y > 1; ==> y: expected `constraint` before this condition
          constraint 1 < 2 < 3; ==> <: comparisons do not chain; join them with `and`, as in `a < b and b < c`
          constraint forall i in 1..2: 0 < i < 3; ==> <: comparisons do not chain; join them with `and`, as in `a < b and b < c`
          int 'New York in 1..3; ==> ': this quote is not closed on its line
          enum R = {Hauts-de-France}; ==> -: a name with `-` in it goes in single quotes
          enum R = {'Côte d'Azur'}; ==> Azur: a name with an apostrophe goes between curly quotes, as in `‘O'Neil’`
          set of int: S = 1..3; ==> int: declare a variable like `int x[1..3] in 1..9;` or `set S of 1..9;`, and a constant like `param n = 3;`
          constraint forall(i in 1..3)(i > 0); ==> (: write `forall i in S: condition`, with no brackets around the generator
          param a = [i | i in 1..3]; ==> |: generators follow the expression, as in `sum(x[i] for i in S)`
          param a = [i for i in 1..3 if i > 1]; ==> if: a generator is filtered with `where`, not `if`
          constraint y // 2 = 1; ==> //: `//` starts a comment, which hides the end of this statement; to divide, write `div`
          show y + 1; ==> +: a `show` needs a name, as in `show total: x + y;`; variables are printed without one
          show y; ==> show: a `show` needs a name, as in `show total: x + y;`; variables are printed without one
          solve satisfy; ==> solve: a model needs no `solve` statement; remove it
          param n = 3;; ==> ;: this `;` ends no statement; remove it
          """)
  void saysWhatIsWrongAndReadsOn(String statement, String error) {
    assertThat(Models.problems(statement + REST))
        .containsExactly("1: " + error, "3: constraint y > 3;: " + RESTS_ERROR);
  }

  @Test
  void aStatementThatLacksOnlyItsSemicolonStillCounts() {
    assertThat(Models.problems("int y in 1..3\nconstraint y > 3"))
        .hasSize(3)
        .anyMatch(problem -> problem.endsWith(RESTS_ERROR));
  }

  @Test
  void usesOfABrokenDeclarationAreNotErrorsOfTheirOwn() {
    assertThat(
            Models.problems("set S of 1..;\nenum E = {a b};\nconstraint |S| = 2;\nE e in {a, b};"))
        .hasSize(2);
  }

  @Test
  void anOpenCommentIsOneError() {
    assertThat(Models.problems("constraint x > 0;\n/* note\nint x in 1..3;"))
        .containsExactly("2: /*: this comment is never closed; end it with `*/`");
  }

  @Test
  void droppingOrDoublingAnyTokenGivesAtMostOneError() {
    String model =
        """
        enum Day = {mon, tue};
        param n = 3;
        param cost[Day]: int = [1, 2];
        set S[d in Day] of 1..n containing {1} size 1..2;
        int x in 1..n;
        def meets(A, B) = A inter B != {};
        constraint c: forall d, e in Day where d < e: meets(S[d], S[e]);
        constraint if x > 1 then |S[mon]| = 2 else (let k = 2: x < k);
        show total: sum(cost[d] for d in Day);
        """;
    List<Lexeme> lexemes = Lexeme.of(model);
    for (Lexeme lexeme : lexemes.subList(0, lexemes.size() - 1)) {
      for (String replacement : List.of(" ", lexeme.text() + " " + lexeme.text())) {
        String edited =
            model.substring(0, lexeme.start()) + replacement + model.substring(lexeme.end());
        assertThat(Models.program(edited).problems())
            .as(edited)
            .filteredOn(problem -> problem.code() == Code.SYNTAX)
            .hasSizeLessThan(2);
      }
    }
  }

  @Test
  void randomTextGivesErrorsAndNoFault() {
    List<String> pieces =
        List.of(
            ("set int bool param enum def show data constraint of in x S f , ; ; ; : = ( ) [ ] { } | .. . 1 2 - + not"
                    + " forall for where if then else let ' \" /* */ // \n ‘ \0 😀 <- <-> ∈ size union min")
                .split(" "));
    Random random = new Random(1);
    for (int i = 0; i < 1500; i++) {
      String text =
          random
              .ints(1 + random.nextInt(14), 0, pieces.size())
              .mapToObj(pieces::get)
              .collect(Collectors.joining(i % 4 == 0 ? "" : " "));
      try {
        assertThat(Models.problems(text))
            .as(text)
            .noneMatch(
                problem -> problem.matches("(?s).*(viable|mismatched|EOF|RULE_|something else).*"));
      } catch (RuntimeException fault) {
        throw new AssertionError(text, fault);
      }
    }
  }
}
