package org.setm.dsl.parse;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What people bring from other languages, and what to write in setm. */
public final class Habits {
  static final String DECLARING =
      "declare a variable like `int x[1..3] in 1..9;` or `set S of 1..9;`, and a constant like `param n = 3;`";
  static final String SHOWING =
      "a `show` needs a name, as in `show total: x + y;`; variables are printed without one";

  /** Foreign spellings, longest first, and the advice for each. */
  static final String[][] SPELLINGS = {
    {"intersect", "write `inter`"},
    {"endif", "an `if` ends with its `else` branch"},
    {"AND", "write `and`"},
    {"OR", "write `or`"},
    {"<=>", "write `<->`"},
    {"...", "write `..`"},
    {"==", "write `=`"},
    {":=", "write `=`"},
    {"&&", "write `and`"},
    {"/\\", "write `and`"},
    {"||", "write `or`"},
    {"\\/", "write `or`"},
    {"<>", "write `!=`"},
    {"=>", "write `->` or `>=`"},
    {"=<", "write `<=`"},
    {"**", "write the product out"},
    {"^", "write the product out"},
    {"&", "write `and` or `inter`"},
    {"!", "write `not`"},
    {"%", "write `mod` for a remainder, or `//` for a comment"},
    {"#", "write `//` for a comment, or `|S|` for a size"},
    {"×", "write `*`"},
    {"–", "write `-`"},
  };

  private Habits() {}

  /** For a word that stands where a variable's type would, but names no enum. */
  public static Optional<String> ofType(String word) {
    return Optional.ofNullable(
        switch (word.toLowerCase(Locale.ROOT)) {
          case "show", "output", "print" -> SHOWING;
          case "solve" -> "a model needs no `solve` statement; remove it";
          case "data" -> "the name of a data file goes in double quotes";
          case "int", "bool", "var", "float", "integer", "boolean", "string" ->
              "a variable's type is `int`, `bool`, `set` or an enum, not `" + word + "`";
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

  /**
   * For a statement whose lexeme {@code wrong} breaks it in a way that another language explains.
   */
  static Optional<String> ofShape(List<Lexeme> statement, int wrong) {
    Lexeme first = statement.get(0);
    Lexeme found = statement.get(wrong);
    String previous = wrong == 0 ? "" : statement.get(wrong - 1).text();
    boolean declares =
        first.isTypeWord()
            && statement.subList(0, wrong).stream()
                .noneMatch(one -> one.is("in") || one.is("size"));
    if (first.is("var")
        || first.is("array")
        || (declares && wrong <= 2 && (found.is(":") || found.is("=") || previous.equals("of")))) {
      return Optional.of(DECLARING);
    } else if (first.is("output") || (first.is("show") && wrong <= 2)) {
      return Optional.of(SHOWING);
    } else if (first.is("{") && statement.get(1).text().startsWith("\"")) {
      return Optional.of(
          "this looks like a data file, not a model; give it to a model with `--data`");
    } else if (found.is("(") && (previous.equals("forall") || previous.equals("exists"))) {
      return Optional.of(
          "write `" + previous + " i in S: condition`, with no brackets around the generator");
    } else if ((found.is("(") && previous.equals(")"))
        || (found.is("|") && isInside("[", statement, wrong))) {
      return Optional.of("generators follow the expression, as in `sum(x[i] for i in S)`");
    } else if (found.is("if")
        && statement.subList(0, wrong).stream().anyMatch(one -> one.is("for"))) {
      return Optional.of("a generator is filtered with `where`, not `if`");
    } else if (found.is("[") && previous.equals("]") && declares) {
      return Optional.of("all index sets go in one pair of brackets, as in `x[1..2, 1..3]`");
    } else if (found.is("{") && first.is("enum") && wrong == 2) {
      return Optional.of("expected `=` before the values of the enum");
    }
    return Optional.empty();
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
