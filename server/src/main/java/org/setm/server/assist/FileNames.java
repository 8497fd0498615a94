package org.setm.server.assist;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.setm.dsl.parse.Names;
import org.setm.dsl.parse.Word;
import org.setm.dsl.source.ModelPaths;
import org.setm.dsl.source.Source;

/** Completes the path in the string of a {@code data} or {@code include} statement. */
final class FileNames {
  private static final List<String> DATA = List.of(".json", ".csv", ".tsv", ".dzn", ".xlsx");
  private static final List<String> MODELS = List.of(".setm");
  private static final int MOST_ENTRIES = 5000;

  private FileNames() {}

  /** Nothing unless the cursor is in such a string, which need not be closed. */
  static Optional<Completions> at(Source source, int offset) {
    String text = source.text();
    int quote = text.lastIndexOf('"', offset - 1);
    if (quote < source.lineStart(source.lineOf(offset))) {
      return Optional.empty();
    }
    List<Word> words =
        Word.of(text.substring(0, quote + 1)).stream()
            .filter(word -> word.kind() != Word.Kind.COMMENT)
            .toList();
    int last = words.size() - 1;
    if (last < 1
        || words.get(last).start() != quote
        || !words.get(last - 1).is("data", "include")) {
      return Optional.empty();
    }
    String typed = text.substring(quote + 1, offset);
    String folder =
        typed.substring(0, Math.max(typed.lastIndexOf('/'), typed.lastIndexOf('\\')) + 1);
    String rest = text.substring(offset, source.lineEnd(source.lineOf(offset)));
    int closer = rest.indexOf('"');
    boolean inLastName = closer >= 0 && rest.substring(0, closer).matches("[^/\\\\;]*");
    List<String> suffixes = words.get(last - 1).is("data") ? DATA : MODELS;
    return Optional.of(
        new Completions(
            source.span(quote + 1 + folder.length(), inLastName ? offset + closer : offset),
            ModelPaths.resolve(source, folder + ".")
                .map(path -> entries(path, suffixes, source))
                .orElse(List.of())));
  }

  private static List<Completion> entries(Path folder, List<String> suffixes, Source model) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .limit(MOST_ENTRIES)
          .flatMap(entry -> offer(entry, suffixes, model).stream())
          .sorted(Comparator.comparing(Completion::kind).thenComparing(Completion::label))
          .toList();
    } catch (IOException | UncheckedIOException unreadable) {
      return List.of();
    }
  }

  private static Optional<Completion> offer(Path entry, List<String> suffixes, Source model) {
    String name = String.valueOf(entry.getFileName());
    // Excel keeps a lock file `~$name.xlsx` beside an open workbook.
    if (name.startsWith(".")
        || name.startsWith("~$")
        || name.contains("\"")
        || name.contains("\\")
        || !Names.printable(name).equals(name)) {
      return Optional.empty();
    } else if (Files.isDirectory(entry)) {
      return Optional.of(Completion.path(name + "/", Completion.Kind.FOLDER));
    }
    return suffixes.stream().anyMatch(name.toLowerCase(Locale.ROOT)::endsWith)
            && !ModelPaths.isFile(model, entry)
        ? Optional.of(Completion.path(name, Completion.Kind.FILE))
        : Optional.empty();
  }
}
