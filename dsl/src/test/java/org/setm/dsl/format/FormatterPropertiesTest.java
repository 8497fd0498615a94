package org.setm.dsl.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.setm.dsl.oracle.ModelTexts;
import org.setm.dsl.parse.Tokens;
import org.setm.dsl.source.Code;
import org.setm.dsl.testing.Models;

/** What holds of any text, tried on random models with random white space and comments. */
class FormatterPropertiesTest {
  private static final int CASES = 200 * Integer.getInteger("setm.cases", 1);
  private static final List<String> MODELS =
      IntStream.range(0, CASES).mapToObj(ModelTexts::draw).toList();

  private static final List<String> SPACES = List.of(" ", " ", " ", "  ", "   ", "\t", "\u00A0");
  private static final List<String> BREAKS = List.of("\n", "\n  ", "\n     ", " \n\n\n\t");
  private static final List<String> COMMENTS =
      List.of(" /* a;  b */", " /* 😀\n\t*/ ", " // c /* \n", "   // d\n", "\n// e\n", "\n /**/ ");

  @Test
  void onlyWhiteSpaceChangesAndOnlyOnce() {
    for (int seed = 0; seed < CASES; seed++) {
      check(scattered(MODELS.get(seed), new Random(seed)));
    }
  }

  @Test
  void tablesWithAccidentalAlignmentsSettleAtOnce() {
    for (int seed = 0; seed < 5 * CASES; seed++) {
      check(table(new Random(seed)));
    }
  }

  @Test
  void otherLineEndingsGiveTheSameLayout() {
    for (int seed = 0; seed < CASES / 2; seed++) {
      String text = scattered(MODELS.get(seed), new Random(~seed)) + "\n";
      String ending = seed % 4 == 0 ? "\r" : "\r\n";
      assertThat(Formatter.format(text.replace("\n", ending)))
          .contains(Formatter.format(text).orElseThrow().replace("\n", ending));
    }
  }

  @Test
  void theSpacesOnALoneLineDoNotMatter() {
    for (String model : MODELS.subList(0, CASES / 4)) {
      for (String line : model.lines().toList()) {
        String spread =
            String.join("  ", Tokens.withComments(line)).replaceAll("(\\d)  \\.  ", "$1.");
        assertThat(Formatter.format(spread)).isPresent().isEqualTo(Formatter.format(line));
      }
    }
  }

  @Test
  void aDamagedModelIsFormattedExactlyIfItStillParses() {
    int refused = 0;
    for (int seed = 0; seed < CASES / 2; seed++) {
      Random random = new Random(seed);
      String model = MODELS.get(seed);
      int cut = random.nextInt(model.length());
      String text =
          model.substring(0, cut)
              + model.substring(Math.min(model.length(), cut + 1 + random.nextInt(4)));
      Optional<String> formatted = Formatter.format(text);
      if (formatted.isPresent()) {
        check(text);
      } else {
        refused++;
        assertThat(Models.program(text).problems()).anyMatch(one -> one.code() == Code.SYNTAX);
      }
    }
    assertThat(refused).isBetween(CASES / 10, CASES / 2 - 1);
  }

  private static void check(String text) {
    String formatted = Formatter.format(text).orElseThrow(() -> new AssertionError(text));
    assertThat(Tokens.withComments(formatted)).isEqualTo(Tokens.withComments(text));
    assertThat(visible(formatted)).isEqualTo(visible(text));
    assertThat(formatted).doesNotContain(" \n", "\n\n\n", "\u00A0").endsWith("\n");
    assertThat(Formatter.format(formatted).orElseThrow()).as(text).isEqualTo(formatted);
  }

  /** A second opinion, which owes nothing to the lexer. */
  private static String visible(String text) {
    return text.replaceAll("[\\s\u00A0]", "");
  }

  private static String scattered(String model, Random random) {
    int breaks = random.nextInt(30);
    int comments = random.nextInt(20);
    StringBuilder text = new StringBuilder();
    for (String token : Tokens.withComments(model)) {
      int roll = random.nextInt(100);
      boolean mayTouch = "()[]{},;|".contains(token) && random.nextBoolean();
      text.append(
          roll < breaks
              ? among(BREAKS, random)
              : roll < breaks + comments
                  ? among(COMMENTS, random)
                  : mayTouch ? "" : among(SPACES, random));
      text.append(token);
    }
    return text.toString();
  }

  private static String table(Random random) {
    boolean nested = random.nextBoolean();
    StringBuilder text = new StringBuilder("param t =" + blanks(random) + "[");
    int margin = random.nextBoolean() ? text.length() : 0;
    for (int row = 0; row < 5; row++) {
      List<String> cells = new ArrayList<>();
      for (int cell = 0; cell < 4; cell++) {
        cells.add(blanks(random) + among(List.of("1", "20", "-3", "4.5", "x", "'😀'"), random));
      }
      if (row > 0 || random.nextBoolean()) {
        text.append('\n').append(" ".repeat(margin));
      }
      text.append(nested ? "[" + String.join(",", cells) + "]," : String.join(",", cells) + ",");
      text.append(among(List.of("", "", " // a", "   // b", "\n// c"), random));
    }
    return text + "\n];";
  }

  private static String blanks(Random random) {
    return " ".repeat(random.nextInt(4));
  }

  private static String among(List<String> options, Random random) {
    return options.get(random.nextInt(options.size()));
  }
}
