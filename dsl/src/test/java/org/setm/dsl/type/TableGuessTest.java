package org.setm.dsl.type;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.setm.dsl.analysis.Language;
import org.setm.dsl.program.Program;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.Source;
import org.setm.dsl.testing.Models;

/** Data is read rightly, or with a word. Here ¶ is a line break, and § starts another file. */
class TableGuessTest {
  private static final String PARIS = "Person,age¶Paris,3¶Bo,4§Room,cap¶Rome,5¶Paris,6";
  private static final String PEOPLE =
      "enum Person; enum Room; param age[Person]: int; param cap[Room]: int;";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '~',
      textBlock =
          """
          enum P = {A, B, C}; param p: list of list of P; ==> guest1,guest2¶A,B¶B,C ==> [[A, B], [B, C]]
          enum P = {A, B, C}; param p: list of list of P; ==> A,B¶B,C,A ==> [[A, B], [B, C, A]]
          enum P = {A, B, C, D}; param p: list of set of P; ==> A,B¶C,D ==> [{A, B}, {C, D}]
          enum G; param p: list of list of G; ==> G,G¶A,B¶B,C ==> [[A, B], [B, C]]
          param p: list of list of int; ==> from,to¶5,2¶7,3 ==> [[5, 2], [7, 3]]
          enum S; enum G; param p[S]: G; ==> S,p¶a,A¶b,A-¶c,A+ ==> [a: A, b: 'A-', c: 'A+']
          enum G; param p: list of G; ==> p¶-1¶1¶1-12¶11-2¶1 12¶A_ ==> ['-1', '1', '1-12', '11-2', '1 12', A_]
          enum G = {early_shift, A, a}; param p: list of G; ==> p¶Early-shift¶a¶A ==> [early_shift, a, A]
          enum S; enum T; param p[S]: set of T; ==> S,p¶Ann,Cook¶Ann,Drive¶Bo,Cook ==> [Ann: {Cook, Drive}, Bo: {Cook}]
          enum S; enum T; param p[S]: set of T; ==> S,T¶Ann,Cook¶Bo,Cook¶ann,Drive¶Bo,Wash ==> [Ann: {Cook, Drive}, Bo: {Cook, Wash}]
          enum S; enum T; param p[S, T]: int; ==> S,T,p¶a,Cook,1¶a,Do,2¶b,cook,3¶B,Do,4 ==> [a: [Cook: 1, Do: 2], b: [Cook: 3, Do: 4]]
          enum S; enum T; param p[S, T]: int; ==> S,T,p¶a,x,1¶a,X,2 ==> [a: [x: 1, X: 2]]
          enum S; enum D; param q[S]: set of D; param p = q; ==> S,2027-01-04,2027-01-05¶a,x,¶b,,x ==> [a: {'2027-01-04'}, b: {'2027-01-05'}]
          enum C; param p[C, C]: int default 0; ==> p,A,B¶A,,4¶B,4,- ==> [A: [A: 0, B: 4], B: [A: 4, B: 0]]
          enum C; param p[C, C]: int default 9; ==> from,to,p¶A,B,1 ==> [A: [A: 9, B: 1], B: [A: 9, B: 9]]
          enum S = {e, n}; param Days = 1..2; param p[Days, S]: int default 0; ==> Day,S,p¶2,n,3 ==> [[e: 0, n: 0], [e: 0, n: 3]]
          enum S = {e, n}; param Days = 1..2; param p[Days, S]: int default 0; ==> S,Days,p¶n,1,3 ==> [[e: 0, n: 3], [e: 0, n: 0]]
          enum S = {e, n}; param Days = 1..2; param p[Days, S]: int default 0; ==> Days,e,n¶1,,2¶2,3, ==> [[e: 0, n: 2], [e: 3, n: 0]]
          enum S = {a, b}; param p[S]: bool default true; ==> S,p¶a,¶b,- ==> [a: true, b: false]
          enum S; param p[S]: int; ==> ```csv¶S,p¶a,1¶``` ==> [a: 1]
          param p: int default 4; ==> p, ==> 4
          enum S = {a, b, c}; param p[S]: int default 7; ==> {"p": {"a": null, "c": 1}} ==> [a: 7, b: 7, c: 1]
          enum P = {A, B, C}; param p: list of (P, P); ==> one,other¶A,B ==> [(A, B)]
          enum P = {A, B, C, D}; param p: list of (P, P); ==> A;B¶C;D ==> [(A, B), (C, D)]
          param p: list of (int, int); ==> from,to¶1,2¶2,3 ==> [(1, 2), (2, 3)]
          enum P; param p: list of (P, int); ==> Ann,1¶Bo,2 ==> [(Ann, 1), (Bo, 2)]
          enum P; param p: list of (who: P, day: 1..9); ==> Wishes¶¶Day;Who¶3;Ann ==> [(who: Ann, day: 3)]
          enum P; param p: list of (who: P, day: 1..9); ==> day,P¶3,Ann ==> [(who: Ann, day: 3)]
          enum P; param p: list of (who: P, day: 1..9); ==> who,day ==> []
          param p: list of (pay: real, share: real); ==> pay,share¶$5,50% ==> [(pay: 5, share: 1/2)]
          enum C; param p[C]: (x: int, y: int); ==> C,y,x¶a,1,2 ==> [a: (x: 2, y: 1)]
          param p: list of (a: int, b: bool); ==> {"p": [{"b": true, "a": 1}, [2, false]]} ==> [(a: 1, b: true), (a: 2, b: false)]
          """)
  void isReadWithoutAWord(String model, String data, String value) throws IOException {
    Program program = program(model + "show v: p;", data);
    assertThat(Models.problems(program)).isEmpty();
    assertThat(Models.solutions(program, true)).containsExactly("v = " + value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '~',
      textBlock =
          """
          param p: list of list of int; ==> from,to¶1,2¶2,3¶3,1 ==> ASSUMED ==> 1, 2, 3, was taken for row numbers
          enum P; enum T; param p[P, T]: int; ==> Desk,Hall,Yard¶4,12,3¶2,10,5 ==> ASSUMED ==> the numbers under `Desk` were taken for names of `P`
          enum P; enum T; param p[P, T]: int; ==> Ann,7,3¶Bo,10,5 ==> ASSUMED ==> taken for the labels of the columns
          enum P; param p[P]: int; ==> weight,p¶4,12¶2,10 ==> ASSUMED ==> the numbers under `weight`
          param p: list of int; ==> p¶1¶¶3 ==> ASSUMED ==> this blank line
          param p[1..2]: int; ==> name,p¶a,1¶b,2 ==> UNUSED_DATA ==> the labels from `a` on are not used
          enum P; enum T = {t}; param p[P]: int; ==> P,T,p¶a,t,1 ==> UNUSED_DATA ==> this column is not used
          enum P; param p[P]: int; ==> a,1¶P,p¶b,2 ==> UNUSED_DATA ==> it stands above the header
          enum P = {a, b}; param p: P; ==> p,a,b ==> UNUSED_DATA ==> this cell is not used
          param p: list of (a: int, b: int); ==> a,b,c¶1,2,3 ==> UNUSED_DATA ==> no such field
          enum P; enum T; param p[P, T]: int; ==> p,cook,Remarks¶a,1,new ==> UNUSED_DATA ==> taken for remarks
          param p: list of (int, int); ==> end2,end1¶1,2 ==> ASSUMED ==> taken by their positions
          param p: list of (int, int); ==> Notes,from,to¶new,1,2 ==> UNUSED_DATA ==> no such field
          param p: list of (int, int); ==> ¶ ==> ASSUMED ==> this table is empty
          enum S; enum R = {'1-12', '2-01'}; param p[S]: R; ==> S,p¶a,11-2 ==> DATA ==> "11-2" is not a value of `R`
          enum S; enum G = {A}; param p[S]: G; ==> S,p¶a,A- ==> DATA ==> "A-" is not a value of `G`
          enum S; enum D; param p[S]: set of D; ==> p,Mon,Tue,Mon¶a,x,, ==> DATA ==> `Mon` heads two columns
          enum S; enum D = {Mon}; param p[S]: set of D; ==> p,Mon,mon¶a,x, ==> DATA ==> `mon` already has an entry
          enum S; param p: set of S; ==> S,p¶a,x¶a, ==> DATA ==> `a` already has an entry
          param p: list of int; ==> p¶1¶""¶3 ==> DATA ==> needs an integer here, but this is an empty cell
          enum C; param p[C, C]: int; ==> p,A,B¶A,,4¶B,4,- ==> DATA ==> `default 0`
          enum S; param p[S]: set of int; ==> S,p¶a,9-12 ==> DATA ==> write `9..12`
          enum P; param p: list of (P, P); ==> one,other¶A,B ==> DATA ==> name the fields
          enum P = {A, B}; param p: list of (P, P); ==> a,b¶B,B ==> DATA ==> name the fields
          enum P = {A, B, C}; param p: list of (P, P); ==> A,Bb¶B,C ==> DATA ==> "Bb" is not a value of `P`
          param p: list of (int, int); ==> id,from,to¶1,2,3 ==> DATA ==> this row has 3 cells
          param p: list of (a: int, b: int); ==> a,c¶1,2 ==> DATA ==> no column for field `b`
          param p: list of (a: int, b: int); ==> {"p": [{"a": 1}]} ==> DATA ==> lacks the field `b`
          enum T; enum D; param p[T]: D; show v: p[A] < p[B]; ==> T,p¶A,2027-01-11¶B,2027-01-04 ==> OUT_OF_ORDER ==> `2027-01-11` comes before `2027-01-04`
          enum D; param p: list of D; show v: max(p); ==> p¶10:00¶9:30 ==> OUT_OF_ORDER ==> `10:00` comes before `9:30`
          enum D; param p: list of D; show v: ord(p[1]); ==> p¶10¶9 ==> OUT_OF_ORDER ==> the order of `D`
          """)
  void isOneProblemThatNamesItsCause(String model, String data, Code code, String words)
      throws IOException {
    assertThat(program(model, data).problems())
        .filteredOn(problem -> problem.code() != Code.UNUSED)
        .singleElement()
        .satisfies(
            problem -> {
              assertThat(problem.message()).contains(words);
              assertThat(problem.code()).isEqualTo(code);
            });
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      textBlock =
          """
          show v: age[Paris] * cap[Paris]; ==> 18
          show v: {Paris, Rome}; ==> {Rome, Paris}
          param r: Room = Paris; show v: cap[r]; ==> 6
          def home(p) = p = Paris; show v: home(Bo) or home(Rome); ==> false
          param Bo = 10; show v: age[Bo] + Bo; ==> 14
          enum City = {Rome, Oslo}; show v: cap[Rome] + |{Rome, Oslo}|; ==> 7
          param d[Person, Room] = [[1, 2], [3, 4]]; show v: d[Paris, Paris]; ==> 2
          """)
  void typesTellWhatASharedLabelMeans(String model, String value) throws IOException {
    assertThat(Models.solutions(program(PEOPLE + model, PARIS), true))
        .containsExactly("v = " + value);
  }

  @Test
  void aSharedLabelIsAnErrorOnlyWhereTypesCannotTell() throws IOException {
    assertThat(Models.problems(program(PEOPLE + "show v: Paris;", PARIS)))
        .singleElement()
        .asString()
        .contains("`Paris` may be a value of `Person` or a value of `Room`");
  }

  @Test
  void numbersMayLabelTwoEnums() throws IOException {
    Program program =
        program(PEOPLE + "show a: age; show c: cap;", "Person,age¶1,3¶2,4§Room,cap¶2,5¶1,6");
    assertThat(Models.solutions(program, true))
        .containsExactly("a = ['1': 3, '2': 4]; c = ['2': 5, '1': 6]");
  }

  @Test
  void aTableThatNamesNoParameterYieldsToOneThatDoes() throws IOException {
    Program program =
        program("enum S; enum D; param q[S]: set of D; show v: q;", "S,new¶a,x§q,Mon¶a,x");
    assertThat(Models.solutions(program, true)).containsExactly("v = [a: {Mon}]");
  }

  @Test
  void aHeaderInAnotherEncodingIsBlamedOnThat() throws IOException {
    Files.writeString(
        folder.resolve("t.csv"), "Имя;возраст\nАнна;3\n", Charset.forName("windows-1251"));
    assertThat(Models.problems(check("data \"t.csv\"; enum Имя; param возраст[Имя]: int;")))
        .singleElement()
        .asString()
        .contains("not UTF-8", "encoding");
  }

  @Test
  void eachFileSaysHowItWasRead() throws IOException {
    Program program = program(PEOPLE, "Staff¶Person,Age,notes¶Ann,3,new¶Bo,4,");
    assertThat(program.dataReadings().get(0).lines())
        .containsExactly(
            folder.resolve("p.csv") + ": records, 2 rows (lines 3 to 4)",
            "  line 1: above the table, not used",
            "  column `Person`: labels the rows by `Person`",
            "  column `Age`: `age`",
            "  column `notes`: not used");
  }

  private Program program(String model, String data) throws IOException {
    StringBuilder statements = new StringBuilder();
    String name = "p";
    for (String table : data.split("§", -1)) {
      Files.writeString(folder.resolve(name + ".csv"), table.replace('¶', '\n'));
      statements.append("data \"").append(name).append(".csv\";");
      name = "other";
    }
    return check(statements + model);
  }

  private Program check(String model) {
    return Language.check(new Source("m.setm", folder.resolve("m.setm"), model), Inputs.NONE);
  }
}
