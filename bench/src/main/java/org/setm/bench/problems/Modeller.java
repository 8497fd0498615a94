package org.setm.bench.problems;

import java.util.Arrays;

/** What the hand-written models need of a solver. A variable is its number. */
public interface Modeller {
  int integer(int least, int most);

  default int[][] bits(int rows, int columns) {
    int[][] bits = new int[rows][columns];
    for (int[] row : bits) {
      Arrays.setAll(row, column -> integer(0, 1));
    }
    return bits;
  }

  /** A variable that is 1 exactly when both bits are. */
  int both(int first, int second);

  void sumWithin(int[] variables, int least, int most);

  default void fix(int variable, int value) {
    sumWithin(new int[] {variable}, value, value);
  }

  /** Of each variable plus {@code slope} times its place. */
  void allDifferent(int[] variables, int slope);

  void precedes(int start, int duration, int later);

  void noOverlap(int[] starts, int[] durations);

  /** These rows of bits are interchangeable. A solver may put them in order. */
  void interchangeable(int[][] rows);

  void minimise(int variable);
}
