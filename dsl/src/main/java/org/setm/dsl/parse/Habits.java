package org.setm.dsl.parse;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** What people bring from other languages, and what to write in setm. */
public final class Habits {
  static final String DECLARING =
      "declare a variable like `int x[1..3] in 1..9;` or `set S of 1..9;`, and a constant like `param n = 3;`";
  static final String SHOWING =
      "a `show` needs a name, as in `show total: x + y;`; variables are printed without one";

  private static final String WISHING =
      "a wish needs a name and a colon, as in `prefer early: start < 9;`";
  private static final String ARRAYS =
      "an array's indices follow its name; write `Person duty[Day];` or `int x[1..3] in 1..9;` for variables, and `param cost[Day]: int;` for constants";
  private static final Set<String> GENERATOR_STARTS = Set.of("forall", "∀", "exists", "∃", "for");
  private static final String GENERATING =
      "generators follow the expression, as in `sum(x[i] for i in S)`";

  /** A foreign spelling, the advice for it, and what may stand in its place. */
  record Spelling(String written, String advice, List<String> cures) {
    static Spelling of(String written, String... cures) {
      return new Spelling(written, "write `" + String.join("` or `", cures) + "`", List.of(cures));
    }
  }

  /** Longest first. */
  static final List<Spelling> SPELLINGS =
      List.of(
          Spelling.of("intersect", "inter"),
          Spelling.of("subseteq", "subset"),
          Spelling.of("not_in", "not in"),
          new Spelling("endif", "an `if` ends with its `else` branch", List.of("")),
          Spelling.of("notin", "not in"),
          Spelling.of("AND", "and"),
          Spelling.of("OR", "or"),
          Spelling.of("<=>", "<->"),
          Spelling.of("...", ".."),
          Spelling.of("==", "="),
          Spelling.of(":=", "="),
          Spelling.of("&&", "and"),
          Spelling.of("/\\", "and"),
          Spelling.of("||", "or"),
          Spelling.of("\\/", "or"),
          Spelling.of("<>", "!="),
          Spelling.of("=>", "->", ">="),
          Spelling.of("=<", "<="),
          new Spelling("**", "write the product out", List.of()),
          new Spelling("^", "write the product out", List.of()),
          Spelling.of("&", "and", "inter"),
          Spelling.of("!", "not"),
          new Spelling("%", "write `mod` for a remainder, or `//` for a comment", List.of("mod")),
          new Spelling("#", "write `//` for a comment, or `|S|` for a size", List.of()),
          Spelling.of("×", "*"),
          Spelling.of("∗", "*"),
          Spelling.of("…", ".."),
          Spelling.of("–", "-"),
          Spelling.of("‐", "-"),
          Spelling.of("‑", "-"),
          Spelling.of("‒", "-"));

  private Habits() {}

  /** For a word that stands where a variable's type would, but names no enum. */
  public static Optional<String> ofType(String word) {
    return Optional.ofNullable(
        switch (word.toLowerCase(Locale.ROOT)) {
          case "show", "output", "print" -> SHOWING;
          case "prefer" -> WISHING;
          case "solve" -> "a model needs no `solve` statement; remove it";
          case "data" -> "the name of a data file goes in double quotes";
          case "int", "bool", "var", "float", "integer", "boolean", "string" ->
              "a variable's type is `int`, `bool`, `set` or an enum, not `" + word + "`";
          default -> null;
        });
  }

  /** For a name that is not declared, but is a type in other languages. */
  public static Optional<String> ofName(String name) {
    return Optional.ofNullable(
        switch (name.toLowerCase(Locale.ROOT)) {
          case "string", "str", "text" ->
              "setm has no strings; declare `enum Name;`, which takes its values from the data, and use `Name` as the type";
          case "float", "double", "decimal" -> "the type of a number with decimals is `real`";
          case "integer" -> "the type of a whole number is `int`";
          case "boolean" -> "the type of a truth value is `bool`";
          default -> null;
        });
  }

  /** For a function that setm has in another form. */
  public static Optional<String> ofFunction(String name) {
    return Optional.ofNullable(
        switch (name) {
          case "all" -> "write `forall i in S: ...`";
          case "any" -> "write `exists i in S: ...`";
          case "range" -> "write a range like `1..3`";
          case "len", "size" -> "`card` gives the size of a set, and `length` that of a list";
          case "bool2int" -> "a Boolean counts as 0 or 1 as it is";
          default -> null;
        });
  }

  /** For a statement that breaks at a key of {@code {key: value}}, as Python and JSON write it. */
  static Optional<SyntaxError> ofDictionary(List<Lexeme> statement, int wrong) {
    int colon = statement.get(wrong).is(":") ? wrong : wrong + 1;
    return colon >= 3
            && colon < statement.size()
            && statement.get(colon).is(":")
            && statement.get(colon - 2).is("{")
        ? advise(
            statement.get(wrong),
            "setm has no dictionaries; index an array by an enum, as in `enum Key = {a, b}; param cost[Key] = [1, 2];`, or put this one in a JSON data file",
            List.of())
        : Optional.empty();
  }

  /** Whether what starts with {@code prefer} goes on as a wish, and not as a variable. */
  static boolean startsWish(List<Lexeme> statement) {
    return statement.size() > 2
        && Set.of("for", "weight", "priority", ":").contains(statement.get(2).text());
  }

  /** For a goal with no name where it needs one, or with its parts in another order. */
  static Optional<SyntaxError> ofGoal(List<Lexeme> statement, int wrong) {
    Lexeme first = statement.get(0);
    Lexeme found = statement.get(wrong);
    boolean isOutsideBrackets =
        statement.subList(0, wrong).stream().mapToInt(Lexeme::nesting).sum() == 0;
    boolean isMisplaced = isOutsideBrackets && (found.is("weight") || found.is("priority"));
    if (first.is("prefer")) {
      if (!startsWish(statement) || wrong <= 2) {
        boolean isSlip = wrong == 2 && found.isName();
        return isSlip || found.startsLine() ? Optional.empty() : advise(found, WISHING, List.of());
      }
      return isMisplaced || (isOutsideBrackets && found.is("for"))
          ? advise(
              found,
              "the parts of a wish go in this order: `prefer name for i in S weight 2 priority 3: condition;`",
              List.of())
          : Optional.empty();
    } else if (!first.is("minimize") && !first.is("maximize")) {
      return Optional.empty();
    } else if (isMisplaced && found.is("weight")) {
      return advise(found, "only a wish has a `weight`; multiply the objective instead", List.of());
    }
    boolean lacksAName =
        (wrong == 2 && statement.get(1).is("priority") && found.isLiteral())
            || (wrong == 4 && statement.get(2).is("priority") && found.is(";"));
    return isMisplaced || lacksAName
        ? advise(
            found,
            "`priority` goes between a name and a colon, as in `"
                + first.text()
                + " cost priority 2: x + y;`",
            List.of())
        : Optional.empty();
  }

  /**
   * For a statement whose lexeme {@code wrong} breaks it in a way that another language explains.
   */
  static Optional<SyntaxError> ofShape(List<Lexeme> statement, int wrong, Cures cures) {
    Lexeme first = statement.get(0);
    Lexeme found = statement.get(wrong);
    String previous = wrong == 0 ? "" : statement.get(wrong - 1).text();
    int bracket = bracketAroundGenerator(statement, wrong);
    boolean declares =
        first.isTypeWord()
            && statement.subList(0, wrong).stream()
                .noneMatch(one -> one.is("in") || one.is("size"));
    if (first.is("array") && wrong <= 1) {
      return advise(found, ARRAYS, List.of());
    } else if (first.is("solve")
        && (statement.get(1).is("minimize") || statement.get(1).is("maximize"))) {
      return advise(
          first,
          "an objective needs no `solve`; write `" + statement.get(1).text() + " ...;`",
          cures.respell(first.start(), "solve", ""));
    } else if ((found.is("subset") || found.is("⊆"))
        && wrong >= 2
        && GENERATOR_STARTS.contains(statement.get(wrong - 2).text())) {
      return advise(
          found,
          "a generator cannot range over all subsets; write `"
              + previous
              + " in subsets(S, k)` for those with `k` members, or declare a set variable",
          List.of());
    } else if (first.is("var")
        || first.is("array")
        || (declares && wrong <= 2 && (found.is(":") || found.is("=") || previous.equals("of")))) {
      return advise(found, DECLARING, List.of());
    } else if (first.is("output") || (first.is("show") && wrong <= 2)) {
      return advise(found, SHOWING, List.of());
    } else if (first.is("show")
        && statement.get(2).is("[")
        && previous.equals("]")
        && after(statement, 2) == wrong) {
      return advise(
          found,
          "expected `:` and a value after the indices, as in `show load[p in Person]: e;`",
          List.of());
    } else if (wrong == 0 && first.is("(") && statement.get(after(statement, 0)).isName()) {
      return advise(
          found, "a variable cannot be a tuple; declare a variable for each field", List.of());
    } else if (first.is("{") && statement.get(1).text().startsWith("\"")) {
      return advise(
          found,
          "this looks like a data file, not a model; name it in a model's `data` statement",
          List.of());
    } else if (bracket > 0) {
      return advise(
          statement.get(bracket),
          "write `"
              + statement.get(bracket - 1).text()
              + " i in S: condition`, with no brackets around the generator",
          cures.generatorCalls());
    } else if ((found.is("(") && previous.equals(")"))
        || (found.is("where") && !cures.generatorCalls().isEmpty())) {
      return advise(found, GENERATING, cures.generatorCalls());
    } else if (found.is("|")
        && (isInside("[", statement, wrong) || isInside("{", statement, wrong))) {
      return advise(found, GENERATING, cures.respell(found.start(), "|", "for"));
    } else if (found.is("if")
        && statement.subList(0, wrong).stream().anyMatch(one -> one.is("for"))) {
      return advise(
          found,
          "a generator is filtered with `where`, not `if`",
          cures.respell(found.start(), "if", "where"));
    } else if (found.is("[") && previous.equals("]") && declares) {
      return advise(
          found,
          "all index sets go in one pair of brackets, as in `x[1..2, 1..3]`",
          cures.joinDimensions());
    } else if (previous.equals(".")
        && found.isLiteral()
        && wrong >= 2
        && !statement.get(wrong - 2).isLiteral()) {
      return advise(found, "a field's position goes in square brackets, as in `t[1]`", List.of());
    } else if (found.is("{") && first.is("enum") && wrong == 2) {
      return advise(
          found, "expected `=` before the values of the enum", cures.insertBefore(found, "="));
    }
    return Optional.empty();
  }

  /**
   * The bracket in {@code forall (i in S)}, which reads as a tuple's up to the {@code in}; or -1.
   */
  private static int bracketAroundGenerator(List<Lexeme> statement, int wrong) {
    int at = wrong - 1;
    boolean isPattern = false;
    while (at > 0 && (statement.get(at).isName() || statement.get(at).is(","))) {
      isPattern |= statement.get(at--).is(",");
    }
    return at > 0
            && (!isPattern || statement.get(wrong).is("in") || statement.get(wrong).is("∈"))
            && statement.get(at).is("(")
            && (statement.get(at - 1).is("forall") || statement.get(at - 1).is("exists"))
        ? at
        : -1;
  }

  /** What follows the brackets that open at a place, or else the end of the statement. */
  private static int after(List<Lexeme> statement, int bracket) {
    int at = bracket + 1;
    for (int open = 1; open > 0 && at < statement.size() - 1 && !statement.get(at).is(";"); at++) {
      open += statement.get(at).nesting();
    }
    return at;
  }

  private static Optional<SyntaxError> advise(
      Lexeme at, String advice, List<SyntaxError.Edit> fixes) {
    return Optional.of(new SyntaxError(at.start(), at.end(), advice, fixes));
  }

  private static boolean isInside(String bracket, List<Lexeme> statement, int at) {
    int open = 0;
    for (int i = at - 1; i >= 0; i--) {
      open += statement.get(i).nesting();
      if (open > 0) {
        return statement.get(i).is(bracket);
      }
    }
    return false;
  }
}
