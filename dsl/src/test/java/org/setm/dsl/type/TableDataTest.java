package org.setm.dsl.type;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.setm.dsl.analysis.Language;
import org.setm.dsl.program.Program;
import org.setm.dsl.source.Source;
import org.setm.dsl.testing.Models;

/** In these tables, ¶ is a line break. */
class TableDataTest {
  @TempDir Path folder;

  private static final String STAFF =
      "enum Person; param hourly_rate[Person]: real; param senior[Person]: bool;"
          + "show v: hourly_rate; show s: senior;";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Person,hourly_rate,senior¶Zoë Q,2.5,true¶bo,1200,false",
        "Person;Hourly rate (€);SENIOR¶Zoë Q;2,5;x¶bo;1.200,00;¶",
        "sep=;¶Person;hourly_rate;senior;;¶\"Zoë¶Q\";2,50;yes;;¶bo;1\u00A0200;no;;",
        "Person¶Saved on,Monday¶,,¶Person , hourly_rate,senior¶¶ Zoë\u00A0Q , \"2.5\" ,TRUE¶bo,1.2E3",
        "senior\thourly_rate\tperson¶1\t2.5\tZoë Q¶0\t1,200\tbo",
        ",Name,hourly_rate,senior¶,Zoë Q,5/2,Y¶,bo,1200.0,N"
      })
  void recordsReadAlikeHoweverTheyAreSaved(String table) throws IOException {
    for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE)) {
      Files.writeString(folder.resolve("p.csv"), "\uFEFF" + table.replace("¶", "\r\n"), charset);
      Program program = program("data \"p.csv\";" + STAFF);
      assertThat(Models.problems(program)).isEmpty();
      assertThat(Models.solutions(program, true))
          .containsExactly("v = ['Zoë Q': 5/2, bo: 1200]; s = ['Zoë Q': true, bo: false]");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '~',
      textBlock =
          """
          enum S; enum Z; param p[S]: set of Z; ==> S,p¶a,north; east¶b,¶c,"East, west" ==> [a: {north, east}, b: {}, c: {east, west}]
          enum S; enum Z; param p[S]: set of Z; ==> p,n,e¶a,x,¶b,X,x ==> [a: {n}, b: {n, e}]
          enum S; enum Z; param p[S, Z]; ==> ;n;e¶a;1,5;2¶b;3;4 ==> [a: [n: 3/2, e: 2], b: [n: 3, e: 4]]
          enum S; enum Z; param p[S, Z]; ==> Z,a,b¶n,1,3¶e,2,4 ==> [a: [n: 1, e: 2], b: [n: 3, e: 4]]
          enum S; enum Z; param p[S, Z]; ==> Z,S,p¶n,a,1¶e,a,2¶n,b,3¶e,b,4 ==> [a: [n: 1, e: 2], b: [n: 3, e: 4]]
          enum S = {a, b}; param p[S]: int; ==> S,p¶B,2.0¶A,1 ==> [a: 1, b: 2]
          enum S; enum Team; param team[S]: Team; param p = team; ==> S,Team¶a,red¶b,red ==> [a: red, b: red]
          enum S; param p: set of S; ==> S,p¶a,¶b,x ==> {b}
          param p[0..1]; ==> id,p¶1,7¶0,5 ==> [0: 5, 1: 7]
          param p[1..2, 1..2]; ==> 1,2¶3,4 ==> [[1, 2], [3, 4]]
          param p: list of set of int; ==> p¶1 2¶4; 6..9 ==> [{1, 2}, {4, 6..9}]
          param n: int; param m: real; param p = n * m; ==> name,value,remark¶n,8,weeks¶M,0.5 ==> 4
          param n: int; param m: int; param p = n * m; ==> n,m¶2,3 ==> 6
          enum S; param p[S]; ==> S,a,b¶p,1,2 ==> [a: 1, b: 2]
          param p: list of real; ==> p¶1.234¶2.5 ==> [617/500, 5/2]
          enum S; enum Z; param p[S, Z]; ==> n,e,p¶1,2,a¶3,4,b ==> [a: [n: 1, e: 2], b: [n: 3, e: 4]]
          param n: int; param m: int; param p = n - m; ==> value,name¶5,n¶3,m ==> 2
          enum S = {a, b}; param p[S]; ==> p,Name¶2,b¶1,a ==> [a: 1, b: 2]
          enum S; param p[S, S]; ==> from,to,p¶a,a,0¶a,b,1¶b,b,0¶b,a,2 ==> [a: [a: 0, b: 1], b: [a: 2, b: 0]]
          enum S; param p: set of S; ==> S,p ==> {}
          param p: int; ==> {"p": 3} ==> 3
          enum C; param p[C, C]: int; param n = 2; ==> p,P1,N¶P1,0,1¶N,2,0 ==> [P1: [P1: 0, N: 1], N: [P1: 2, N: 0]]
          enum K; param p[K, K]: int; param c = 2; ==> ,A,C¶A,0,1¶C,2,0 ==> [A: [A: 0, C: 1], C: [A: 2, C: 0]]
          enum X; param p[X, X]: int; ==> p,y,x¶y,1,2¶x,3,4 ==> [y: [y: 1, x: 2], x: [y: 3, x: 4]]
          enum S; enum Z; param p[S, Z]: int; param n = 2; ==> p,N,E¶a,1,2 ==> [a: [N: 1, E: 2]]
          enum S; enum Z; param p[S, Z]: int; param n = 2; ==> p,u,w¶N,1,2¶E,3,4 ==> [N: [u: 1, w: 2], E: [u: 3, w: 4]]
          enum Z; param p[1..2, Z]; param n = 2; ==> p,N,E¶1,5,6¶2,7,8 ==> [[N: 5, E: 6], [N: 7, E: 8]]
          enum S; enum Z; param p[S]: set of Z; param n = 2; ==> p,N,E¶a,x,¶b,x,x ==> [a: {N}, b: {N, E}]
          enum S; enum Z; param p[S, Z]: int; ==> p,S,Z¶1,a,n¶2,a,e ==> [a: [n: 1, e: 2]]
          enum S; enum Z; param p[S]: set of Z; ==> p,S¶n,a¶e,b ==> [a: {n}, b: {e}]
          param p[1..2]: set of int; param on[1..2]: bool; ==> p,on,notes¶3,x,¶4,, ==> [{3}, {4}]
          param p[1..2, 1..2]: int; param n: int; ==> p,1 2,3 4¶n,3 ==> [[1, 2], [3, 4]]
          param p: list of real; ==> p¶"$1,200.00"¶-$5¶$-6¶($7.50)¶$ (8)¶$ -¶"$1,300" ==> [1200, -5, -6, -15/2, -8, 0, 1300]
          param p: list of real; ==> id;p¶1;1.200,50 €¶2;-3 €¶3;(4 €)¶4;- € ==> [2401/2, -3, -4, 0]
          param p: list of real; ==> p¶15%¶2.5 %¶(50%)¶-100% ==> [3/20, 1/40, -1/2, -1]
          param p: int; ==> p,(5) ==> -5
          param p; ==> p,15% ==> 3/20
          enum E = {'15%'}; param p; ==> p,15% ==> '15%'
          param p: list of real; ==> p,"$1; $2.50" ==> [1, 5/2]
          enum S; param p[S]: set of 101..103; ==> S,p¶a,"101,102"¶b,102 103 ==> [a: {101, 102}, b: {102, 103}]
          param n = 200; param R = {100, 150..n}; param p: set of R; ==> p,100 200 ==> {100, 200}
          param p: set of 1000..2000; ==> p,"1,200" ==> {1200}
          param p: set of int; ==> p,"100, 200" ==> {100, 200}
          """)
  void eachLayoutFillsItsParameter(String model, String table, String value) throws IOException {
    assertThat(Models.solutions(program(model + "show v: p;", table), true))
        .containsExactly("v = " + value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '~',
      textBlock =
          """
          S,p¶a,"1,234" ==> 2: 1,234: in `p`, `1,234` on line 2 can be read in two ways; write `1234` if the mark groups thousands, or `1,2340`
          S;p¶a;1.234 ==> 2: 1.234: in `p`, `1.234` on line 2 can be read in two ways
          S,p¶a,1,234 ==> 2: 234: this row has more cells than the header on line 1
          S,p¶a,n/a ==> 2: n/a: `p` needs an integer here, but this is `n/a`
          S,p¶a,2.5 ==> 2: 2.5: `p` needs an integer here, but this is a fraction
          S,p¶a,1¶b ==> 3: : `p` needs an integer here, but this is an empty cell
          S,p¶a,1¶a,2 ==> 3: a: in `p`, `a` already has an entry, on line 2
          S,p¶a,1¶,2 ==> 3: : `p` needs a label here
          S,p¶"a,1 ==> 2: ": this quote is not closed
          S,p,notes¶a,1,new ==> 1: notes: this value is not used
          S,p¶a,1¶Total,1 ==> 3: Total: this row is not used
          user,secret¶ada,hidden ==> 1: "t.csv": no header in
          """)
  void aMistakeIsOneProblemAtItsCell(String table, String problem) throws IOException {
    Files.writeString(folder.resolve("t.csv"), table.replace('¶', '\n'));
    assertThat(Models.problems(program("data \"t.csv\"; enum S; param p[S]: int;")))
        .singleElement()
        .asString()
        .startsWith(problem)
        .doesNotContain("secret", "hidden");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '~',
      textBlock =
          """
          list of real ==> p¶$5¶6 € ==> `6 €` has another unit than `$5` on line 2
          real ==> p,"($1,200)" ==> write `($1200)` if the mark groups thousands, or `($1,2000)`
          real ==> p,12 kg ==> needs a number here, but this is `12 kg`; write the number alone
          real ==> p,(-5) ==> needs a number here
          real ==> p,$5% ==> needs a number here
          int ==> p,15% ==> needs an integer here, but this is a fraction
          list of real ==> p,"$1,200.50" ==> can be one number or several
          list of real ==> p,"1,200.50" ==> can be one number or several
          set of int ==> p,100 200 ==> separate them with `;`
          set of 1..2000 ==> p,"1,200" ==> separate them with `;`
          """)
  void anUncertainNumberIsRefused(String type, String table, String problem) throws IOException {
    assertThat(Models.problems(program("param p: " + type + ";", table)))
        .singleElement()
        .asString()
        .contains(problem);
  }

  @Test
  void rowNumbersMustBeTheDeclaredIndices() throws IOException {
    assertThat(Models.problems(program("param p[1..2];", "id,p¶1,5¶3,6")))
        .containsExactly("1: p: `p` needs an entry for `2`");
  }

  @Test
  void aMisspeltFirstNameIsNoTitle() throws IOException {
    assertThat(Models.problems(program("param weeks = 1; param n = 1;", "wekks,8¶n,2")))
        .singleElement()
        .asString()
        .contains("did you mean `weeks`?");
  }

  @Test
  void ticksNeedLabels() throws IOException {
    assertThat(Models.problems(program("param p[1..2]: set of int;", "1,0¶0,1")))
        .singleElement()
        .asString()
        .contains("`p` needs a first row and a first column of labels");
  }

  @Test
  void severalFilesShareTheirEnums() throws IOException {
    Files.writeString(folder.resolve("cost.tsv"), "S\tcost\nb\t2\na\t1\n");
    Files.writeString(folder.resolve("zones.dzn"), "Z = {e, n};");
    Program program =
        program(
            "data \"cost.tsv\"; data \"zones.dzn\"; enum S; enum Z; param cost[S]; param p[S]: set of Z; show c: cost; show v: p;",
            "S,n,e¶a,x,x¶b,x,");
    assertThat(Models.solutions(program, true))
        .containsExactly("c = [a: 1, b: 2]; v = [a: {e, n}, b: {n}]");
  }

  private Program program(String model, String table) throws IOException {
    Files.writeString(folder.resolve("p.csv"), table.replace('¶', '\n'));
    return program("data \"p.csv\";" + model);
  }

  private Program program(String model) {
    return Language.check(new Source("m.setm", folder.resolve("m.setm"), model), Inputs.NONE);
  }
}
