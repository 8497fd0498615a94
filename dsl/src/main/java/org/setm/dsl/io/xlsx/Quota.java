package org.setm.dsl.io.xlsx;

import org.setm.dsl.source.Code;
import org.setm.dsl.source.Words;
import org.setm.engine.base.Allowance;

/** How much more of something a workbook may have. A few packed bytes can stand for very many. */
final class Quota {
  private final String complaint;
  private long left;

  private Quota(long most, String complaint) {
    left = most;
    this.complaint = complaint;
  }

  static Quota ofUnpackedBytes() {
    long most = Allowance.ofInt(256 << 20);
    return new Quota(most, "unpacks to more than the limit of " + mebibytes(most));
  }

  /** As much as a CSV file may have. */
  static Quota ofText() {
    long most = Allowance.ofInt(64 << 20);
    return new Quota(most, "has more text than the limit of " + mebibytes(most));
  }

  static Quota ofCells() {
    long most = Allowance.ofInt(20_000_000);
    return new Quota(most, "has more cells than the limit of " + Words.number(most));
  }

  private static String mebibytes(long bytes) {
    return Math.round(bytes / (double) (1 << 20)) + " MiB";
  }

  void take(long amount) throws Unreadable {
    if (amount > left) {
      throw new Unreadable(Code.TOO_LARGE, complaint + Allowance.ADVICE);
    }
    left -= amount;
  }
}
