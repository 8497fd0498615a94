package org.setm.server.cli;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.setm.dsl.analysis.Analysis;
import org.setm.dsl.ground.GroundGoal;
import org.setm.dsl.ground.GroundModel;
import org.setm.dsl.ground.Place;
import org.setm.dsl.io.dimacs.DimacsWriter;
import org.setm.dsl.io.minizinc.MiniZinc;
import org.setm.dsl.program.Program;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Span;
import org.setm.engine.base.Budget;
import org.setm.engine.encode.Encoding;
import org.setm.engine.model.Model;
import org.setm.engine.reduce.Reduction;
import org.setm.engine.search.SearchOptions;
import org.setm.server.output.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "export",
    sortOptions = false,
    description = "Write the model in another format, on standard output.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  setm export examples/golfers.setm --to dimacs > golfers.cnf",
      "  setm export examples/golfers.setm --to minizinc > golfers.mzn"
    })
final class ExportCommand extends ModelCommand {
  @Option(
      names = "--to",
      required = true,
      paramLabel = "FORMAT",
      order = 1,
      description = "The format: dimacs or minizinc.")
  String format = "";

  @Option(names = "--no-reduce", order = 2, description = "Encode the model as it is declared.")
  boolean unreduced;

  ExportCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  Exit run() {
    boolean minizinc = format.equalsIgnoreCase("minizinc");
    if (!minizinc && !format.equalsIgnoreCase("dimacs")) {
      throw new ProblemException(
          Code.USAGE,
          Span.ofText("--to", format),
          "there is no format `" + format + "`; the formats are: dimacs, minizinc");
    }
    if (isFormula() && !minizinc) {
      return export(formula().model());
    }
    Analysis analysis = Analysis.grounded(program(), Budget.unlimited());
    if (analysis.hasBadInput()) {
      return fail(analysis.problems());
    }
    terminal.warn(analysis.problems());
    GroundModel ground = requireNonNull(analysis.ground());
    if (!minizinc) {
      refuseGoals(ground.goals());
      return export(ground.model());
    } else if (json) {
      String text = MiniZinc.of(ground);
      new Json(terminal.out).field("format", "minizinc").field("text", text).end();
    } else {
      terminal.print(MiniZinc.of(ground));
    }
    return Exit.SUCCESS;
  }

  /** A lone objective is just left out. */
  private static void refuseGoals(List<GroundGoal> goals) {
    if (goals.size() > 1
        || goals.stream().anyMatch(goal -> goal.written().kind() == Program.Goal.Kind.PREFER)) {
      throw new ProblemException(
          Code.UNSUPPORTED,
          goals.get(0).written().statement().span(),
          "DIMACS has no wishes or priorities; export to MiniZinc, or leave the goals out");
    }
  }

  private Exit export(Model ground) {
    if (ground.hasReals()) {
      throw new ProblemException(
          Code.UNSUPPORTED,
          ((Place) ground.realVariables().get(0).origin()).span(),
          "clauses cannot hold a real variable, so this model has no DIMACS form");
    }
    Reduction reduction = new SearchOptions(1, !unreduced).prepare(ground, Budget.unlimited());
    if (json) {
      StringBuilder text = new StringBuilder();
      Encoding size = DimacsWriter.write(ground, reduction, text::append);
      new Json(terminal.out)
          .field("format", "dimacs")
          .field("variables", size.variableCount())
          .field("clauses", size.clauseCount())
          .field("text", text.toString())
          .end();
    } else {
      DimacsWriter.write(ground, reduction, terminal::print);
    }
    return Exit.SUCCESS;
  }
}
