package org.setm.cpsat;

import java.util.Arrays;
import org.setm.cpsat.process.ChildProcess;
import org.setm.cpsat.process.Reply;
import org.setm.cpsat.process.Request;
import org.setm.cpsat.translate.Translation;
import org.setm.engine.base.Budget;
import org.setm.engine.encode.TooLargeException;
import org.setm.engine.search.EngineException;
import org.setm.engine.search.Problem;
import org.setm.engine.search.Proposal;
import org.setm.engine.search.Question;
import org.setm.engine.search.SharedState;

/** One problem, put to a child process. Its solutions and bounds go to the shared state. */
final class Conversation {
  private final Problem problem;
  private final ChildProcess child;
  private final SharedState state;
  private final Translation translation;

  /** Throws {@link EngineException} if the problem is not for CP-SAT. */
  Conversation(Problem problem, ChildProcess child, SharedState state, Budget budget) {
    this.problem = problem;
    this.child = child;
    this.state = state;
    translation = translate(problem, budget);
  }

  /** The best solution so far is the hint. */
  void ask(Proposal.Stint stint) {
    child.send(
        new Request(
            Parameters.of(translation.optimises(), stint, problem.options()),
            translation.model(state.best().orElse(null)),
            Arrays.stream(translation.variablesRead()).boxed().toList()));
    state.searching();
  }

  private static Translation translate(Problem problem, Budget budget) {
    try {
      return new Translation(problem, budget);
    } catch (ArithmeticException overflow) {
      throw EngineException.declining("the model's numbers could overflow it");
    } catch (TooLargeException limit) {
      throw EngineException.declining("the model is too large: " + limit.getMessage());
    }
  }

  /** Passes on one reply. Returns whether more will come. */
  boolean hear() {
    Reply reply = child.receive();
    switch (reply.kind()) {
      case SOLUTION ->
          state.offer(
              state
                  .check(translation.decode(reply.numbers()))
                  .orElseThrow(
                      () ->
                          EngineException.failing(
                              "the evaluator rejected one of its solutions, which is a fault in setm")));
      case BOUND, OPTIMAL -> {
        if (problem.question() == Question.BEST
            && (translation.optimises() || reply.kind() == Reply.Kind.OPTIMAL)) {
          state.raiseOutright(translation.costOf(reply.numbers()[0]));
        }
      }
      case INFEASIBLE -> state.refute();
      case UNDECIDED -> {}
      case INVALID -> throw EngineException.declining("it refuses the model: " + reply.text());
      case FAILED -> throw EngineException.failing(reply.text());
    }
    return reply.kind() == Reply.Kind.SOLUTION || reply.kind() == Reply.Kind.BOUND;
  }
}
