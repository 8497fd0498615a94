package org.setm.server.cli;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.apache.commons.numbers.fraction.BigFraction;
import org.setm.dsl.parse.Names;
import org.setm.dsl.report.Score;
import org.setm.dsl.source.Words;
import org.setm.engine.base.Budget;
import org.setm.engine.search.Method;

/**
 * Tells of each better solution and bound, or of the count so far, on standard error: on a terminal
 * in one line that changes, and else line by line.
 */
final class ProgressLine {
  /**
   * A bound can rise in very many small steps. Those within this time of the last line are passed
   * over.
   */
  private static final double PAUSE_SECONDS = 0.1;

  private static final double COUNT_SECONDS = 3;

  private final Terminal terminal;
  private final Budget clock;
  private double lastTime = Double.NEGATIVE_INFINITY;
  private List<BigFraction> lastBest = List.of();
  private int shown;
  private String credit = "";

  ProgressLine(Terminal terminal, Budget clock) {
    this.terminal = terminal;
    this.clock = clock;
  }

  void show(Score score, boolean isBetter) {
    show(() -> score.text() + credit, isBetter ? 0 : PAUSE_SECONDS);
  }

  /** It is passed over only if the best values are those of the last call. */
  void show(Supplier<String> standing, List<BigFraction> best) {
    show(standing, best.equals(lastBest) ? PAUSE_SECONDS : 0);
    lastBest = best;
  }

  /**
   * {@code share} is how much of the search is done, or negative if that is unknown. A short search
   * shows none of this.
   */
  void show(long solutions, double share) {
    if (clock.secondsSpent() >= COUNT_SECONDS) {
      show(
          () ->
              Words.count(solutions, "solution", "solutions")
                  + (share < 0 ? "" : ", about " + (int) (100 * share) + "% of the search"),
          terminal.isInteractive() ? PAUSE_SECONDS : COUNT_SECONDS);
    }
  }

  /** From now on each score stays on its line, and names the engine to thank. */
  void credit(Method engine, boolean solution) {
    credit = " (" + (solution ? "solution" : "bound") + " from " + engine.label() + ")";
  }

  /** A line that stays. */
  void note(String sentence) {
    clear();
    terminal.err.print(stamped(Names.printable(sentence)) + "\n");
    terminal.err.flush();
  }

  private String stamped(String text) {
    return String.format(Locale.ROOT, "%.2f s: %s", clock.secondsSpent(), text);
  }

  private void show(Supplier<String> text, double pause) {
    double now = clock.secondsSpent();
    if (now - lastTime >= pause) {
      lastTime = now;
      String line = stamped(text.get());
      boolean changes = terminal.isInteractive() && credit.isEmpty();
      clear();
      terminal.err.print(changes ? line : line + "\n");
      terminal.err.flush();
      shown = changes ? line.length() : 0;
    }
  }

  /** Makes way for other output. */
  void clear() {
    if (shown > 0) {
      terminal.err.print("\r" + " ".repeat(shown) + "\r");
      terminal.err.flush();
      shown = 0;
    }
  }
}
