package org.setm.dsl.parse;

import java.util.List;
import org.setm.dsl.parse.ForeignReading.Use;
import org.setm.dsl.parse.SyntaxError.Edit;

/** Makes one edit of the same replacement in several places. */
final class Respelling {
  private Respelling() {}

  /** {@code uses} are in order, and there is at least one. An empty cure removes them. */
  static Edit of(String text, List<Use> uses, String cure) {
    boolean isWord = !cure.isEmpty() && Character.isLetter(cure.charAt(0));
    int start = startOf(text, uses.get(0), cure);
    int copied = start;
    StringBuilder replacement = new StringBuilder();
    for (Use use : uses) {
      replacement.append(text, copied, startOf(text, use, cure));
      boolean spaced = use.start() == copied && copied > start;
      if (isWord && !spaced && needsSpace(text, use.start() - 1)) {
        replacement.append(' ');
      }
      replacement.append(cure);
      if (isWord && use.end() < text.length() && !Character.isWhitespace(text.charAt(use.end()))) {
        replacement.append(' ');
      }
      copied = use.end();
    }
    String what = (uses.size() > 1 ? "each `" : "`") + uses.get(0).written() + "`";
    String title = cure.isEmpty() ? "Remove " + what : "Replace " + what + " with `" + cure + "`";
    return new Edit(title, start, copied, replacement.toString());
  }

  /** What is removed takes the spaces before it along. */
  private static int startOf(String text, Use use, String cure) {
    int start = use.start();
    while (cure.isEmpty() && start > 0 && text.charAt(start - 1) == ' ') {
      start--;
    }
    return start;
  }

  private static boolean needsSpace(String text, int before) {
    return before >= 0
        && !Character.isWhitespace(text.charAt(before))
        && "([{".indexOf(text.charAt(before)) < 0;
  }
}
