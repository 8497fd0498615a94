package org.setm.server.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.setm.dsl.analysis.Faults;
import org.setm.dsl.format.Formatter;
import org.setm.dsl.io.formula.FormulaFormat;
import org.setm.dsl.parse.Names;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Problems;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.Span;
import org.setm.dsl.source.TextFiles;
import org.setm.server.output.Json;
import org.setm.server.output.JsonShapes;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "format",
    sortOptions = false,
    description = "Tidy the spaces and indentation of models, in place.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  setm format examples/picnic.setm",
      "  setm format --check examples/*.setm",
      "",
      "Exit status: 0 done, 1 --check found a file to change, 2 a file has syntax",
      "errors or cannot be read or written."
    })
final class FormatCommand implements Callable<Integer> {
  private enum Status {
    UNCHANGED,
    FORMATTED,
    UNFORMATTED,
    FAILED
  }

  private record Outcome(Path file, Status status, List<Problem> problems) {
    String label() {
      return status.name().toLowerCase(Locale.ROOT);
    }
  }

  private final Terminal terminal;

  /** Standard input, once it is formatted. */
  private String piped = "";

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "The .setm files. With -, standard input is formatted to standard output.")
  List<Path> files = new ArrayList<>();

  @Option(names = "--check", order = 1, description = "Only name the files that would change.")
  boolean check;

  @Option(names = "--json", order = 2, description = "Print one JSON object.")
  boolean json;

  @Mixin LimitsFlag limits;

  FormatCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    limits.apply();
    List<Outcome> outcomes = files.stream().distinct().map(this::handle).toList();
    List<Problem> problems = outcomes.stream().flatMap(one -> one.problems.stream()).toList();
    Exit printing =
        terminal.finish(
            () -> {
              report(outcomes, problems);
              return Exit.SUCCESS;
            },
            "setm format");
    // A reader that leaves early does not change what was found.
    Exit exit = printing == Exit.SUCCESS ? Exit.after(problems) : printing;
    boolean anyUnformatted = outcomes.stream().anyMatch(one -> one.status == Status.UNFORMATTED);
    return (exit == Exit.SUCCESS && anyUnformatted ? Exit.REFUTED : exit).status();
  }

  private Outcome handle(Path file) {
    Problems problems = new Problems();
    Status status = Status.FAILED;
    try {
      status = format(file, problems);
    } catch (RuntimeException | VirtualMachineError | LinkageError fault) {
      problems.add(Faults.describe(fault, new Source(file.toString(), file, "")));
    }
    return new Outcome(file, status, problems.toList());
  }

  private Status format(Path file, Problems problems) {
    Optional<FormulaFormat> formula = FormulaFormat.ofFile(file.toString());
    if (formula.isPresent()) {
      throw formula.get().refusal(file);
    }
    Source source = terminal.read(file, problems);
    Optional<String> formatted = Formatter.format(source.text());
    if (formatted.isEmpty()) {
      Formatter.errors(source.text()).forEach(error -> problems.add(error.in(source)));
      return Status.FAILED;
    } else if (Terminal.isStandardInput(file) && !check) {
      if (json) {
        throw new ProblemException(
            Code.USAGE,
            Span.ofName("-"),
            "the formatted text goes to standard output, so `--json` needs `--check`");
      }
      piped = formatted.get();
      return Status.UNCHANGED;
    } else if (formatted.get().equals(source.text())) {
      return Status.UNCHANGED;
    } else if (check) {
      return Status.UNFORMATTED;
    }
    TextFiles.rewrite(file, source.text(), formatted.get());
    return Status.FORMATTED;
  }

  private void report(List<Outcome> outcomes, List<Problem> problems) {
    if (json) {
      new Json(terminal.out)
          .field(
              "files",
              outcomes.stream()
                  .map(one -> Json.object("file", one.file.toString(), "status", one.label()))
                  .toList())
          .field("diagnostics", JsonShapes.diagnostics(problems))
          .end();
    } else {
      terminal.warn(problems);
      terminal.print(piped);
      for (Outcome outcome : outcomes) {
        if (outcome.status == Status.FORMATTED || outcome.status == Status.UNFORMATTED) {
          terminal.print(Names.printable(outcome.file.toString()) + ": " + outcome.label() + "\n");
        }
      }
    }
    terminal.flush();
  }
}
