package org.setm.dsl.oracle;

import java.util.Map;

/**
 * Source text with as few brackets as precedence allows, and now and then a spare pair.
 *
 * @param reachesRight it ends in a form that would swallow whatever followed
 */
record Phrase(String text, Level level, boolean reachesRight) {
  private static final Map<String, String> UNICODE =
      Map.ofEntries(
          Map.entry("forall", "∀"),
          Map.entry("exists", "∃"),
          Map.entry("<->", "↔"),
          Map.entry("->", "→"),
          Map.entry("or", "∨"),
          Map.entry("and", "∧"),
          Map.entry("not", "¬"),
          Map.entry("!=", "≠"),
          Map.entry("<=", "≤"),
          Map.entry(">=", "≥"),
          Map.entry("in", "∈"),
          Map.entry("not in", "∉"),
          Map.entry("subset", "⊆"),
          Map.entry("not subset", "⊈"),
          Map.entry("superset", "⊇"),
          Map.entry("union", "∪"),
          Map.entry("diff", "\\"),
          Map.entry("inter", "∩"),
          Map.entry("{}", "∅"));

  static String spell(Dice dice, String token) {
    return dice.percent(25) ? UNICODE.getOrDefault(token, token) : token;
  }

  static Phrase atom(String text) {
    return new Phrase(text, Level.ATOM, false);
  }

  static Phrase literal(String text) {
    return new Phrase(text, text.startsWith("-") ? Level.MINUS : Level.ATOM, false);
  }

  static Phrase binder(String text) {
    return new Phrase(text, Level.BINDER, true);
  }

  static Phrase prefix(Dice dice, String operator, Level level, Phrase operand) {
    Phrase right = operand.onTheRight(dice, level, true);
    String token = spell(dice, operator);
    return new Phrase(token + (isWord(token) ? " " : "") + right.text, level, right.reachesRight);
  }

  static Phrase infix(Dice dice, Phrase first, String operator, Level level, Phrase second) {
    boolean groupsRight = level == Level.IMPLIES;
    boolean groupsLeft = !groupsRight && level != Level.COMPARISON && level != Level.RANGE;
    Phrase left = first.onTheLeft(dice, level, groupsLeft);
    Phrase right = second.onTheRight(dice, level, groupsRight);
    String token = spell(dice, operator);
    String gap = isWord(token) || dice.percent(level == Level.RANGE ? 10 : 85) ? " " : "";
    return new Phrase(left.text + gap + token + gap + right.text, level, right.reachesRight);
  }

  Phrase onTheLeft(Dice dice, Level outer, boolean chains) {
    return bracketedIf(dice, reachesRight || isLooser(outer, chains));
  }

  private Phrase onTheRight(Dice dice, Level outer, boolean chains) {
    return bracketedIf(dice, level != Level.BINDER && isLooser(outer, chains));
  }

  private boolean isLooser(Level outer, boolean chains) {
    return level == outer ? !chains : level.compareTo(outer) < 0;
  }

  private Phrase bracketedIf(Dice dice, boolean needed) {
    return needed || dice.percent(2) ? atom("(" + text + ")") : this;
  }

  private static boolean isWord(String token) {
    return Character.isLetter(token.charAt(0));
  }
}
