package org.setm.server.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.analysis.Faults;
import org.setm.dsl.analysis.Solvable;
import org.setm.dsl.analysis.Solving;
import org.setm.dsl.ground.GroundModel;
import org.setm.dsl.io.formula.Valuation;
import org.setm.dsl.parse.Names;
import org.setm.dsl.program.Program;
import org.setm.dsl.report.GoalOutcome;
import org.setm.dsl.report.Score;
import org.setm.dsl.report.Solution;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.Span;
import org.setm.engine.base.Budget;
import org.setm.engine.plan.Outcome;
import org.setm.engine.search.Method;
import org.setm.engine.search.Part;
import org.setm.server.output.Catalogue;
import org.setm.server.output.ChangesOutput;
import org.setm.server.output.Gantt;
import org.setm.server.output.GoalsOutput;
import org.setm.server.output.Json;
import org.setm.server.output.SolveJson;
import org.setm.server.output.SolveText;
import org.setm.server.output.TilingText;
import org.setm.server.output.ValuationText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(
    name = "solve",
    sortOptions = false,
    description = "Find a solution or the best one, list them all, or count them.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  setm solve examples/picnic.setm",
      "  setm solve examples/queens.setm -D n=6 --all",
      "  setm solve examples/queens.setm --count",
      "  setm solve examples/rota.setm --output plan.xlsx",
      "  setm solve examples/fire-stations.setm --all-optimal",
      "  setm solve examples/soma.setm --count --catalogue soma.html",
      "  setm solve examples/golfers.setm -D weeks=5 --time-limit 30 --json"
    })
final class SolveCommand extends ModelCommand {
  @Spec CommandSpec spec;

  @Option(names = "--all", order = 1, description = "List every solution, whatever the objective.")
  boolean all;

  @Option(names = "--all-optimal", order = 2, description = "List every best solution.")
  boolean allOptimal;

  @Option(names = "-n", paramLabel = "K", order = 3, description = "Stop after K solutions.")
  @Nullable Long most;

  @Option(names = "--count", order = 4, description = "Count the solutions, and list none.")
  boolean count;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      converter = TimeLimit.class,
      order = 5,
      description = "Stop after this long, with the best solution so far.")
  double seconds = Double.POSITIVE_INFINITY;

  @Option(
      names = "--catalogue",
      paramLabel = "FILE",
      order = 6,
      description = "Draw each tiling that is found in this .svg or .html file.")
  @Nullable Path cataloguePath;

  @Mixin OutputFlags output;
  @Mixin SearchFlags flags;
  @Mixin StartFlags start;

  SolveCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  public Integer call() {
    if (most != null && most < 1) {
      throw new ParameterException(spec.commandLine(), "`-n` takes a number of solutions, from 1");
    } else if (all && allOptimal) {
      throw new ParameterException(
          spec.commandLine(),
          "`--all` ignores the objective and `--all-optimal` does not, so give only one");
    }
    flags
        .complaint()
        .or(() -> start.complaint(isFormula(), flags.part().orElseThrow()))
        .or(
            () ->
                output.complaint(
                    all || allOptimal || count || (most != null && most > 1),
                    isFormula(),
                    cataloguePath))
        .ifPresent(
            complaint -> {
              throw new ParameterException(spec.commandLine(), complaint);
            });
    return super.call();
  }

  @Override
  Exit run() {
    if (cataloguePath != null && isFormula()) {
      throw new ProblemException(
          Code.USAGE,
          Span.ofName(model.toString()),
          "a formula file has no tilings for `--catalogue` to draw");
    }
    try (Catalogue catalogue =
        cataloguePath == null
            ? null
            : new Catalogue(cataloguePath, String.valueOf(model.getFileName()))) {
      return solve(catalogue);
    }
  }

  private Exit solve(@Nullable Catalogue catalogue) {
    Budget budget = Budget.ofSeconds(seconds);
    Solvable input = isFormula() ? formulaFile() : Solvable.of(program(), start.start());
    long limit = most != null ? most : all || allOptimal || count ? Long.MAX_VALUE : 1;
    Printer printer =
        new Printer(
            new SolveJson(terminal.out, input.source()),
            new ProgressLine(terminal, budget),
            limit > 1,
            catalogue);
    terminal.onInterrupt(budget);
    Solving solving =
        input.solve(flags.options(limit, allOptimal || !(all || count)), budget, printer);
    printer.progress.clear();
    for (Problem failure : output.write(solving, terminal)) {
      solving = solving.with(failure);
    }
    output.held().ifPresent(printer::print);
    if (catalogue != null && !solving.hasBadInput()) {
      solving = save(catalogue, solving, limit, input.source());
    }
    Part part = flags.part().orElseThrow();
    if (json) {
      Json object = printer.object.finish(solving);
      (part.count() == 1 ? object : object.field("part", List.of(part.number(), part.count())))
          .end();
    } else {
      terminal.warn(solving.problems());
      if (!solving.hasBadInput()) {
        if (solving.changes() != null) {
          terminal.print(ChangesOutput.text(solving.changes(), count ? "" : "// "));
        }
        terminal.print(
            (count ? "" : "// ")
                + SolveText.summary(solving, limit)
                + (part.count() == 1 ? "" : ", in part " + part.number() + " of " + part.count())
                + "\n");
      }
      if (solving.outcome().status() == Outcome.Status.UNSATISFIABLE
          && !count
          && !isFormula()
          && part.count() == 1) {
        terminal.flush();
        terminal.err.println("`setm explain` finds a minimal set of constraints that conflict.");
      }
    }
    return solving.hasBadInput() ? Exit.after(solving.problems()) : exit(solving.outcome(), limit);
  }

  /** Solutions may be out already, so a failure joins the problems that end the output. */
  private Solving save(Catalogue catalogue, Solving solving, long limit, Source source) {
    if (solving.outcome().count() == 0) {
      terminal.err.println(
          "No solution was found, so `"
              + Names.printable(String.valueOf(cataloguePath))
              + "` is not written.");
      return solving;
    }
    try {
      catalogue.save(SolveText.summary(solving, limit));
      return solving;
    } catch (ProblemException failure) {
      return solving.with(Faults.describe(failure, source));
    }
  }

  private Exit exit(Outcome outcome, long limit) {
    if (outcome.complete()) {
      return outcome.count() > 0 ? Exit.SUCCESS : Exit.REFUTED;
    }
    return outcome.count() == 0 || count || ((all || allOptimal) && outcome.count() < limit)
        ? Exit.UNDECIDED
        : Exit.SUCCESS;
  }

  private final class Printer implements Solving.Listener {
    final SolveJson object;
    final ProgressLine progress;
    private final boolean numbered;
    private final @Nullable Catalogue catalogue;
    private long found;
    private double share = -1;

    Printer(
        SolveJson object, ProgressLine progress, boolean numbered, @Nullable Catalogue catalogue) {
      this.object = object;
      this.progress = progress;
      this.numbered = numbered;
      this.catalogue = catalogue;
    }

    @Override
    public void grounded(Program program, GroundModel ground, List<Problem> warnings) {
      output.prepare(program, dataFiles);
      if (catalogue != null) {
        catalogue.expect(ground);
      }
    }

    @Override
    public void found(Solution solution) {
      if (!output.hold(solution)) {
        print(solution);
      }
    }

    void print(Solution solution) {
      if (catalogue != null) {
        catalogue.add(solution.tilings());
      }
      List<GoalOutcome> goals = all || count ? List.of() : solution.goals();
      if (found == 0) {
        object.goals(goals);
      }
      report(
          () -> object.add(solution),
          () ->
              SolveText.solution(solution.entries())
                  + Gantt.of(solution.schedules())
                  + TilingText.of(solution.tilings(), terminal.hasColour())
                  + GoalsOutput.text(goals, "// "));
    }

    @Override
    public void satisfied(Valuation valuation) {
      report(() -> object.add(valuation), () -> ValuationText.of(valuation));
    }

    private void report(Runnable asJson, Supplier<String> asText) {
      found++;
      if (!count) {
        progress.clear();
      }
      if (json && !count) {
        asJson.run();
      } else if (!count) {
        String text = asText.get();
        terminal.print(numbered ? "// Solution " + found + "\n" + text + "\n" : text);
        terminal.flush();
      }
      if (numbered) {
        progress.show(found, share);
      }
    }

    @Override
    public void covered(double done) {
      share = done;
      progress.show(found, share);
    }

    @Override
    public void progressed(Score score, @Nullable Solution better) {
      progress.show(score, better != null);
    }

    @Override
    public void neared(long distance, long bound, Solution nearestSoFar) {
      progress.show(
          () -> ChangesOutput.progress(distance, bound), List.of(BigFraction.of(distance)));
    }

    @Override
    public void credited(Method engine, boolean solution) {
      if (flags.engines.verbose) {
        progress.credit(engine, solution);
      }
    }

    @Override
    public void noted(String sentence) {
      if (flags.engines.verbose) {
        progress.note(sentence);
      }
    }
  }
}
