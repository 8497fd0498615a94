package org.setm.server.cli;

import static java.util.Objects.requireNonNull;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.analysis.Analysis;
import org.setm.dsl.analysis.Findings;
import org.setm.dsl.analysis.Investigation;
import org.setm.dsl.ground.ValueText;
import org.setm.dsl.parse.Names;
import org.setm.dsl.program.Program;
import org.setm.dsl.report.Proof;
import org.setm.dsl.report.Solutions;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.Problem;
import org.setm.engine.base.Budget;
import org.setm.engine.model.Assignment;
import org.setm.server.output.Json;
import org.setm.server.output.JsonShapes;
import org.setm.server.output.ProblemText;
import org.setm.server.output.SolveText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "prove",
    sortOptions = false,
    description = "Prove each `assert`, or find a counterexample.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  setm prove examples/five-houses.setm",
      "  setm prove examples/picnic.setm --time-limit 10 --json"
    })
final class ProveCommand extends ModelCommand {
  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      converter = TimeLimit.class,
      order = 1,
      description = "Give up after this long.")
  double seconds = Double.POSITIVE_INFINITY;

  ProveCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  Exit run() {
    Budget budget = Budget.ofSeconds(seconds);
    Analysis analysis = Analysis.reduced(program(), budget);
    if (analysis.hasBadInput()) {
      return fail(analysis.problems());
    }
    List<Program.Condition> claims = analysis.program().claims();
    Findings findings =
        claims.isEmpty()
            ? Findings.of(analysis)
            : Investigation.run(analysis, Set.of(Investigation.Goal.CLAIMS), budget, found -> {});
    List<Proof> proofs = findings.proofs();
    boolean pastLimit =
        findings.limit() != null
            && proofs.stream().anyMatch(proof -> status(proof).equals("unknown"));
    List<Problem> remarks =
        Stream.concat(
                analysis.problems().stream(),
                Stream.ofNullable(pastLimit ? findings.limit() : null))
            .filter(problem -> problem.code().severity().compareTo(Code.Severity.WARNING) <= 0)
            .toList();
    terminal.warn(json ? List.of() : remarks);
    IdentityHashMap<Program.Condition, Proof> byClaim = new IdentityHashMap<>();
    proofs.forEach(proof -> byClaim.put(proof.claim().statement(), proof));
    if (json) {
      new Json(terminal.out)
          .field(
              "assertions",
              claims.stream().map(claim -> shape(claim, byClaim.get(claim), analysis)).toList())
          .field("diagnostics", JsonShapes.diagnostics(remarks))
          .end();
    } else if (claims.isEmpty()) {
      terminal.print(Names.printable(model.toString()) + ": there is no `assert` to prove\n");
    } else {
      claims.forEach(claim -> terminal.print(text(claim, byClaim.get(claim), analysis)));
    }
    List<String> statuses = claims.stream().map(claim -> status(byClaim.get(claim))).toList();
    return statuses.contains("fails") || statuses.contains("vacuous")
        ? Exit.REFUTED
        : Problem.anyBadInput(remarks)
            ? Exit.BAD_INPUT
            : statuses.contains("unknown") ? Exit.UNDECIDED : Exit.SUCCESS;
  }

  /** A claim has no proof if the time ended while the model was grounded. */
  private static String status(@Nullable Proof proof) {
    return proof == null || proof.status() == Proof.Status.UNCONTESTED
        ? "unknown"
        : proof.status().name().toLowerCase(Locale.ROOT);
  }

  private static Map<String, @Nullable Object> shape(
      Program.Condition claim, @Nullable Proof proof, Analysis analysis) {
    Map<String, @Nullable Object> shape =
        Json.object(
            "file",
            claim.span().source().name(),
            "line",
            claim.span().line(),
            "name",
            claim.label(),
            "status",
            status(proof));
    if (proof != null && proof.counterexample() != null) {
      shape.put("bindings", JsonShapes.bindings(proof.brokenBindings()));
      shape.put(
          "counterexample",
          JsonShapes.solution(values(proof.counterexample(), analysis), claim.span().source()));
    }
    return shape;
  }

  private static String text(Program.Condition claim, @Nullable Proof proof, Analysis analysis) {
    String verdict =
        proof == null
            ? "the time ended before this claim was tried"
            : proof.subject() + " " + proof.verdict();
    if (proof == null || proof.counterexample() == null) {
      return ProblemText.heading(claim.span(), status(proof), verdict);
    }
    return ProblemText.heading(
            claim.span(),
            status(proof),
            verdict + ValueText.when(proof.brokenBindings()) + "; a counterexample:")
        + SolveText.solution(values(proof.counterexample(), analysis)).indent(2);
  }

  private static List<Solutions.Entry> values(Assignment solution, Analysis analysis) {
    return new Solutions(requireNonNull(analysis.ground())).describe(solution);
  }
}
