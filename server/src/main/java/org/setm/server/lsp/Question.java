package org.setm.server.lsp;

import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.setm.dsl.analysis.Repairing;
import org.setm.dsl.analysis.WhyNot;
import org.setm.dsl.program.Program;
import org.setm.dsl.source.Source;
import org.setm.engine.base.Budget;
import org.setm.engine.search.SearchOptions;
import org.setm.server.editor.ForegroundSearch;
import org.setm.server.output.AnswerView;
import org.setm.server.output.RepairOutput;
import org.setm.server.output.WhyNotOutput;

/** What a {@link QuestionRequest} asks of a model. */
sealed interface Question {
  /** Of its progress. */
  String title();

  AnswerView answer(Program program, Budget budget, Progress progress);

  /** For a search that was stopped before the model had been read. */
  AnswerView unanswered(Source model, Budget budget);

  record LeastRepair(List<String> keep, SearchOptions options, ForegroundSearch editor)
      implements Question {
    @Override
    public String title() {
      return "Repairing";
    }

    @Override
    public AnswerView answer(Program program, Budget budget, Progress progress) {
      Repairing repairing =
          Repairing.run(
              editor.read(program),
              keep,
              options,
              budget,
              sofar -> progress.reportSoon(RepairOutput.progress(sofar)));
      editor.repaired(program, repairing);
      return AnswerView.of(repairing, program.source());
    }

    @Override
    public AnswerView unanswered(Source model, Budget budget) {
      return AnswerView.of(
          new Repairing(
              Repairing.Status.UNKNOWN,
              null,
              BigFraction.ZERO,
              false,
              false,
              null,
              List.of(),
              budget.secondsSpent(),
              budget.wasCancelled()),
          model);
    }
  }

  /** The condition is a part of the program. */
  record Condition(SearchOptions options, Basis basis) implements Question {
    @Override
    public String title() {
      return "Asking why not";
    }

    @Override
    public AnswerView answer(Program program, Budget budget, Progress progress) {

      return AnswerView.of(
          WhyNot.run(
              program,
              basis.isNear() ? basis.start(basis.before()) : null,
              options,
              budget,
              sofar -> progress.reportSoon(WhyNotOutput.progress(sofar))),
          program.source());
    }

    @Override
    public AnswerView unanswered(Source model, Budget budget) {
      return AnswerView.of(WhyNot.unanswered(budget), model);
    }
  }
}
