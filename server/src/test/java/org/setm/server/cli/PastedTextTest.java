package org.setm.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Text from a paper or a word processor means what it seems to, or its message says why not. */
class PastedTextTest {
  private static final String STAFF =
      "enum P; param h[P]: int; param r: real; show a: h; show b: r;";
  private static final String VALUES = "a = [ana: -2, 'Zoë Q': 1];\nb = -0.5;\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
          d.csv ==> P,h,r¶ana,−2,−1/2¶“Zoë Q”,1,
          d.csv ==> P;h;r¶„ana“;‐2;–1/2¶Zoë\u00A0Q;\u00A01;
          d.json ==> {"P": ["ana", "Zoë\u00A0Q"], "h": {"ana": -2, "Zoë Q": 1}, "r": "−1/2"}
          d.dzn ==> P\u00A0= {ana, 'Zoë\u202FQ'}; h = [–2, 1]; r = "−1/2";
          """)
  void dataHasItsPlainValues(String name, String text) throws IOException {
    assertThat(Run.on(folder, "solve", STAFF, "--data", file(name, text)).out()).startsWith(VALUES);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '§',
      textBlock =
          """
          d.json ==> {"h": [−2, 1]} ==> write this minus sign as a plain `-`
          d.json ==> {„h“: [2, 1]} ==> straight double quotes
          d.json ==> {”h”: [2, 1]} ==> straight double quotes
          d.json ==> {"h":\u00A0[2, 1]} ==> this space is not an ordinary one
          d.json ==> ```json¶{"r": 1}¶``` ==> remove the code fence
          d.dzn ==> P = {“ana”}; ==> straight quotes
          """)
  void orElseTheCauseIsNamed(String name, String text, String cause) throws IOException {
    assertThat(Run.on(folder, "solve", STAFF, "--data", file(name, text)).err()).contains(cause);
  }

  @Test
  void curlyQuotesKeepACellTogether() throws IOException {
    String data = file("d.csv", "P,s¶a,“−1, 2”¶b,−3..−2¶c,−1 −2");
    assertThat(
            Run.on(folder, "solve", "enum P; param s[P]: set of int; show t: s;", "--data", data)
                .out())
        .startsWith("t = [a: {-1, 2}, b: {-3, -2}, c: {-2, -1}];");
  }

  @Test
  void aMinusSignDoesNotHideAnAmbiguousNumber() throws IOException {
    assertThat(
            Run.on(folder, "solve", "param s: set of int;", "--data", file("d.tsv", "s¶\"−1,234\""))
                .err())
        .contains("one number or several");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE"})
  void aModelIsRead(String charset) throws IOException {
    String model = "enum P = {‘Zoë\u00A0Q’}; P\u00A0p; int x in −3..−3; constraint p = 'Zoë Q';";
    Path file = Files.writeString(folder.resolve("m.setm"), model, Charset.forName(charset));
    assertThat(Run.of("solve", file.toString()).out()).startsWith("p = 'Zoë Q';\nx = -3;\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '§',
      textBlock =
          """
          int x in ‐3..3; ==> write `-`
          int x in 1…3; ==> write `..`
          enum P = {’a b’}; ==> straight single quotes
          ```¶bool b;¶``` ==> code fence
          """)
  void orItsMessageNamesTheSign(String model, String cause) throws IOException {
    assertThat(Run.on(folder, "solve", model.replace('¶', '\n')).err()).contains(cause);
  }

  @Test
  void clausesTakeAnyMinus() throws IOException {
    assertThat(Run.of("solve", file("f.cnf", "p cnf 3 3¶−1 0¶–2\u00A00¶1 2 3 0")).out())
        .startsWith("3\n//");
  }

  @Test
  void soDoesAFractionInASolution() throws IOException {
    String values = file("s.json", "{\"r\": \"−1/3\"}");
    assertThat(Run.on(folder, "verify", "real r; constraint 3 * r = -1;", values).status())
        .isZero();
  }

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text.replace('¶', '\n')).toString();
  }
}
