package org.setm.dsl.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormatterTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '~',
      textBlock =
          """
          constraint x<-1 ; ==> constraint x < -1;
          constraint p <- q or p<-q or p< -q or p <- 1; ==> constraint p <- q or p<-q or p < -q or p <- 1;
          constraint a<->b->c; ==> constraint a <-> b -> c;
          constraint x-1=- y*- - 2; ==> constraint x - 1 = -y * - -2;
          real r in - 1 .. 2.5; ==> real r in -1..2.5;
          param a=2 .  5; ==> param a = 2 . 5;
          constraint | A |-| { | B | } |<=1; ==> constraint |A| - |{|B|}| <= 1;
          constraint c :not(f (a ,b) [1] [ 2 ]); ==> constraint c: not (f(a, b)[1][2]);
          constraint union (L)union(A)=inter ([ ]); ==> constraint union(L) union (A) = inter([]);
          set size [ 1..2 ]of(of)containing{ }size|of|; ==> set size[1..2] of (of) containing {} size |of|;
          set S of 1..2 size-size (1)-1; ==> set S of 1..2 size -size(1) - 1;
          param p [D] :list  of set of{1}=[ ]; ==> param p[D]: list of set of {1} = [];
          def f (a,b)=if(a)then-1 else[b][1]; ==> def f(a, b) = if (a) then -1 else [b][1];
          constraint∀i∈S:¬ (i∉A∪∅)∧x≤− 1; ==> constraint ∀ i ∈ S: ¬(i ∉ A ∪ ∅) ∧ x ≤ −1;
          enum E={ 'a  ,b','😀' ,‘O'Neil’ , }; ==> enum E = {'a  ,b', '😀', ‘O'Neil’,};
          prefer  p for(a,b)in L weight(a)priority-1 :weight[a]; ==> prefer p for (a, b) in L weight (a) priority -1: weight[a];
          minimize  m  priority 2 :priority-1; ==> minimize m priority 2: priority - 1;
          data"a  b.json" ; ==> data "a  b.json";
          show s:f( /*a*/1/ /*b*/2/*c*/ );//d ==> show s: f(/*a*/ 1 / /*b*/ 2 /*c*/); //d
          """)
  void spacesFollowWhatATokenDoes(String written, String formatted) {
    becomes(written, formatted + "\n");
  }

  @Test
  void eachStatementStartsALineAndEmptyLinesComeSingly() {
    becomes(
        "\n\n  bool a; bool b; /* b */ bool c\n; // c  \n\n\n\n\t/* d */ bool d // d\n;\n\n",
        "bool a;\nbool b; /* b */\nbool c; // c\n\n/* d */ bool d // d\n  ;\n");
  }

  @Test
  void indentationFollowsTheNesting() {
    String formatted =
        """
        constraint c:
          // Why.
          forall i in S:
            let k = i + 1:
              (exists j in S:
                a)
              and b;
        def f(x) =
          if x = 1 then
            2
          else if x = 2
          then 3
          else
            4;
        constraint if a
          then b
          else c;
        param rows = [
          [1, 2],
          [
            3
            // The last.
          ]
        ];
        minimize sum(cost[i]
          for i in S);
        """;
    becomes(formatted.replaceAll("(?m)^ +", ""), formatted);
    becomes(formatted.replaceAll("(?m)^", "\t"), formatted);
  }

  @Test
  void linesThatWereUnderTheirBracketMoveWithIt() {
    becomes(
        """
        param a=[[1, 2],
                 [3, 4]];
        """,
        """
        param a = [[1, 2],
                   [3, 4]];
        """);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        """
        param distance = [
          [  0, 120,  -7],
          [120,   0, 2.5],
          // Far away.
          [ -7,  15,   0]];
        """,
        """
        param flat = [
            1, 20,
          300,  4];
        param beside = [10,  2,
                         3, 40];
        """,
        """
        param given = [
          [8, 0,  0, 0],
          [0, 0,  3, 6],

          [0, 7,  0, 0],
          [0, 5,  0, 0]];
        """,
        """
        param trips = [
          [Rome,      Oslo],
          ['😀 Town', Bern]];
        """,
        """
        int x     in 1..9;    // across
        int depth in 1..100;  // down, and
                              // further down

        constraint a:    x > 1;
        constraint long: x < 5;
        """,
        "/* One\n      two\n\n\n\tthree  \n */\n",
        ""
      })
  void whatWasLaidOutByHandStays(String text) {
    becomes(text, text);
  }

  @Test
  void paddingThatAlignsNothingGoes() {
    becomes(
        """
        int   x   in 1..9;     // one
        int   y   in 1..9;
        param a = [ 1,    2 ];
        """,
        """
        int x in 1..9; // one
        int y in 1..9;
        param a = [1, 2];
        """);
  }

  @Test
  void alignedCommentsMoveTogetherWhenALineGrows() {
    becomes(
        """
        param a=1+2; // one
        bool b;      // two
                     // three
        """,
        """
        param a = 1 + 2; // one
        bool b;          // two
                         // three
        """);
  }

  @Test
  void lineEndingsAndTheByteOrderMarkStay() {
    becomes(
        "\uFEFF bool a;bool b; // b\r\nbool c;", "\uFEFFbool a;\r\nbool b; // b\r\nbool c;\r\n");
    becomes("bool a;\rbool b;", "bool a;\rbool b;\r");
    becomes("/*\r\n*/bool a;", "/*\r\n*/ bool a;\r\n");
    becomes(" \n\t\n", "");
  }

  @ParameterizedTest
  @ValueSource(strings = {"bool a", "bool a; /* open", "constraint a == b;", "bool 'a;", "\0"})
  void aTextWithASyntaxErrorIsNotFormatted(String text) {
    assertThat(Formatter.format(text)).isEmpty();
    assertThat(Formatter.errors(text)).isNotEmpty();
  }

  @Test
  void theExamplesAreFormatted() throws IOException {
    List<Path> models;
    try (Stream<Path> files = Files.list(Path.of("../examples"))) {
      models = files.filter(file -> file.toString().endsWith(".setm")).toList();
    }
    assertThat(models).isNotEmpty();
    for (Path model : models) {
      String text = Files.readString(model);
      assertThat(Formatter.format(text)).as("%s", model).contains(text);
    }
  }

  private static void becomes(String written, String formatted) {
    assertThat(Formatter.format(written)).contains(formatted);
    assertThat(Formatter.format(formatted)).contains(formatted);
  }
}
