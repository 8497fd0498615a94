package org.setm.dsl.type;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.setm.dsl.grammar.ast.EnumDecl;
import org.setm.dsl.grammar.ast.Named;
import org.setm.dsl.io.data.Contents;
import org.setm.dsl.io.data.DataFormat;
import org.setm.dsl.io.data.Datum;
import org.setm.dsl.io.data.Receiver;
import org.setm.dsl.io.data.WorkbookData;
import org.setm.dsl.io.xlsx.Workbooks;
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

  private final Syntax model;
  private final Map<String, Named> declarations;
  private final Span mention;

  DataFile(Syntax model, Map<String, Named> declarations, Span mention) {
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
    return new WorkbookData(
            Receivers.of(model, declarations.values()),
            name -> declarations.get(name) instanceof EnumDecl declared && !declared.isListed(),
            mention,
            problems)
        .read(Workbooks.read(file, mention));
  }

  /** {@code ofText} holds the warnings about the file's encoding. */
  Contents read(Source source, Problems ofText, Problems problems) {
    DataFormat format = DataFormat.of(source);
    Contents contents;
    try {
      contents = format.read(source, mention, Receivers.of(model, declarations.values()), ofText);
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
