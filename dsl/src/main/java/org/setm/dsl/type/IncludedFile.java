package org.setm.dsl.type;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.setm.dsl.grammar.ast.Statement;
import org.setm.dsl.grammar.ast.VariableDecl;
import org.setm.dsl.parse.Syntax;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.ModelPaths;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Problems;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.Span;
import org.setm.dsl.source.TextFiles;

/**
 * Reads the file that an {@code include} statement names. A model can name any file that its user
 * may read, so one that is not a model is reported where it is named, with none of its text.
 */
final class IncludedFile {
  private static final Pattern STATEMENT_START =
      Pattern.compile(
          "(?m)^\\h*+(constraint|assert|param|enum|def|show|int|bool|real|set|minimize|maximize|prefer|include|data)\\b");
  private static final Pattern DATA_SUFFIX = Pattern.compile("(?i)\\.(json|csv|tsv|dzn|xlsx)$");

  private final Span mention;
  private final Path path;

  IncludedFile(String written, Span mention) {
    this.mention = mention;
    String cause =
        mention.source().path() == null
            ? "an included file is looked for beside the model, so save the model first"
            : mention.quoted() + " cannot be the name of a file here";
    path =
        ModelPaths.resolve(mention.source(), written)
            .orElseThrow(() -> new ProblemException(Code.FILE, mention, cause));
    if (written.isBlank()) {
      throw refusal("`include` takes the name of a file, as in `include \"rules.setm\";`");
    } else if (written.endsWith(".mzn")) {
      throw refusal(
          "setm does not read MiniZinc's files, and its global constraints need no `include`; remove this statement");
    } else if (DATA_SUFFIX.matcher(written).find()) {
      throw refusal("`include` reads a model; for data, write `data " + mention.shortened() + ";`");
    }
  }

  Path path() {
    return path;
  }

  Syntax read(Inputs inputs, Function<Source, Syntax> parser, Problems problems) {
    Optional<String> open = inputs.openText(path);
    if (open.isPresent()) {
      return parser.apply(new Source(path.toString(), path, open.get()));
    } else if (Files.exists(path) && !Files.isRegularFile(path)) {
      throw refusal("cannot read `" + path + "`: it is not an ordinary file");
    } else if (!Files.exists(path) && Files.isRegularFile(Path.of(path + ".setm"))) {
      throw refusal(
          "there is no file `" + path + "`; did you mean `" + path.getFileName() + ".setm`?");
    }
    Problems ofText = new Problems();
    Syntax text = parser.apply(TextFiles.read(path, mention, ofText));
    if (!isModel(text)) {
      throw refusal(
          "`"
              + path
              + "` is not a setm model"
              + text.parsed().errors().stream()
                  .findFirst()
                  .map(error -> error.in(text.source()).span())
                  .map(at -> ": it cannot be read at line " + at.line() + ", column " + at.column())
                  .orElse(""));
    }
    ofText.toList().forEach(problems::add);
    return text;
  }

  /** Only a file that is itself named as a model may have mistakes, as messages quote them. */
  private boolean isModel(Syntax text) {
    boolean sound = text.parsed().errors().isEmpty();
    boolean stated = text.statements().stream().anyMatch(IncludedFile::hasKeyword);
    try {
      return ModelPaths.hasModelSuffix(path.toRealPath())
          ? sound || stated || STATEMENT_START.matcher(text.source().text()).find()
          : sound && stated;
    } catch (IOException failure) {
      throw refusal("cannot read `" + path + "`: " + TextFiles.cause(failure, path));
    }
  }

  /** Any two words pass for the declaration of an enum variable. */
  private static boolean hasKeyword(Statement statement) {
    return !(statement instanceof VariableDecl variable && variable.getEnumeration() != null);
  }

  private ProblemException refusal(String message) {
    return new ProblemException(Code.FILE, mention, message);
  }
}
