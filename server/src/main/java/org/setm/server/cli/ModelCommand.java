package org.setm.server.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.analysis.Faults;
import org.setm.dsl.analysis.FormulaFile;
import org.setm.dsl.analysis.Language;
import org.setm.dsl.io.formula.Formula;
import org.setm.dsl.io.formula.FormulaFormat;
import org.setm.dsl.program.Program;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Problems;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.Span;
import org.setm.dsl.type.Inputs;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What every command that reads a model has: its options, and its way of failing. */
abstract class ModelCommand implements Callable<Integer> {
  final Terminal terminal;

  @Parameters(
      index = "0",
      paramLabel = "MODEL",
      description =
          "The .setm file, or - for standard input. solve, check, verify and export also read .prop and .cnf files.")
  Path model;

  @Option(
      names = "-D",
      paramLabel = "NAME=VALUE",
      order = 50,
      description = "Give a parameter a value. This beats data and defaults.")
  List<String> definitions = new ArrayList<>();

  @Option(
      names = "--data",
      paramLabel = "FILE",
      order = 51,
      description = "Read this JSON, CSV, .xlsx or .dzn file in place of the model's own data.")
  List<Path> dataFiles = new ArrayList<>();

  @Option(
      names = "--with",
      paramLabel = "STATEMENTS",
      order = 48,
      description = "Add these statements to the model. It can be repeated.")
  List<String> additions = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      order = 49,
      description = "Read MODEL as setm, prop (a formula) or cnf (DIMACS), whatever its name.")
  @Nullable String inputFormat;

  @Option(names = "--json", order = 52, description = "Print one JSON object.")
  boolean json;

  @Mixin LimitsFlag limits;

  ModelCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  abstract Exit run();

  @Override
  public Integer call() {
    limits.apply();
    return terminal
        .finish(
            this::run,
            fault -> fail(List.of(Faults.describe(fault, new Source(model.toString(), model, "")))))
        .status();
  }

  /** Reads and checks the model. Problems with its file are among the program's. */
  Program program() {
    return program(inputs -> inputs);
  }

  Program program(UnaryOperator<Inputs> extension) {
    if (isFormula()) {
      throw formulaFormat().orElseThrow().refusal(model);
    }
    Problems ofFile = new Problems();
    Source source = terminal.read(model, ofFile);
    Map<Path, String> piped = new HashMap<>();
    dataFiles.stream()
        .filter(Terminal::isStandardInput)
        .forEach(file -> piped.put(file, terminal.read(file, ofFile).text()));
    return Language.check(
            source, extension.apply(new Inputs(dataFiles, definitions, piped, additions)))
        .withProblems(ofFile.toList());
  }

  boolean isFormula() {
    return formulaFormat().isPresent();
  }

  /** Parses a formula file, and prints its warnings. */
  Formula formula() {
    FormulaFile file = formulaFile();
    Formula formula = file.parse();
    terminal.warn(file.problems().toList());
    return formula;
  }

  FormulaFile formulaFile() {
    if (!definitions.isEmpty() || !dataFiles.isEmpty()) {
      throw new ProblemException(
          Code.USAGE,
          Span.ofName(model.toString()),
          "a formula file has no parameters, so it takes neither `-D` nor `--data`");
    } else if (!additions.isEmpty()) {
      throw new ProblemException(
          Code.USAGE,
          Span.ofName(model.toString()),
          "a formula file has no statements, so it takes no `--with`; `setm import` makes a model of it");
    }
    Problems problems = new Problems();
    return new FormulaFile(formulaFormat().orElseThrow(), terminal.read(model, problems), problems);
  }

  private Optional<FormulaFormat> formulaFormat() {
    if (inputFormat == null) {
      return FormulaFormat.ofFile(model.toString());
    }
    Optional<FormulaFormat> format = FormulaFormat.named(inputFormat);
    if (format.isEmpty() && !inputFormat.equalsIgnoreCase("setm")) {
      throw new ProblemException(
          Code.USAGE,
          Span.ofText("--format", inputFormat),
          "there is no format `" + inputFormat + "`; the formats are: setm, prop, cnf");
    }
    return format;
  }

  /** Reports bad input or a fault. */
  Exit fail(List<Problem> problems) {
    if (json) {
      terminal.printJson(problems);
    } else {
      terminal.warn(problems);
    }
    return Exit.after(problems);
  }
}
