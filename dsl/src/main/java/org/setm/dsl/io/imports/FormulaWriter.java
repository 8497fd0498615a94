package org.setm.dsl.io.imports;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.setm.dsl.io.prop.Connective;
import org.setm.dsl.io.prop.Meanings;
import org.setm.dsl.parse.Names;
import org.setm.dsl.source.Span;

/** Writes a formula as the statements of a model, with a {@code def} for each part that is deep. */
final class FormulaWriter implements Meanings<FormulaWriter.Phrase> {
  /** Far below the language's limit, as each level copies the text of the one inside it. */
  private static final int DEEPEST = 40;

  private static final int LINE = 100;

  /** From the tightest. The two arrows rank differently in a model, so they always get brackets. */
  enum Level {
    ATOM,
    AND,
    OR,
    ARROW
  }

  record Phrase(String text, Level level, int depth) {}

  private final Set<String> taken;
  private final Map<String, String> written = new HashMap<>();
  private final StringBuilder declarations = new StringBuilder();
  private final StringBuilder definitions = new StringBuilder();
  private final StringBuilder constraints = new StringBuilder();
  private int parts;

  FormulaWriter(List<String> names) {
    taken = new HashSet<>(names);
    for (String name : names) {
      // No quotes can hold both kinds of apostrophe.
      boolean renamed = name.contains("'") && name.contains("’");
      String spelling = Names.write(renamed ? fresh(name.replace('’', '\'')) : name);
      written.put(name, spelling);
      declarations.append(renamed ? "// The formula calls it " + name + "\n" : "");
      declarations.append("bool ").append(spelling).append(";\n");
    }
  }

  String statements() {
    return Stream.of(declarations, definitions, constraints)
        .filter(section -> !section.isEmpty())
        .collect(Collectors.joining("\n"));
  }

  @Override
  public Phrase variable(String name, Span span) {
    return atom(requireNonNull(written.get(name)));
  }

  @Override
  public Phrase constant(boolean value) {
    return atom(Boolean.toString(value));
  }

  @Override
  public Phrase not(Phrase operand) {
    return shallow(new Phrase("not " + inside(Level.AND, operand), Level.ATOM, operand.depth + 1));
  }

  @Override
  public Phrase chain(Connective connective, List<Phrase> operands, Span span) {
    return switch (connective) {
      case AND -> join(operands, " and ", Level.AND);
      case OR -> join(operands, " or ", Level.OR);
      case IFF -> join(operands, " <-> ", Level.ARROW);
      case IMPLIES -> join(premisesJoined(operands), " -> ", Level.ARROW);
    };
  }

  @Override
  public void require(Phrase condition, Span span) {
    state(constraints, "constraint " + condition.text);
  }

  /** A chain of arrows is as deep as it is long, but its premises can stand side by side. */
  private List<Phrase> premisesJoined(List<Phrase> operands) {
    int last = operands.size() - 1;
    return last == 1
        ? operands
        : List.of(join(operands.subList(0, last), " and ", Level.AND), operands.get(last));
  }

  private Phrase join(List<Phrase> operands, String operator, Level level) {
    return shallow(
        new Phrase(
            operands.stream().map(one -> inside(level, one)).collect(Collectors.joining(operator)),
            level,
            1 + operands.stream().mapToInt(Phrase::depth).max().orElseThrow()));
  }

  private Phrase shallow(Phrase phrase) {
    if (phrase.depth < DEEPEST) {
      return phrase;
    }
    String name = fresh("part" + ++parts);
    state(definitions, "def " + name + " = " + phrase.text);
    return atom(name);
  }

  private String fresh(String wanted) {
    String name = wanted;
    while (!taken.add(name)) {
      name += "_";
    }
    return name;
  }

  private static Phrase atom(String text) {
    return new Phrase(text, Level.ATOM, 0);
  }

  private static String inside(Level level, Phrase operand) {
    return operand.level.compareTo(level) < 0 ? operand.text : "(" + operand.text + ")";
  }

  /** No name has a space in it, so a line may break at any. */
  private static void state(StringBuilder section, String statement) {
    int lineStart = section.length();
    for (String word : Splitter.on(' ').split(statement + ";")) {
      int column = section.length() - lineStart;
      if (column > 0 && column + word.length() >= LINE) {
        lineStart = section.append('\n').length();
        section.append("  ");
      } else if (column > 0) {
        section.append(' ');
      }
      section.append(word);
    }
    section.append('\n');
  }
}
