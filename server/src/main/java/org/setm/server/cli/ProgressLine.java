package org.setm.server.cli;

import java.util.Locale;
import org.setm.dsl.report.Score;
import org.setm.engine.base.Budget;

/**
 * Tells of each better solution and bound on standard error: on a terminal in one line that
 * changes, and else line by line.
 */
final class ProgressLine {
  /**
   * A bound can rise in very many small steps. Those within this time of the last line are passed
   * over.
   */
  private static final double PAUSE_SECONDS = 0.1;

  private final Terminal terminal;
  private final Budget clock;
  private double lastTime = Double.NEGATIVE_INFINITY;
  private int shown;

  ProgressLine(Terminal terminal, Budget clock) {
    this.terminal = terminal;
    this.clock = clock;
  }

  void show(Score score, boolean isBetter) {
    double now = clock.secondsSpent();
    if (isBetter || now - lastTime >= PAUSE_SECONDS) {
      lastTime = now;
      String line = String.format(Locale.ROOT, "%.2f s: %s", now, score.text());
      clear();
      terminal.err.print(terminal.isInteractive() ? line : line + "\n");
      terminal.err.flush();
      shown = terminal.isInteractive() ? line.length() : 0;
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
