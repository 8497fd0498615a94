package org.setm.bench.timefold;

import java.util.List;

/** The indices follow the columns of {@code need.csv}. */
public enum Shift {
  EARLY(0, "Early"),
  LATE(1, "Late"),
  NIGHT(2, "Night"),
  OFF(3, "Off");

  static final List<Shift> WORK = List.of(EARLY, LATE, NIGHT);

  final int index;
  final String label;

  Shift(int index, String label) {
    this.index = index;
    this.label = label;
  }
}
