package org.setm.dsl.type;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.setm.dsl.grammar.ast.AstPackage;
import org.setm.dsl.grammar.ast.IncludeDecl;
import org.setm.dsl.grammar.ast.Statement;
import org.setm.dsl.parse.Syntax;
import org.setm.dsl.parse.Word;
import org.setm.dsl.program.Program;
import org.setm.dsl.program.Symbols;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.ModelPaths;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Problems;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.Span;
import org.setm.dsl.source.Words;
import org.setm.engine.base.Allowance;

/**
 * Joins a model's text, the files that it includes, the statements of {@code --with} and the
 * condition of {@code why-not}.
 */
final class Includes {
  private static final String OPTION = Inputs.ADDITION;
  private static final String CONDITION = Program.Condition.ASKED;
  private static final int MOST_LEVELS = 100;
  private static final int MOST_FILES = 1000;
  private static final int MOST_CHARACTERS = 64 << 20;

  private final Inputs inputs;
  private final Function<Source, Syntax> parser;
  private final Problems problems;
  private final List<Syntax> texts = new ArrayList<>();
  private final List<Statement> statements = new ArrayList<>();
  private final List<Symbols.Include> links = new ArrayList<>();

  /** By the identity of the file. */
  private final Map<Object, Source> taken = new HashMap<>();

  /** The files whose {@code include} statements lead to the current one, outermost first. */
  private final Map<Object, Source> underway = new LinkedHashMap<>();

  private final Syntax whole;
  private long characters;
  private boolean complete = true;
  private boolean overLimit;

  Includes(Syntax model, Inputs inputs, Function<Source, Syntax> parser, Problems problems) {
    this.inputs = inputs;
    this.parser = parser;
    this.problems = problems;
    boolean several =
        !inputs.additions().isEmpty()
            || inputs.condition() != null
            || model.statements().stream().anyMatch(IncludeDecl.class::isInstance);
    Path path = model.source().path();
    Source source = several ? model.source().labelled(labelOf(model.source())) : model.source();
    take(new Syntax(source, model.parsed()), path == null ? source : ModelPaths.identity(path));
    for (String addition : inputs.additions()) {
      // As a file of the current folder, which is where paths on a command line start.
      Source text = new Source(OPTION, Path.of(OPTION), ended(addition)).labelled(OPTION);
      take(parser.apply(text), text);
    }
    if (inputs.condition() != null) {
      ask(inputs.condition());
    }
    whole = Syntax.joining(texts, statements, complete);
  }

  /** All the statements, with those of a file in the place where it is first included. */
  Syntax whole() {
    return whole;
  }

  List<Symbols.Include> links() {
    return List.copyOf(links);
  }

  private void ask(String condition) {
    Source source =
        new Source(CONDITION, Path.of(CONDITION), ended("constraint " + condition))
            .labelled(CONDITION);
    Syntax text = parser.apply(source);
    if (Word.of(condition).stream().allMatch(word -> word.kind() == Word.Kind.COMMENT)) {
      problems.add(
          Code.USAGE, Span.ofName(CONDITION), "the condition is empty; write one such as `x > 3`");
    } else if (text.statements().size() > 1 && text.parsed().errors().isEmpty()) {
      problems.add(
          Code.SYNTAX,
          text.span(text.statements().get(1)),
          "give one condition, and no statements; join several with `and`");
    } else {
      take(text, source);
    }
  }

  private void take(Syntax text, Object identity) {
    texts.add(text);
    taken.put(identity, text.source());
    underway.put(identity, text.source());
    text.parsed().errors().forEach(error -> problems.add(error.in(text.source())));
    int found = 0;
    for (Statement statement : text.statements()) {
      if (statement instanceof IncludeDecl include) {
        found++;
        Span mention = text.span(include, AstPackage.Literals.INCLUDE_DECL__PATH);
        if (overLimit || !problems.succeeds(() -> include(include.getPath(), mention))) {
          complete = false;
        }
      } else {
        statements.add(statement);
      }
    }
    if (!text.parsed().errors().isEmpty() && attempts(text.source()) > found) {
      complete = false;
    }
    underway.remove(identity);
  }

  /** How many statements start with {@code include}, broken ones too. */
  private static int attempts(Source source) {
    int count = 0;
    Word previous = null;
    for (Word word : Word.of(source.text())) {
      if (word.is("include")
          && (previous == null
              || previous.is(";")
              || source.lineOf(previous.start()) < source.lineOf(word.start()))) {
        count++;
      }
      previous = word.kind() == Word.Kind.COMMENT ? previous : word;
    }
    return count;
  }

  private void include(String written, Span mention) {
    IncludedFile file = new IncludedFile(written, mention);
    Object identity = ModelPaths.identity(file.path());
    Source known = taken.get(identity);
    if (known != null) {
      links.add(new Symbols.Include(mention, known));
      if (underway.containsKey(identity)) {
        problems.add(Code.CIRCULAR, mention, cycle(known));
      }
      return;
    }
    limit(underway.size(), MOST_LEVELS, "levels of `include`", mention);
    limit(texts.size(), MOST_FILES, "included files", mention);
    Syntax text =
        file.read(
            inputs,
            source -> {
              characters += source.text().length();
              limit(characters, MOST_CHARACTERS, "characters in included files", mention);
              return parser.apply(source.labelled(labelOf(source)));
            },
            problems);
    links.add(new Symbols.Include(mention, text.source()));
    take(text, identity);
  }

  private void limit(long count, int usual, String what, Span mention) {
    int most = Allowance.ofInt(usual);
    if (count > most) {
      overLimit = true;
      throw new ProblemException(
          Code.TOO_LARGE,
          mention,
          "this passes the limit of " + Words.number(most) + " " + what + Allowance.ADVICE);
    }
  }

  private String cycle(Source first) {
    List<Source> through =
        underway.values().stream().dropWhile(one -> one != first).skip(1).toList();
    return "`"
        + labelOf(first)
        + "` includes itself"
        + (through.isEmpty()
            ? "; remove this statement"
            : through.stream()
                    .map(one -> "`" + labelOf(one) + "`")
                    .collect(Collectors.joining(", ", ", through ", ""))
                + "; move what these files share into one of its own");
  }

  /** The way to a file from the model's folder. */
  private String labelOf(Source source) {
    Path file = source.path();
    Path model = texts.isEmpty() ? file : texts.get(0).source().path();
    if (file == null || model == null) {
      return source.name();
    }
    Path folder = model.toAbsolutePath().normalize().getParent();
    Path target = file.toAbsolutePath().normalize();
    return folder == null || !Objects.equals(folder.getRoot(), target.getRoot())
        ? source.name()
        : folder.relativize(target).toString();
  }

  /** On a command line, the last {@code ;} may be left out. */
  private static String ended(String text) {
    return Word.of(text).stream()
        .filter(word -> word.kind() != Word.Kind.COMMENT)
        .reduce((earlier, later) -> later)
        .filter(last -> !last.is(";"))
        .map(last -> text.substring(0, last.end()) + ";" + text.substring(last.end()))
        .orElse(text);
  }
}
