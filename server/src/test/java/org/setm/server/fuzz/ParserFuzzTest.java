package org.setm.server.fuzz;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.setm.server.fuzz.Fuzzing.assertSound;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.setm.dsl.analysis.Analysis;
import org.setm.dsl.analysis.FormulaFile;
import org.setm.dsl.analysis.Language;
import org.setm.dsl.format.Formatter;
import org.setm.dsl.io.formula.Formula;
import org.setm.dsl.io.formula.FormulaFormat;
import org.setm.dsl.io.imports.ImportFormat;
import org.setm.dsl.io.plan.PlanFile;
import org.setm.dsl.program.Program;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.Problems;
import org.setm.dsl.source.Source;
import org.setm.dsl.type.Inputs;
import org.setm.dsl.verify.FormulaVerification;
import org.setm.dsl.verify.Verification;
import org.setm.engine.base.Budget;
import org.setm.engine.search.SearchOptions;

/** Whatever a file holds, reading it ends in a result or in a message about the file. */
class ParserFuzzTest {
  private static final Path FOLDER = Path.of("no such folder").toAbsolutePath();

  @Test
  void theSamplesAreSound() {
    Samples.MODELS.forEach(text -> assertThat(errors(model(text))).isEmpty());
    Samples.JSON.forEach(text -> assertThat(errors(staff("d.json", text))).isEmpty());
    Samples.DZN.forEach(text -> assertThat(errors(staff("d.dzn", text))).isEmpty());
    Samples.TABLES.forEach(text -> assertThat(errors(staff("d.csv", text))).isEmpty());
  }

  @Test
  void smallModels() {
    Fuzzing.each(300, Samples.MODELS, one -> assertSound(checkedAndFormatted(one.text())));
  }

  @Test
  void examples() throws IOException {
    Fuzzing.each(40, Samples.examples(), one -> assertSound(checkedAndFormatted(one.text())));
  }

  @Test
  void includedAndAddedStatements() {
    Samples.INCLUDED.forEach(text -> assertThat(errors(including(text, ""))).isEmpty());
    Fuzzing.each(
        200,
        Samples.INCLUDED,
        one -> {
          assertSound(including(one.text(), ""));
          assertSound(including("", one.text()));
          assertSound(checkedAndFormatted(one.text()));
        });
  }

  @Test
  void json() {
    Fuzzing.each(200, Samples.JSON, one -> assertSound(staff("d.json", one.text())));
  }

  @Test
  void tables() {
    Fuzzing.each(
        400,
        Samples.TABLES,
        one -> assertSound(staff(one.text().length() % 4 == 0 ? "far.csv" : "d.csv", one.text())));
  }

  @Test
  void miniZincData() {
    Fuzzing.each(200, Samples.DZN, one -> assertSound(staff("d.dzn", one.text())));
  }

  @Test
  void formulas() {
    Fuzzing.each(200, Samples.PROP, one -> solveAndImport(FormulaFormat.PROP, one.text()));
  }

  @Test
  void clauses() {
    Fuzzing.each(200, Samples.CNF, one -> solveAndImport(FormulaFormat.CNF, one.text()));
  }

  @Test
  void graphs() {
    Fuzzing.each(200, Samples.GRAPHS, one -> importAs("col", one.text()));
  }

  @Test
  void covers() {
    Fuzzing.each(200, Samples.COVERS, one -> importAs("scp", one.text()));
  }

  @Test
  void solutions() {
    List<Analysis> models =
        Samples.MODELS.stream()
            .map(text -> Analysis.grounded(model(text), Budget.unlimited()))
            .toList();
    List<String> answers =
        List.of(
            """
            {"A": ["ana", "Zoë Q"], "B": [["bo"], {"set": ["bo", {"e": "ana"}]}], "host": "O'Neil", "rest": []}""",
            """
            {"solutions": [{"x": [0, 1, 2], "on": false}, {"x": [5, 5, 3], "on": true}]}""",
            """
            {"day": {"ana": 2, "bo": 3}, "pick": 1}""",
            """
            {"mood": "weight", "x": [2, 0, 1]}""",
            """
            {"a": "5/2", "b": 0.75, "S": [1, [3, 5]]}""",
            """
            {"Chosen": [1, 3], "start": [0, 2], "Piece": [[1, 2], [3, 4]]}""");
    Fuzzing.each(
        600,
        answers,
        one -> {
          Analysis model = models.get(one.sample());
          verify(
              () ->
                  Verification.of(
                      model.program(),
                      requireNonNull(model.ground()),
                      PlanFile.read(
                          file("s.json", one.text()),
                          requireNonNull(model.ground()),
                          new Problems()),
                      Budget.unlimited()));
        });
  }

  @Test
  void solutionsOfFormulas() {
    Formula formula =
        FormulaFormat.PROP.read(file("f.prop", "a & (b > 3)"), new Problems(), Budget.unlimited());
    Fuzzing.each(
        200,
        List.of("{\"solutions\": [{\"a\": true, \"b\": true, \"3\": false}]}"),
        one -> verify(() -> FormulaVerification.of(formula, file("s.json", one.text()))));
  }

  private static Program including(String included, String added) {
    return Language.check(
        file("m.setm", "param n = 3; include \"a.setm\";"),
        new Inputs(
            List.of(),
            List.of(),
            Map.of(
                FOLDER.resolve("a.setm"),
                included,
                FOLDER.resolve("b.setm"),
                "enum Colour = {red, blue};"),
            List.of(added)));
  }

  private static Program checkedAndFormatted(String text) {
    Program program = model(text);
    Optional<String> formatted = Formatter.format(text);
    if (formatted.isPresent()) {
      assertThat(Formatter.format(formatted.get())).isEqualTo(formatted);
    } else {
      assertThat(errors(program)).isNotEmpty();
    }
    return program;
  }

  private static void solveAndImport(FormulaFormat format, String text) {
    FormulaFile file = new FormulaFile(format, file("f", text), new Problems());
    assertSound(file.solve(SearchOptions.FIRST, Budget.ofSeconds(0.1), solution -> {}).problems());
    importAs(format.label(), text);
  }

  /** What is imported must be a model with no error. */
  private static void importAs(String format, String text) {
    Source source = file("in", text);
    ImportFormat.ALL.forEach(one -> one.recognises(source));
    ImportFormat reader =
        ImportFormat.ALL.stream().filter(one -> one.name().equals(format)).findAny().orElseThrow();
    Problems problems = new Problems();
    problems
        .attempt(() -> reader.read(source, problems))
        .map(imported -> withData(imported.model("in", "d.json"), "d.json", imported.json()))
        .ifPresent(program -> assertThat(errors(program)).isEmpty());
    assertSound(problems.toList());
  }

  private static void verify(Supplier<Verification> verification) {
    Problems problems = new Problems();
    problems
        .attempt(verification)
        .ifPresent(result -> result.broken().forEach(breach -> problems.add(breach.problem())));
    assertSound(problems.toList());
  }

  private static List<String> errors(Program program) {
    return program.problems().stream()
        .filter(problem -> problem.code().isBadInput())
        .map(Problem::message)
        .toList();
  }

  private static Program model(String text) {
    return Language.check(file("m.setm", text), Inputs.NONE);
  }

  private static Program staff(String name, String data) {
    // A table of distances has no room for the parameter whose type the data decides.
    String model =
        data.startsWith("f")
            ? Samples.STAFF.replace("param free;", "param free = 0;")
            : Samples.STAFF;
    return withData("data \"" + name + "\";\n" + model, name, data);
  }

  private static Program withData(String model, String name, String data) {
    return Language.check(
        file("m.setm", model),
        new Inputs(List.of(), List.of(), Map.of(FOLDER.resolve(name), data)));
  }

  private static Source file(String name, String text) {
    return new Source(name, FOLDER.resolve(name), text);
  }
}
