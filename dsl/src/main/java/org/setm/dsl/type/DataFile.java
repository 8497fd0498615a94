package org.setm.dsl.type;

import static java.util.Objects.requireNonNull;

import com.google.common.hash.HashCode;
import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.setm.dsl.grammar.ast.Named;
import org.setm.dsl.io.data.Contents;
import org.setm.dsl.io.data.DataFormat;
import org.setm.dsl.io.data.Datum;
import org.setm.dsl.io.data.Receiver;
import org.setm.dsl.io.data.WorkbookData;
import org.setm.dsl.io.xlsx.Workbooks;
import org.setm.dsl.io.xlsx.Worksheet;
import org.setm.dsl.parse.Names;
import org.setm.dsl.parse.Syntax;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Problems;
import org.setm.dsl.source.ReadingBudget;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.Span;
import org.setm.dsl.source.TextFiles;
import org.setm.dsl.source.Words;

/**
 * Reads a file that should hold a model's data. A model can name any file that its user may read,
 * so one that turns out to be something else is reported where it is named, with none of its text.
 */
final class DataFile {
  /** A word in quotes, or before {@code :} or {@code =}: what may be a key in a broken file. */
  private static final Pattern KEY =
      Pattern.compile(
          "[\"'\\p{Pi}\\p{Pf}„]([^\"'\\p{Pi}\\p{Pf}„\\n]{1,200}+)[\"'\\p{Pi}\\p{Pf}]"
              + "|(?<![\\p{L}\\p{M}\\p{N}_])([\\p{L}\\p{M}\\p{N}_]++)[\\s\\h]*+[:=]");

  /** A file that a model names twice is two sources, which {@code position} tells apart. */
  private record Text(int position, String name, String text, List<Integer> warnings)
      implements Memo.Key<Source> {}

  private record Reading(Source source, List<Receiver> receivers) implements Memo.Key<Contents> {}

  private record Workbook(int position, Path file, HashCode contents)
      implements Memo.Key<List<Worksheet>> {}

  private record WorkbookReading(Object sheets, List<Receiver> receivers)
      implements Memo.Key<List<WorkbookData.Table>> {}

  /** A larger workbook takes too long to compare with the last. */
  private static final long MOST_KEPT_BYTES = 64 << 20;

  private final Syntax model;
  private final Map<String, Named> declarations;
  private final Span mention;

  private final Memo memo;
  private final int position;

  /** {@code position} is the number of files and sheets that were read before. */
  DataFile(Syntax model, Map<String, Named> declarations, Span mention, Memo memo, int position) {
    this.memo = memo;
    this.position = position;
    this.model = model;
    this.declarations = declarations;
    this.mention = mention;
  }

  Span mention() {
    return mention;
  }

  /** The file that a {@code data} statement means by a path. */
  Path find(String written) {
    Path file;
    try {
      // A model written on Windows may part its folders with backslashes.
      file = Path.of(written.replace('\\', '/'));
    } catch (InvalidPathException invalid) {
      throw refusal(mention.quoted() + " cannot be the name of a file here");
    }
    Path modelFile = mention.source().path();
    if (modelFile == null && !file.isAbsolute()) {
      throw refusal("a data file is looked for beside the model, so save the model first");
    }
    file = modelFile == null ? file : modelFile.resolveSibling(file);
    return ordinary(file);
  }

  /** Refuses a folder, and a pipe or a device, whose reading might never end. */
  Path ordinary(Path file) {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw refusal("cannot read `" + file + "`: it is not an ordinary file");
    }
    return file;
  }

  /** Nearly any text passes for a table, so a link must not lend a file that name. */
  void checkLink(Source source, String advice) {
    Path file = requireNonNull(source.path());
    if (!Files.isSymbolicLink(file)) {
      return;
    }
    Source target = new Source(targetOf(file).toString(), file, source.text());
    if (DataFormat.of(target) != DataFormat.of(source)) {
      throw foreignLink(file, advice);
    }
  }

  void checkWorkbookLink(Path file, String advice) {
    if (Files.isSymbolicLink(file) && !Workbooks.isSpreadsheet(targetOf(file))) {
      throw foreignLink(file, advice);
    }
  }

  private Path targetOf(Path link) {
    try {
      return link.toRealPath();
    } catch (IOException failure) {
      throw refusal("cannot read `" + link + "`: " + TextFiles.cause(failure, link));
    }
  }

  private ProblemException foreignLink(Path link, String advice) {
    return refusal("`" + link + "` is a link to another kind of file; if that is data, " + advice);
  }

  /** Each sheet, with no contents if it is passed over. */
  List<WorkbookData.Table> readWorkbook(Path file, Problems problems) {
    List<Receiver> receivers = Receivers.of(model, declarations.values());
    Set<String> open =
        receivers.stream()
            .filter(one -> one.kind() == Receiver.Kind.ENUM)
            .map(Receiver::name)
            .collect(Collectors.toSet());
    List<Worksheet> sheets = sheetsOf(file);
    return memo.get(
        new WorkbookReading(Memo.identity(sheets), receivers),
        problems,
        own -> new WorkbookData(receivers, open::contains, mention, own).read(sheets));
  }

  private List<Worksheet> sheetsOf(Path file) {
    Optional<HashCode> before = memo.isOn() ? digestOf(file) : Optional.empty();
    return before.isEmpty()
        ? Workbooks.read(file, mention)
        : memo.get(
            new Workbook(position, file, before.get()),
            new Problems(),
            none -> Workbooks.read(file, mention),
            sheets -> digestOf(file).equals(before));
  }

  private static Optional<HashCode> digestOf(Path file) {
    try {
      return Files.size(file) > MOST_KEPT_BYTES
          ? Optional.empty()
          : Optional.of(MoreFiles.asByteSource(file).hash(Hashing.sha256()));
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }

  /** The file's text, as the source that it was before if it has not changed. */
  Source text(Inputs inputs, Path file, Problems ofText) {
    Problems found = new Problems();
    Source source = inputs.read(file, mention, found);
    List<Integer> warnings = found.toList().stream().map(one -> one.span().start()).toList();
    return memo.get(
        new Text(position, source.name(), source.text(), warnings),
        ofText,
        own -> {
          found.toList().forEach(own::add);
          return source;
        });
  }

  /** {@code ofText} holds the warnings about the file's encoding. */
  Contents read(Source source, Problems ofText, Problems problems) {
    DataFormat format = DataFormat.of(source);
    Contents contents;
    try {
      List<Receiver> receivers = Receivers.of(model, declarations.values());
      contents =
          memo.get(
              new Reading(source, receivers),
              ofText,
              own -> format.read(source, mention, receivers, own));
    } catch (ProblemException failure) {
      Span place = failure.problem().orElseThrow().span();
      if (format == DataFormat.TABLE && place.equals(mention) && isLegacy(ofText)) {
        throw new ProblemException(
            Code.DATA,
            mention,
            "no header in `"
                + source.name()
                + "` names a parameter or an enum of the model; the file is not UTF-8, and its"
                + " encoding may not be Windows-1252 either, so save it as \"CSV UTF-8\"");
      } else if (format == DataFormat.TABLE && place.source() == source) {
        ofText.toList().stream().filter(one -> one.code() == Code.ENCODING).forEach(problems::add);
      }
      // A table has no mistakes before its header is found.
      if (place.source() != source || format == DataFormat.TABLE || hasKnownKey(source)) {
        throw failure;
      }
      throw new ProblemException(
          Code.DATA,
          mention,
          namesNothing(source)
              + ", and is not valid "
              + (format == DataFormat.JSON ? "JSON" : "MiniZinc data")
              + " at line "
              + place.line()
              + ", column "
              + place.column());
    }
    List<String> keys = contents.fields().stream().map(field -> field.key().value()).toList();
    if (format != DataFormat.TABLE && keys.stream().noneMatch(this::isKnown)) {
      if (!keys.isEmpty()) {
        problems.add(Code.UNUSED_DATA, mention, namesNothing(source) + suggestion(keys));
      }
      // A rename must still know the keys, or it could give one of them a meaning.
      return new Contents(
          List.of(), contents.fields().stream().map(Datum.Field::key).toList(), List.of());
    }
    ofText.toList().forEach(problems::add);
    return contents;
  }

  private static boolean isLegacy(Problems ofText) {
    return ofText.toList().stream().anyMatch(problem -> problem.code() == Code.ENCODING);
  }

  private boolean hasKnownKey(Source source) {
    return KEY.matcher(source.text())
        .results()
        .map(key -> key.group(1) != null ? key.group(1) : key.group(2))
        .anyMatch(key -> isKnown(Names.normalized(key)));
  }

  private boolean isKnown(String name) {
    ReadingBudget.tick();
    return declarations.containsKey(name) || model.parsed().mayHaveLost(name);
  }

  private String suggestion(List<String> keys) {
    List<String> wanted =
        Receivers.of(model, declarations.values()).stream().map(Receiver::name).toList();
    return Words.suggestion(keys.get(0), wanted);
  }

  private static String namesNothing(Source source) {
    return "`" + source.name() + "` names no parameter or enum of the model";
  }

  private ProblemException refusal(String message) {
    return new ProblemException(Code.FILE, mention, message);
  }
}
