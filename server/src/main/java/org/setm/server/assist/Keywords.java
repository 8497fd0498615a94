package org.setm.server.assist;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.parse.Word;
import org.setm.dsl.program.Type;
import org.setm.dsl.scope.Resolver;
import org.setm.dsl.scope.Sentence;

/** The keywords and templates that completion offers, by where they may stand. */
final class Keywords {
  static final List<Completion> STATEMENTS =
      List.of(
          Completion.template(
              "constraint", "constraint $0;", "A condition that every solution meets."),
          Completion.template(
              "constraint forall",
              "constraint ${1:name}:\n\tforall ${2:i} in ${3:1..n}: $0;",
              "A named constraint for each member of a set or entry of a list."),
          Completion.template(
              "set", "set ${1:S} of ${2:1..9};", "A set variable, with its upper bound."),
          Completion.template("int", "int ${1:x} in ${2:1..9};", "An integer variable."),
          Completion.template("real", "real ${1:r} in ${2:0..1};", "An exact rational variable."),
          Completion.template("bool", "bool ${1:b};", "A Boolean variable."),
          Completion.template(
              "param", "param ${1:n} = ${2:8};", "A constant. Data may override it."),
          Completion.template(
              "enum", "enum ${1:Name} = {${2:first}, ${3:second}};", "Named, ordered values."),
          Completion.template(
              "minimize", "minimize $0;", "The number to make as small as possible."),
          Completion.template(
              "maximize", "maximize $0;", "The number to make as large as possible."),
          Completion.template(
              "prefer",
              "prefer ${1:name}: $0;",
              "A wish: a condition that costs something if it is broken."),
          Completion.template(
              "prefer for",
              "prefer ${1:name} for ${2:i} in ${3:1..n} weight ${4:1}: $0;",
              "A wish for each member of a set or entry of a list."),
          Completion.template(
              "include",
              "include \"$0\";",
              "The statements of another model, relative to this one."),
          Completion.template("def", "def ${1:name}(${2:x}) = $0;", "A named expression."),
          Completion.template(
              "assert",
              "assert ${1:name}: $0;",
              "A claim about every solution. It constrains nothing."),
          Completion.template(
              "show", "show ${1:name}: $0;", "A value to print with each solution."),
          Completion.template(
              "data", "data \"${1:data.json}\";", "The default data, relative to the model."));

  static final List<Completion> OPERANDS =
      List.of(
          Completion.template(
              "forall", "forall ${1:i} in ${2:1..n}: $0", "The condition holds for each of them."),
          Completion.template(
              "exists",
              "exists ${1:i} in ${2:1..n}: $0",
              "The condition holds for at least one of them."),
          Completion.template(
              "if", "if ${1:condition} then ${2:a} else ${3:b}", "One of two values."),
          Completion.template(
              "let", "let ${1:name} = ${2:value}: $0", "Names a value, in what follows the colon."),
          Completion.keyword("not"),
          Completion.keyword("true"),
          Completion.keyword("false"));

  static final List<Completion> TYPES = words("int", "bool", "real", "set of", "list of");

  private static final List<Completion> AFTER_SET =
      words("subset", "not subset", "superset", "union", "inter", "diff", "symdiff");
  private static final List<Completion> AFTER_ELEMENT = words("in", "not in");
  private static final List<Completion> AFTER_NUMBER = words("div", "mod");
  private static final List<Completion> CONNECTIVES = words("and", "or", "xor");

  private Keywords() {}

  /** What may follow the operand that ends before a place, the likeliest first. */
  static List<Completion> operators(Resolver.Place place, @Nullable Type left) {
    Sentence sentence = place.sentence();
    boolean afterDeclaredName = place.index() == (sentence.at(2).is("[") ? sentence.after(2) : 2);
    Word first = sentence.at(0);
    if (place.index() == 2 && first.is("prefer")) {
      return words("for", "weight", "priority");
    } else if (afterDeclaredName && first.is("set")) {
      return words("of");
    } else if (first.is("param")
        && sentence.opening(place.index()) < 0
        && (afterDeclaredName
            ? place.index() > 2
            : sentence.words().stream().noneMatch(word -> word.is("=", "default")))) {
      return words("default");
    } else if (afterDeclaredName && first.is("bool", "param", "def", "show")) {
      return List.of();
    } else if (afterDeclaredName
        && (first.is("int", "real") || (first.isName() && sentence.at(1).isName()))) {
      return words("in");
    }
    List<Completion> likeliest =
        left == null || left.isElement() ? AFTER_ELEMENT : left.isSet() ? AFTER_SET : CONNECTIVES;
    return Stream.of(
            continuations(sentence, place.index()),
            likeliest,
            CONNECTIVES,
            AFTER_ELEMENT,
            AFTER_SET,
            AFTER_NUMBER)
        .flatMap(List::stream)
        .distinct()
        .toList();
  }

  /** The words that carry on a construct which has begun. */
  private static List<Completion> continuations(Sentence sentence, int index) {
    int bracket = sentence.opening(index);
    List<String> before = new ArrayList<>();
    for (int i = bracket + 1; i < index; i = sentence.after(i)) {
      before.add(sentence.at(i).text());
    }
    List<Completion> words = new ArrayList<>();
    if (Collections.frequency(before, "if") > Collections.frequency(before, "then")) {
      words.add(Completion.keyword("then"));
    } else if (Collections.frequency(before, "then") > Collections.frequency(before, "else")) {
      words.add(Completion.keyword("else"));
    }
    int generator =
        Stream.of("for", "forall", "∀", "exists", "∃")
            .mapToInt(before::lastIndexOf)
            .max()
            .orElse(-1);
    if (generator > before.lastIndexOf(":") && !isPastGenerators(before)) {
      boolean hasDomain =
          before.lastIndexOf("in") > generator || before.lastIndexOf("∈") > generator;
      words.add(Completion.keyword(hasDomain ? "where" : "in"));
    } else if (bracket >= 0) {
      words.add(
          Completion.template("for", "for ${1:i} in ${2:1..n}", "One item for each of them."));
    } else if (sentence.at(0).is("set")) {
      Stream.of("size", "containing")
          .filter(word -> !before.contains(word))
          .map(Completion::keyword)
          .forEach(words::add);
    }
    if (bracket < 0 && !before.contains(":") && !before.contains("priority")) {
      if (sentence.at(0).is("prefer")) {
        words.addAll(before.contains("weight") ? words("priority") : words("weight", "priority"));
      } else if (sentence.at(0).is("minimize", "maximize")
          && index == 2
          && sentence.at(3).is(":")) {
        words.add(Completion.keyword("priority"));
      }
    }
    return words;
  }

  /** Whether the heading of a wish has come to its weight or its priority. */
  private static boolean isPastGenerators(List<String> before) {
    return !before.isEmpty()
        && before.get(0).equals("prefer")
        && !before.contains(":")
        && (before.contains("weight") || before.contains("priority"));
  }

  private static List<Completion> words(String... words) {
    return Stream.of(words).map(Completion::keyword).toList();
  }
}
