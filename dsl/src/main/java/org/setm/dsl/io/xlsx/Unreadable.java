package org.setm.dsl.io.xlsx;

import java.io.IOException;
import org.setm.dsl.source.Code;

/** Why a workbook is refused. The message follows its name, and has none of its text. */
final class Unreadable extends IOException {
  private static final long serialVersionUID = 1L;

  final Code code;

  Unreadable(Code code, String complaint) {
    super(complaint);
    this.code = code;
  }

  static Unreadable damaged() {
    return new Unreadable(
        Code.FILE,
        "is damaged, or is no Excel workbook; open it in a spreadsheet and save it as `.xlsx`");
  }
}
