package org.setm.server.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.analysis.Faults;
import org.setm.dsl.io.imports.ImportFormat;
import org.setm.dsl.io.imports.Imported;
import org.setm.dsl.parse.Names;
import org.setm.dsl.source.AtomicFiles;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Problems;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.Span;
import org.setm.dsl.source.TextFiles;
import org.setm.server.output.Json;
import org.setm.server.output.JsonShapes;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "import",
    sortOptions = false,
    description = "Turn a covering file, a graph or a formula into a model with its data.",
    footerHeading = "%nExamples:%n",
    footer = {"  setm import scp41.txt", "  setm import anna.col -o models/anna.setm"})
final class ImportCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(index = "0", paramLabel = "FILE", description = "The file to import.")
  Path file;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      order = 1,
      description =
          "scp (OR-Library set covering), col (DIMACS graph), cnf (DIMACS clauses) or prop (a formula). By default the file decides.")
  @Nullable String formatName;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "MODEL",
      order = 2,
      description =
          "The model to write, or its folder. By default FILE's name with .setm, in the current folder. Any data goes beside it, as .json.")
  Path output = Path.of("");

  @Option(names = "--force", order = 3, description = "Replace files that exist.")
  boolean force;

  @Option(names = "--json", order = 4, description = "Print one JSON object.")
  boolean json;

  @Mixin LimitsFlag limits;

  ImportCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    limits.apply();
    Problems problems = new Problems();
    Exit printing =
        terminal.finish(
            () -> {
              convert(problems);
              return Exit.SUCCESS;
            },
            fault -> {
              problems.add(Faults.describe(fault, new Source(file.toString(), file, "")));
              if (json) {
                terminal.printJson(problems.toList());
              } else {
                terminal.warn(problems.toList());
              }
              return Exit.SUCCESS;
            });
    // A reader that leaves early does not change what was found.
    return (printing == Exit.SUCCESS ? Exit.after(problems.toList()) : printing).status();
  }

  private void convert(Problems problems) {
    Source source = terminal.read(file, problems);
    ImportFormat format = formatOf(source);
    Imported imported = format.read(source, problems);
    Path model =
        Files.isDirectory(output)
            ? output.resolve((Terminal.isStandardInput(file) ? "model" : stem(file)) + ".setm")
            : output;
    String dataName = stem(model).replaceAll("[\"\\\\\\p{Cc}]", "_") + ".json";
    Path data = model.resolveSibling(dataName);
    if (String.valueOf(model.getFileName()).equalsIgnoreCase(dataName)) {
      throw new ProblemException(
          Code.USAGE,
          Span.ofText("--output", output.toString()),
          "`--output` names the model, so end it in `.setm`");
    }
    checkFree(model);
    if (imported.hasData()) {
      checkFree(data);
      write(data, imported.json());
    }
    write(model, imported.model(String.valueOf(file.getFileName()), dataName));
    if (json) {
      new Json(terminal.out)
          .field("format", format.name())
          .field("model", model.toString())
          .field("data", imported.hasData() ? data.toString() : null)
          .field("diagnostics", JsonShapes.diagnostics(problems.toList()))
          .end();
    } else {
      terminal.warn(problems.toList());
      String written = model + (imported.hasData() ? " and " + data : "");
      terminal.print(Names.printable("Wrote " + written + ": " + imported.size() + ".") + "\n");
    }
  }

  private ImportFormat formatOf(Source source) {
    String known =
        ImportFormat.ALL.stream().map(ImportFormat::name).collect(Collectors.joining(", "));
    return ImportFormat.ALL.stream()
        .filter(
            one ->
                formatName == null
                    ? one.recognises(source)
                    : one.name().equalsIgnoreCase(formatName))
        .findFirst()
        .orElseThrow(
            () ->
                formatName == null
                    ? new ProblemException(
                        Code.DATA,
                        Span.ofName(source.name()),
                        "this does not start like any format that setm imports; name one with `--format`: "
                            + known)
                    : new ProblemException(
                        Code.USAGE,
                        Span.ofText("--format", formatName),
                        "there is no format `" + formatName + "`; the formats are: " + known));
  }

  private void checkFree(Path target) {
    if (!Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
      return;
    }
    try {
      if (Files.isSameFile(target, file)) {
        throw unwritable(target, "it is the file to import; choose another name with `--output`");
      } else if (!Files.isRegularFile(target)) {
        throw unwritable(target, "it is not a regular file");
      } else if (!force) {
        throw unwritable(
            target, "it exists; replace it with `--force`, or choose another name with `--output`");
      }
      // Found only later, it would leave the old model with the new data.
      AtomicFiles.replaceable(target);
    } catch (IOException failure) {
      throw unwritable(target, TextFiles.cause(failure, target));
    }
  }

  private void write(Path target, String text) {
    byte[] content = text.getBytes(StandardCharsets.UTF_8);
    try {
      if (force && Files.exists(target)) {
        AtomicFiles.replace(target, content);
      } else {
        AtomicFiles.create(target, content);
      }
    } catch (IOException failure) {
      throw unwritable(target, TextFiles.cause(failure, target));
    }
  }

  private static ProblemException unwritable(Path target, String cause) {
    return new ProblemException(
        Code.FILE, Span.ofName(target.toString()), "cannot write `" + target + "`: " + cause);
  }

  private static String stem(Path path) {
    return String.valueOf(path.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
  }
}
