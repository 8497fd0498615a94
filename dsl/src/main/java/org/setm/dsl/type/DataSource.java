package org.setm.dsl.type;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.setm.dsl.io.data.Cell;
import org.setm.dsl.io.data.Contents;
import org.setm.dsl.io.data.DataFormat;
import org.setm.dsl.parse.Names;
import org.setm.dsl.program.Basic;
import org.setm.dsl.program.DataReading;
import org.setm.dsl.program.Type;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Problems;
import org.setm.dsl.source.Sheet;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.Span;

/** A file or a sheet that has been read, and the choices about it that depend on the others. */
record DataSource(Span mention, Source source, Contents contents) {
  private record OtherReading(Object reading) implements Memo.Key<Contents> {}

  boolean gives(String name) {
    return contents.fields().stream().anyMatch(field -> field.key().value().equals(name));
  }

  /** As a matrix, if it fits just one of the parameters that lack a value. */
  DataSource filling(Predicate<String> lacksValue, Memo memo, Problems problems) {
    List<Contents.Spare> fitting =
        contents.spares().stream().filter(spare -> lacksValue.test(spare.parameter())).toList();
    return fitting.size() == 1 ? readBy(fitting.get(0).reading(), memo, problems) : this;
  }

  /** With its first row as data or as a header, now that the values of the enums are known. */
  DataSource settled(
      Contents.FirstRow row, Enums enums, Predicate<String> isOpen, Memo memo, Problems problems) {
    boolean misfits = row.misfits();
    boolean alike = false;
    for (int at = 0; at < row.cells().size(); at++) {
      Cell cell = row.cells().get(at);
      Type type = enums.named(row.types().get(at)).<Type>map(one -> one).orElse(Basic.NOTHING);
      Optional<String> value = enums.spelling(cell.value(), type);
      if (value.filter(cell.value()::equals).isPresent()) {
        return readBy(row.asData(), memo, problems);
      }
      alike |= value.isPresent();
      misfits |= value.isEmpty() && !isOpen.test(row.types().get(at));
    }
    if (misfits) {
      return readBy(row.asHeader(), memo, problems);
    }
    throw new ProblemException(
        Code.DATA,
        row.cells().get(0).span(),
        "this row may be a header or the first entry of `"
            + row.parameter()
            + "`; name the fields of its tuples, as in `list of (first: "
            + row.types().get(0)
            + ", ...)`, and head the columns with those names, or "
            + (alike ? "spell the values exactly" : "list the enum's values"));
  }

  DataReading reading() {
    List<String> account = new ArrayList<>(contents.account());
    if (account.isEmpty()) {
      account.add(DataFormat.of(source) == DataFormat.JSON ? "JSON" : "MiniZinc data");
      contents.fields().stream()
          .map(field -> field.key())
          .forEach(key -> account.add("line " + key.span().line() + ": `" + key.value() + "`"));
    }
    Sheet sheet = source.sheet();
    String name = source.name() + (sheet == null ? "" : ":" + sheet.name());
    List<String> lines = new ArrayList<>();
    for (String line : account) {
      lines.add(Names.printable(lines.isEmpty() ? name + ": " + line : "  " + line));
    }
    return new DataReading(mention, source, List.copyOf(lines));
  }

  private DataSource readBy(Function<Problems, Contents> reading, Memo memo, Problems problems) {
    return new DataSource(
        mention, source, memo.get(new OtherReading(Memo.identity(reading)), problems, reading));
  }
}
