package org.setm.dsl.type;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.grammar.ast.AstPackage;
import org.setm.dsl.grammar.ast.DataDecl;
import org.setm.dsl.grammar.ast.EnumDecl;
import org.setm.dsl.grammar.ast.Named;
import org.setm.dsl.grammar.ast.ParamDecl;
import org.setm.dsl.grammar.ast.Statement;
import org.setm.dsl.io.data.Cell;
import org.setm.dsl.io.data.Contents;
import org.setm.dsl.io.data.Datum;
import org.setm.dsl.io.xlsx.Workbooks;
import org.setm.dsl.parse.Names;
import org.setm.dsl.parse.SetmScopeProvider;
import org.setm.dsl.parse.Syntax;
import org.setm.dsl.parse.SyntaxError;
import org.setm.dsl.program.DataReading;
import org.setm.dsl.program.Symbols;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Problems;
import org.setm.dsl.source.ReadingBudget;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.Span;
import org.setm.dsl.source.Words;

/** The values that data files, {@code -D} and a scenario give to a model's parameters and enums. */
final class Supplies {
  /** A value from the command line or a scenario, as a statement in a source of its own. */
  record Definition(Syntax syntax, Statement statement) {}

  private record Strings(Object data) implements Memo.Key<DataStrings> {}

  private record EnumValues(String name, List<Object> offers) implements Memo.Key<List<Cell>> {}

  private final Syntax model;
  private final Memo memo;
  private final Inputs inputs;
  private final Problems problems;
  private final Map<String, Named> receivers = new LinkedHashMap<>();
  private final Map<String, Datum.Field> data = new HashMap<>();
  private final Map<String, Definition> definitions = new HashMap<>();
  private final Map<Span, Symbols.Occurrence> names = new LinkedHashMap<>();
  private final List<Contents.Labels> labels = new ArrayList<>();
  private final List<DataSource> sources = new ArrayList<>();
  private final List<DataReading> chosenValues = new ArrayList<>();

  /** The strings that may be tags or fractions, until they are read as enum values. */
  private final Set<Span> doubtful = new HashSet<>();

  private boolean complete;

  Supplies(
      Syntax model, Inputs inputs, Function<Source, Syntax> parser, Memo memo, Problems problems) {
    this.memo = memo;
    this.model = model;
    this.inputs = inputs;
    this.problems = problems;
    Scenario scenario = inputs.scenarioOf(model.source()).orElse(null);
    List<Path> given = scenario == null ? inputs.dataFiles() : scenario.dataFiles();
    complete = !model.parsed().lostData() || !given.isEmpty();
    SetmScopeProvider.declarations(model.parsed().file())
        .forEach(named -> receivers.putIfAbsent(named.getName(), named));
    for (Path file : given) {
      complete &= problems.succeeds(() -> readGiven(file, scenario));
    }
    for (Statement statement : model.statements()) {
      if (statement instanceof DataDecl declared && given.isEmpty()) {
        complete &= problems.succeeds(() -> readDeclared(declared));
      }
    }
    for (String definition : inputs.definitions()) {
      complete &= problems.succeeds(() -> define(definition, parser));
    }
    if (scenario != null) {
      for (Map.Entry<String, String> value : scenario.values().entrySet()) {
        complete &=
            problems.succeeds(() -> choose(value.getKey(), value.getValue(), scenario, parser));
      }
    }
    for (int i = 0; i < sources.size(); i++) {
      int at = i;
      complete &=
          problems.succeeds(
              () -> take(revise(at, sources.get(at).filling(this::lacksValue, memo, problems))));
    }
  }

  /** Decides the first rows that are a header unless they hold values of enums. */
  void settle(Enums enums) {
    for (int i = 0; i < sources.size(); i++) {
      int at = i;
      DataSource source = sources.get(at);
      for (Contents.FirstRow row : source.contents().firstRows()) {
        data.remove(row.parameter());
        complete &=
            enums.isComplete()
                && problems.succeeds(
                    () ->
                        take(revise(at, source.settled(row, enums, this::isOpen, memo, problems))));
      }
    }
  }

  List<DataReading> readings() {
    Stream<DataReading> ofFiles =
        sources.stream()
            .filter(source -> source.contents().firstRows().isEmpty())
            .filter(
                source ->
                    source.source().sheet() != null
                        || !source.contents().fields().isEmpty()
                        || !source.contents().labels().isEmpty())
            .map(DataSource::reading);
    return Stream.concat(ofFiles, chosenValues.stream()).toList();
  }

  private DataSource revise(int at, DataSource source) {
    sources.set(at, source);
    return source;
  }

  private boolean lacksValue(String name) {
    return complete
        && receivers.get(name) instanceof ParamDecl param
        && param.getValue() == null
        && !definitions.containsKey(name)
        && sources.stream().noneMatch(source -> source.gives(name));
  }

  /** Whether the enum has just the values that happen to turn up in cells. */
  private boolean isOpen(String name) {
    return receivers.get(name) instanceof EnumDecl declared
        && !declared.isListed()
        && !definitions.containsKey(name)
        && !data.containsKey(name)
        && labels.stream().noneMatch(one -> one.complete() && one.enumeration().equals(name));
  }

  /** False if something could not be read, so that a value may be missing for that reason alone. */
  boolean isComplete() {
    return complete;
  }

  /**
   * The keys of the data files as declarations, and the strings under them as uses. A string that
   * can only be an enum value counts even if an error kept the checker from reaching it.
   */
  List<Symbols.Occurrence> names() {
    return names.values().stream().filter(name -> !doubtful.contains(name.span())).toList();
  }

  Problems problems() {
    return problems;
  }

  Memo memo() {
    return memo;
  }

  /** Takes in that the checker has read a string as a name. */
  void readAs(DataNotes.Name name) {
    doubtful.remove(name.text().span());
    if (name.isField()) {
      names.put(
          name.text().span(),
          new Symbols.Occurrence(
              name.text().span(), name.text().value(), Symbols.Role.FIELD, null));
    } else {
      note(name.text(), Symbols.Role.USE);
    }
  }

  /** The values that tables offer an enum. */
  Optional<Datum> labels(EnumDecl declared) {
    List<Contents.Labels> offers =
        labels.stream().filter(one -> one.enumeration().equals(declared.getName())).toList();
    if (offers.isEmpty() || !complete) {
      return Optional.empty();
    }
    List<Cell> values =
        memo.get(
            new EnumValues(declared.getName(), offers.stream().map(Memo::identity).toList()),
            problems,
            own -> new EnumLabels(declared.getName(), offers, own).values());
    return Optional.of(new Datum.Sequence(model.nameSpan(declared), List.copyOf(values)));
  }

  Optional<Definition> definition(Named named) {
    return Optional.ofNullable(definitions.get(named.getName()));
  }

  Optional<Datum> datum(Named named) {
    return Optional.ofNullable(data.get(named.getName())).map(Datum.Field::value);
  }

  ProblemException missing(Named named, String example) {
    String message =
        "`"
            + named.getName()
            + "` has no value; give it one here, in a data file, or "
            + (inputs.isOfEditor()
                ? "in a scenario"
                : "with `-D " + named.getName() + "=" + example + "`");
    return complete
        ? new ProblemException(Code.DATA, model.nameSpan(named), message)
        : ProblemException.alreadyReported();
  }

  private void readDeclared(DataDecl declared) {
    Span mention = model.span(declared, AstPackage.Literals.DATA_DECL__PATH);
    DataFile file = new DataFile(model, receivers, mention, memo, sources.size());
    Path path = file.find(declared.getPath());
    String advice = inputs.isOfEditor() ? "choose it in a scenario" : "give it with `--data`";
    if (Workbooks.isSpreadsheet(path)) {
      file.checkWorkbookLink(path, advice);
      readWorkbook(file, path);
      return;
    }
    Problems ofText = new Problems();
    Source source = file.text(inputs, path, ofText);
    file.checkLink(source, advice);
    sources.add(new DataSource(mention, source, file.read(source, ofText, problems)));
  }

  private void readGiven(Path path, @Nullable Scenario scenario) {
    Span mention = scenario == null ? Span.ofName(path.toString()) : mentionOf(scenario);
    DataFile file = new DataFile(model, receivers, mention, memo, sources.size());
    Path readable = scenario == null ? path : file.ordinary(path);
    if (Workbooks.isSpreadsheet(readable)) {
      readWorkbook(file, readable);
      return;
    }
    Problems ofText = new Problems();
    Source source = file.text(inputs, readable, ofText);
    sources.add(new DataSource(mention, source, file.read(source, ofText, problems)));
  }

  /** A scenario is shown on the {@code data} statement that it replaces, or else at the start. */
  private Span mentionOf(Scenario scenario) {
    Span place =
        model.statements().stream()
            .filter(DataDecl.class::isInstance)
            .findFirst()
            .map(model::span)
            .orElse(model.source().span(0, 0));
    return Source.shownAt(place, scenario.title(), "").span(0, 0);
  }

  private void readWorkbook(DataFile file, Path path) {
    file.readWorkbook(path, problems)
        .forEach(
            table ->
                sources.add(
                    new DataSource(file.mention(), table.sheet().source(), table.contents())));
  }

  private void take(DataSource read) {
    Source source = read.source();
    Contents contents = read.contents();
    contents.mentions().forEach(name -> note(name, Symbols.Role.DECLARATION));
    contents.tupleFields().forEach(name -> readAs(new DataNotes.Name(name, true)));
    Set<String> mentioned =
        contents.mentions().stream().map(Datum.Text::value).collect(Collectors.toSet());
    for (Contents.Labels offer : contents.labels()) {
      labels.add(offer);
      if (receivers.get(offer.enumeration()) instanceof EnumDecl) {
        noteStrings(offer, offer.cells());
      }
    }
    for (Datum.Field field : contents.fields()) {
      String name = field.key().value();
      Optional<String> refusal = refusal(name);
      note(field.key(), Symbols.Role.DECLARATION);
      if (refusal.isEmpty()) {
        noteStrings(field, List.of(field.value()));
      }
      if (refusal.isPresent() && !model.parsed().mayHaveLost(name) && !mentioned.contains(name)) {
        problems.add(
            Code.UNUSED_DATA, field.key().span(), "this value is not used: " + refusal.get());
      }
      Datum.Field earlier = refusal.isEmpty() ? data.put(name, field) : null;
      if (earlier != null) {
        throw new ProblemException(
            new Problem(
                    Code.DATA,
                    field.key().span(),
                    "`"
                        + name
                        + "` is given "
                        + (earlier.key().span().source() == source
                            ? "twice"
                            : source.sheet() == null ? "in two data files" : "in two tables"))
                .noting(earlier.key().span(), "it is first given here"));
      }
    }
  }

  private void note(Datum.Text name, Symbols.Role role) {
    // MiniZinc's index sets name the model's parameters and enums where a value could stand.
    ReadingBudget.tick();
    Named named = receivers.get(name.value());
    boolean key =
        (named instanceof ParamDecl || named instanceof EnumDecl)
            && name.span().source().name().toLowerCase(Locale.ROOT).endsWith(".dzn")
            && !name.span().text().startsWith("\"");
    names.put(
        name.span(),
        new Symbols.Occurrence(
            name.span(), name.value(), key ? Symbols.Role.DECLARATION : role, null));
  }

  private void noteStrings(Object holder, List<? extends Datum> held) {
    DataStrings strings = memo.get(new Strings(Memo.identity(holder)), () -> DataStrings.in(held));
    strings.texts().forEach(text -> note(text, Symbols.Role.USE));
    doubtful.addAll(strings.doubtful());
  }

  private void define(String definition, Function<Source, Syntax> parser) {
    Span whole = Span.ofText("-D", definition);
    int equals = definition.indexOf('=');
    if (equals <= 0) {
      throw new ProblemException(Code.USAGE, whole, "`-D` takes `name=value`, as in `-D n=8`");
    }
    String written = definition.substring(0, equals).strip();
    String name = written.length() > 1 ? Names.read(written) : written;
    Named named = receiver(name, whole.source().span(0, equals));
    Source source =
        new Source("-D " + name, null, statement(named, definition.substring(equals + 1)));
    define(name, parser.apply(source), "`-D` takes one value");
  }

  /** Takes a scenario's value, whose problems are shown on the name in its declaration. */
  private void choose(
      String name, String value, Scenario scenario, Function<Source, Syntax> parser) {
    Named named = receiver(name, mentionOf(scenario));
    String equation = Names.printable(Scenario.equation(name, value));
    Source source =
        Source.shownAt(
            model.nameSpan(named),
            scenario.title() + " has `" + equation + "`",
            statement(named, value));
    chosenValues.add(new DataReading(source.span(0, 0), source, List.of(equation)));
    define(name, parser.apply(source), "give one value");
  }

  private Named receiver(String name, Span mention) {
    Optional<String> refusal = refusal(name);
    if (refusal.isPresent()) {
      throw model.parsed().mayHaveLost(name)
          ? ProblemException.alreadyReported()
          : new ProblemException(Code.UNKNOWN_NAME, mention, refusal.get());
    }
    return requireNonNull(receivers.get(name));
  }

  private static String statement(Named named, String value) {
    return (named instanceof EnumDecl ? "enum " : "param ")
        + Names.write(named.getName())
        + " = "
        + value.strip().replaceFirst(";$", "")
        + ";";
  }

  private void define(String name, Syntax syntax, String ifSeveral) {
    for (SyntaxError error : syntax.parsed().errors()) {
      throw new ProblemException(
          Code.SYNTAX, syntax.source().span(error.start(), error.end()), error.message());
    }
    List<Statement> statements = syntax.parsed().file().getStatements();
    if (statements.size() > 1) {
      throw new ProblemException(Code.SYNTAX, syntax.span(statements.get(1)), ifSeveral);
    }
    SetmScopeProvider.borrowNames(syntax.parsed().file(), model.parsed().file());
    definitions.put(name, new Definition(syntax, statements.get(0)));
  }

  /** Why the name cannot be given a value, if it cannot. */
  private Optional<String> refusal(String name) {
    Named named = receivers.get(name);
    if (named instanceof ParamDecl
        || (named instanceof EnumDecl enumeration && !enumeration.isListed())) {
      return Optional.empty();
    } else if (named instanceof EnumDecl) {
      return Optional.of(
          "the model lists the values of `"
              + name
              + "` itself; `enum "
              + Names.write(name)
              + ";` would take them from data");
    } else if (named != null) {
      return Optional.of("`" + name + "` is not a parameter");
    }
    List<String> known =
        receivers.values().stream()
            .filter(one -> one instanceof ParamDecl || one instanceof EnumDecl)
            .map(one -> one.getName())
            .toList();
    return Optional.of("the model has no parameter `" + name + "`" + Words.suggestion(name, known));
  }
}
