package org.setm.server.output;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.analysis.Solving;
import org.setm.dsl.io.plan.PlanTables;
import org.setm.dsl.io.table.CsvWriter;
import org.setm.dsl.io.table.HtmlWriter;
import org.setm.dsl.io.table.WorkbookWriter;
import org.setm.dsl.program.Declaration;
import org.setm.dsl.program.Program;
import org.setm.dsl.program.Symbols;
import org.setm.dsl.report.Solution;
import org.setm.dsl.source.AtomicFiles;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.ModelPaths;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.Span;
import org.setm.dsl.source.TextFiles;
import org.setm.dsl.source.Words;

/** A file that a plan may be written to. Each refusal and failure is a {@link ProblemException}. */
public final class PlanTarget {
  private enum Format {
    JSON,
    XLSX,
    HTML,
    CSV
  }

  private static final Pattern STRING = Pattern.compile("(?:\"([^\"\\r\\n]*)\"|“([^”\\r\\n]*)”)");

  private final Path file;
  private final Format format;
  private final @Nullable String only;
  private final Source model;

  private PlanTarget(Path file, Format format, @Nullable String only, Source model) {
    this.file = file;
    this.format = format;
    this.only = only;
    this.model = model;
  }

  /** {@code only} names what a CSV file holds, in place of the first array. */
  public static PlanTarget of(Path file, @Nullable String only, Program program) {
    String name = String.valueOf(file.getFileName()).toUpperCase(Locale.ROOT);
    Format format =
        Arrays.stream(Format.values())
            .filter(one -> name.endsWith("." + one))
            .findFirst()
            .orElseThrow(
                () ->
                    refusal(
                        Code.USAGE,
                        file,
                        "the name of a plan must end in `.json`, `.xlsx`, `.html` or `.csv`"));
    if (only != null) {
      checkName(only, format, program);
    }
    protect(file, filesOf(program));
    checkWritable(file);
    return new PlanTarget(file, format, only, program.source());
  }

  /** Refuses a file that is one of those, under any name or link. */
  public static void protect(Path file, Collection<Path> inputs) {
    Object identity = ModelPaths.identity(file);
    if (inputs.stream().map(ModelPaths::identity).anyMatch(identity::equals)) {
      throw refusal(Code.FILE, file, "it is part of the model or of its data; choose another name");
    }
  }

  /** Replaces the file whole, or not at all. */
  public void write(Solution solution, Solving solving) {
    byte[] content =
        switch (format) {
          case JSON -> json(solution, solving);
          case XLSX ->
              WorkbookWriter.write(new PlanTables(solution).all(), Span.ofName(file.toString()));
          case HTML ->
              HtmlWriter.write(
                  title(), SolveText.summary(solving, 1), new PlanTables(solution).all());
          case CSV ->
              CsvWriter.write(
                  only == null
                      ? new PlanTables(solution).first()
                      : new PlanTables(solution).named(only));
        };
    try {
      if (Files.exists(file)) {
        AtomicFiles.replace(file, content);
      } else {
        AtomicFiles.create(file, content);
      }
    } catch (IOException failure) {
      throw refusal(Code.FILE, file, TextFiles.cause(failure, file));
    }
  }

  private byte[] json(Solution solution, Solving solving) {
    StringWriter text = new StringWriter();
    SolveJson json = new SolveJson(text, model);
    json.add(solution);
    json.goals(solution.goals());
    json.finish(solving).end();
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }

  private String title() {
    String name = model.name().replaceAll("(?is).*[/\\\\]|\\.setm$", "");
    return name.equals("-") ? "Plan" : name;
  }

  private static void checkName(String only, Format format, Program program) {
    List<String> names =
        Stream.concat(
                program.declarations().stream()
                    .filter(Declaration::isVariable)
                    .map(Declaration::name),
                program.shown().stream().map(Program.Shown::name))
            .toList();
    if (format != Format.CSV || !names.contains(only)) {
      throw new ProblemException(
          Code.USAGE,
          Span.ofText("--only", only),
          format != Format.CSV
              ? "`--only` is for a `.csv` file; the other formats hold the whole plan"
              : "the model has no variable or shown value `"
                  + only
                  + "`"
                  + Words.suggestion(only, names));
    }
  }

  /**
   * Its texts, the data that was read, and the data that it names, which may have been replaced.
   */
  private static List<Path> filesOf(Program program) {
    List<Path> files = new ArrayList<>();
    program
        .dataReadings()
        .forEach(reading -> Optional.ofNullable(reading.source().path()).ifPresent(files::add));
    for (Symbols.Part part : program.symbols().parts()) {
      Optional.ofNullable(part.source().path()).ifPresent(files::add);
      part.statements().stream()
          .filter(statement -> statement.firstWord().text().equals("data"))
          .flatMap(statement -> STRING.matcher(statement.span().text()).results())
          .map(path -> path.group(path.group(1) != null ? 1 : 2))
          .forEach(path -> ModelPaths.resolve(part.source(), path).ifPresent(files::add));
    }
    return files;
  }

  private static void checkWritable(Path file) {
    boolean exists = Files.exists(file, LinkOption.NOFOLLOW_LINKS);
    if (exists && !Files.isRegularFile(file)) {
      throw refusal(
          Code.FILE,
          file,
          Files.isDirectory(file) ? "it is a folder" : "it is not an ordinary file");
    }
    try {
      // Only making a file shows for certain that the folder takes one.
      Path target = exists ? AtomicFiles.replaceable(file) : file;
      Files.delete(
          exists
              ? Files.createTempFile(target.resolveSibling("."), ".setm-", ".tmp")
              : Files.createFile(target));
    } catch (IOException failure) {
      throw refusal(Code.FILE, file, TextFiles.cause(failure, file));
    }
  }

  private static ProblemException refusal(Code code, Path file, String cause) {
    return new ProblemException(
        code, Span.ofName(file.toString()), "cannot write `" + file + "`: " + cause);
  }
}
