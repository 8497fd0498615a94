package org.setm.server.fuzz;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Damages a text as typing, pasting and broken downloads do. */
public final class Mutations {
  private static final Pattern TOKEN = Pattern.compile("[\\p{L}_]+|\\d+|\\.\\.|[<>!-]+=?|\\S");

  private static final List<String> NUMBERS =
      List.of(
          ("0 1 2 3 -1 -0 7 00 0.5 1. .5 1/0 1/3 1e3 1e-400 1e99999999999 0x 0xFF 1,234 2147483648"
                  + " 9223372036854775807 -9223372036854775808 99999999999999999999 ٣ ² ½")
              .split(" "));

  private static final List<String> ODDITIES =
      Stream.concat(
              Stream.of(
                  "/*", "*/", "//", "..", "''", "\"\"", "{}", "[]", "()", "[|", "|]", "\r\n", "\\u",
                  "null", "true", "😀", "e\u0301", "sep="),
              "()[]{}|,;:.'\"\\-+*/=<>~&!%#$ \t\n\r\f\0\u001A\u001B\u0085\u00A0\u00AD\u2028\u202E\uFEFF\uFFFF\uD83D\uDE00\u0301−–‘’“”∅∀İß"
                  .chars()
                  .mapToObj(c -> String.valueOf((char) c)))
          .toList();

  /** The text between two offsets gives way to the replacement. */
  public record Change(int start, int end, String replacement) {
    public String on(String text) {
      return text.substring(0, start) + replacement + text.substring(end);
    }
  }

  private final List<String> words;
  private final List<String> signs;
  private final List<String> lines;

  /** New material comes from the samples. */
  public Mutations(List<String> samples) {
    Map<Boolean, List<String>> tokens =
        samples.stream()
            .flatMap(sample -> TOKEN.matcher(sample).results().map(MatchResult::group))
            .distinct()
            .collect(Collectors.partitioningBy(token -> Character.isLetter(token.charAt(0))));
    words = requireNonNull(tokens.get(true));
    signs = requireNonNull(tokens.get(false));
    lines = samples.stream().flatMap(String::lines).toList();
  }

  public static <T> T pick(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Mostly one change, as only a text that is nearly right reaches the later stages. */
  public String damage(String text, Random random) {
    String damaged = text;
    do {
      damaged = change(damaged, random).on(damaged);
    } while (random.nextInt(5) < 2);
    return damaged;
  }

  public Change change(String text, Random random) {
    int at = random.nextInt(text.length() + 1);
    List<MatchResult> tokens = TOKEN.matcher(text).results().toList();
    if (tokens.isEmpty()) {
      return new Change(at, at, pick(lines, random));
    }
    MatchResult token = pick(tokens, random);
    int near = Math.min(text.length(), at + random.nextInt(30));
    int line = text.lastIndexOf('\n', at - 1) + 1;
    return switch (random.nextInt(16)) {
      case 0 -> new Change(at, near, "");
      case 1 -> new Change(at, at, text.substring(at, near));
      case 2 -> new Change(at, text.length(), "");
      case 3 -> new Change(at, at, pick(ODDITIES, random));
      case 4 -> replace(token, pick(ODDITIES, random));
      case 5 -> replace(token, "");
      case 6 -> replace(token, pick(signs, random));
      case 7 -> replace(token, pick(words, random) + " " + token.group());
      case 8 -> replace(token, token.group().repeat(random.nextInt(8) == 0 ? 1200 : 2));
      case 9 -> new Change(line, line, pick(lines, random) + "\n");
      case 10 -> new Change(line, Math.max(line, text.indexOf('\n', line) + 1), "");
      case 11 -> replace(like(Character::isLetter, tokens, random), pick(words, random));
      case 12, 13 -> replace(like(Character::isDigit, tokens, random), pick(NUMBERS, random));
      default ->
          replace(
              like(Character::isLetterOrDigit, tokens, random),
              like(Character::isLetterOrDigit, tokens, random).group());
    };
  }

  private static MatchResult like(IntPredicate kind, List<MatchResult> tokens, Random random) {
    List<MatchResult> alike =
        tokens.stream().filter(token -> kind.test(token.group().charAt(0))).toList();
    return pick(alike.isEmpty() ? tokens : alike, random);
  }

  private static Change replace(MatchResult token, String replacement) {
    return new Change(token.start(), token.end(), replacement);
  }
}
