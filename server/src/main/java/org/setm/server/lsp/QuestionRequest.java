package org.setm.server.lsp;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.analysis.Faults;
import org.setm.dsl.analysis.Fragments;
import org.setm.dsl.analysis.Language;
import org.setm.dsl.analysis.Solving;
import org.setm.dsl.program.Program;
import org.setm.dsl.report.Solution;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.ReadingBudget;
import org.setm.dsl.source.Source;
import org.setm.dsl.type.Inputs;
import org.setm.engine.base.Budget;
import org.setm.engine.base.StoppedException;
import org.setm.server.output.AnswerView;
import org.setm.server.output.SolutionView;
import org.setm.server.output.SolvePlaces;

/** One {@code setm.repair} or {@code setm.whyNot}, on a copy of the text. It has one reply. */
final class QuestionRequest implements KeptSearch {
  private final Question question;
  private final String uri;
  private final Source source;
  private final Options options;
  private final Basis basis;
  private final LanguageClient client;
  private final Budget budget;
  private final CompletableFuture<Object> result = new CompletableFuture<>();

  QuestionRequest(
      Question question,
      String uri,
      Source source,
      Options options,
      Basis basis,
      LanguageClient client) {
    this.basis = basis;
    this.question = question;
    this.uri = uri;
    this.source = source;
    this.options = options;
    this.client = client;
    budget = options.seconds("timeLimit").map(Budget::ofSeconds).orElseGet(Budget::unlimited);
  }

  String uri() {
    return uri;
  }

  /** Starts the search on a thread of its own. Cancelling the result stops it. */
  CompletableFuture<Object> start(Inputs inputs, Progress progress) {
    CompletableFuture<?> unused = result.whenComplete((value, failure) -> budget.cancel());
    progress.begin(question.title(), "Reading the model");
    Language.threads("setm-solve").newThread(() -> run(inputs, progress)).start();
    return result;
  }

  @Override
  public void stop() {
    budget.cancel();
  }

  @Override
  public void end() {
    result.cancel(true);
  }

  private void run(Inputs inputs, Progress progress) {
    try {
      result.complete(new RawJson(reply(inputs, progress)));
    } catch (RuntimeException | VirtualMachineError fault) {

      Problem problem = Faults.describe(fault, source);
      result.complete(new RawJson(render(AnswerView.invalid(List.of(problem)), null)));
    }
  }

  private String reply(Inputs inputs, Progress progress) {
    Program program;
    try {
      program = ReadingBudget.within(budget, () -> Fragments.check(source, inputs));
    } catch (StoppedException stopped) {
      return render(question.unanswered(source, budget), null);
    }
    progress.report("Searching");
    return render(question.answer(program, budget, progress), program);
  }

  private String render(AnswerView answer, @Nullable Program program) {
    if (options.flag("message") && !result.isCancelled()) {
      client.showMessage(
          new MessageParams(
              answer.isInvalid() ? MessageType.Error : MessageType.Info, answer.brief()));
    }
    return options.flag("view") ? drawn(answer, program) : answer.json(options.flag("text"));
  }

  /** {@code program} is null if it was not read to its end. */
  private String drawn(AnswerView answer, @Nullable Program program) {
    SolvePlaces places =
        new SolvePlaces(
            uri, source, program == null ? null : program.dataStatement(), basis.pins());
    Solution solution = answer.solution();
    double seconds = budget.secondsSpent();
    if (solution == null || program == null) {
      return answer.drawn(places, Map.of(), seconds);
    }
    Solving standing =
        answer.bends().isEmpty()
            ? Solving.soFar(solution.score().orElse(null), seconds, false)
            : null;
    String name = basis.shelf().keep(new KeptPlan(program, solution, standing, null));
    SolutionView view =
        new SolutionView(program, solution.names().ground(), places, basis.before());
    return answer.drawn(places, view.of(solution, name), seconds);
  }
}
