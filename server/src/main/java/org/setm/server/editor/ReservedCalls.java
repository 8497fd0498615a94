package org.setm.server.editor;

import java.util.Optional;
import org.setm.dsl.parse.Word;
import org.setm.dsl.program.Builtin;
import org.setm.dsl.scope.Sentence;

/** Tells {@code union(...)} and {@code inter(...)}, the functions, from the operators. */
public final class ReservedCalls {
  private ReservedCalls() {}

  /** The function that a reserved word in a statement calls, if it is a call. */
  public static Optional<Builtin> at(Sentence sentence, int index) {
    Word before = sentence.at(index - 1);
    Word word = sentence.at(index);
    boolean afterOperand =
        (before.isName() && !before.is("of", "size", "containing"))
            || before.closes()
            || before.kind() == Word.Kind.NUMBER
            || before.is("∅");
    return word.kind() == Word.Kind.RESERVED && sentence.at(index + 1).is("(") && !afterOperand
        ? Builtin.named(word.text())
        : Optional.empty();
  }
}
