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
