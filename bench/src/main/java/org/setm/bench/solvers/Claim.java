package org.setm.bench.solvers;

import java.util.regex.Pattern;
import org.setm.bench.problems.Problem;
import org.setm.bench.problems.Suite;

/** What a solver's output says, once it is checked. Anything else is a miss. */
public record Claim(boolean solvable, int cost) {
  static final Claim NO_SOLUTION = new Claim(false, 0);

  /** The numbers in the text must be an answer to the problem. */
  static Claim checked(Problem problem, String text) {
    int[] answer =
        Pattern.compile("-?\\d+")
            .matcher(text)
            .results()
            .mapToInt(one -> Integer.parseInt(one.group()))
            .toArray();
    if (!problem.accepts(answer)) {
      throw new IllegalStateException("a wrong answer to " + Suite.label(problem) + ": " + text);
    }
    return new Claim(true, problem.cost(answer));
  }
}
