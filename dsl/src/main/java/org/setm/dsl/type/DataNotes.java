package org.setm.dsl.type;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.io.data.Datum;
import org.setm.dsl.program.Expr;
import org.setm.dsl.program.Type;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Problems;
import org.setm.dsl.source.Span;

/**
 * What checking the data for a parameter finds beside its value.
 *
 * @param names the strings that were read as names, in order
 */
record DataNotes(Problems problems, List<Name> names) {
  /** Of a tuple's field, or else of an enum value. */
  record Name(Datum.Text text, boolean isField) {}

  private record Checked(Expr value, List<Name> names) {}

  private record Check(
      Object datum,
      DataChecker.Target target,
      @Nullable Type blank,
      Type expected,
      List<Object> enums)
      implements Memo.Key<Checked> {}

  /** The data's value, from the last check if nothing that it depends on has changed. */
  static Expr check(
      DataChecker.Target target, Datum datum, Type expected, Enums enums, Supplies supplies) {
    Memo memo = supplies.memo();
    Expr blank = target.blank();
    Check key =
        new Check(
            Memo.identity(datum),
            new DataChecker.Target(
                target.name(), target.entry(), null, target.mayWiden(), target.domain()),
            blank == null ? null : blank.type(),
            expected,
            enums.state());
    Checked checked =
        memo.get(
            key,
            supplies.problems(),
            problems -> {
              DataNotes notes = new DataNotes(problems, new ArrayList<>());
              try {
                return new Checked(
                    new DataChecker(target, datum, enums, notes).check(expected), notes.names);
              } catch (ProblemException failure) {
                notes.names.forEach(supplies::readAs);
                throw failure;
              }
            },
            found -> blank == null || !holds(found.value, blank.span()));
    checked.names.forEach(supplies::readAs);
    return checked.value;
  }

  /** An empty cell takes the default, which is written in the model. */
  private static boolean holds(Expr value, Span blank) {
    return value.span().equals(blank)
        || value.operands().stream().anyMatch(part -> holds(part, blank));
  }

  void readAsField(Datum.Text text) {
    names.add(new Name(text, true));
  }

  void readAsEnumValue(Datum.Text text) {
    names.add(new Name(text, false));
  }
}
