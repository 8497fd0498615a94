package org.setm.server.cli;

import static java.util.Objects.requireNonNull;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.analysis.Faults;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Problems;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.Span;
import org.setm.dsl.source.TextFiles;
import org.setm.engine.base.Budget;
import org.setm.server.output.Json;
import org.setm.server.output.JsonShapes;
import org.setm.server.output.ProblemText;

/** The standard streams. Text is UTF-8 whatever the locale, as models are. */
public final class Terminal {
  final InputStream in;
  final OutputStream rawOut;
  final Writer out;
  final PrintWriter err;

  private volatile @Nullable Budget interruptible;
  private boolean inputIsRead;

  public Terminal(InputStream in, OutputStream out, OutputStream err) {
    this.in = in;
    this.rawOut = out;
    this.out = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), 1 << 16);
    this.err = new PrintWriter(new OutputStreamWriter(err, StandardCharsets.UTF_8), true);
  }

  /**
   * Whether a person is watching standard error. The launcher says so; Java can tell only of the
   * other two streams.
   */
  @SuppressWarnings("SystemConsoleNull") // It is asked only of the Javas in which it can be null.
  boolean isInteractive() {
    String told = System.getProperty("setm.terminal");
    return told != null
        ? Boolean.parseBoolean(told)
        : Runtime.version().feature() < 22 && System.console() != null;
  }

  /** Whether standard output may be in colour: the launcher says that it is a terminal. */
  boolean hasColour() {
    String refusal = System.getenv("NO_COLOR");
    return Boolean.getBoolean("setm.terminal.out")
        && (refusal == null || refusal.isEmpty())
        && !"dumb".equals(System.getenv("TERM"));
  }

  static boolean isStandardInput(Path file) {
    return file.toString().equals("-");
  }

  /** A file that the user named, or standard input for {@code -}. */
  Source read(Path file, Problems problems) {
    if (!isStandardInput(file)) {
      return TextFiles.read(file, problems);
    } else if (inputIsRead) {
      throw new ProblemException(
          Code.USAGE, Span.ofName("-"), "only one file can come from standard input");
    }
    inputIsRead = true;
    return TextFiles.read(in, file, problems);
  }

  /** For work whose faults are told as text, and placed at that name. */
  Exit finish(Supplier<Exit> work, String name) {
    return finish(
        work,
        fault -> {
          List<Problem> problems = List.of(Faults.describe(fault, Span.ofName(name).source()));
          warn(problems);
          return Exit.after(problems);
        });
  }

  /** Runs a command's work, and flushes what it has printed. */
  Exit finish(Supplier<Exit> work, Function<Throwable, Exit> onFault) {
    try {
      Exit exit;
      try {
        exit = work.get();
      } catch (UncheckedIOException unwritable) {
        throw unwritable;
      } catch (RuntimeException | VirtualMachineError | LinkageError fault) {
        exit = onFault.apply(fault);
      }
      flush();
      return exit;
    } catch (UncheckedIOException unwritable) {
      IOException cause = requireNonNull(unwritable.getCause());
      // A reader such as `head` that has seen enough is no failure.
      if (ClosedPipe.caused(cause)) {
        return Exit.SUCCESS;
      }
      err.println("setm: cannot write the output: " + cause.getMessage());
      return Exit.BAD_INPUT;
    }
  }

  /** Names the work that Ctrl-C ends, so that the command can still give its answer. */
  void onInterrupt(Budget budget) {
    interruptible = budget;
  }

  /** Returns whether there was work to end. */
  public boolean interrupt() {
    Optional.ofNullable(interruptible).ifPresent(Budget::cancel);
    return interruptible != null;
  }

  /** Throws {@link UncheckedIOException} if nobody is reading any more, which ends the command. */
  void print(CharSequence text) {
    try {
      out.append(text);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  void flush() {
    try {
      out.flush();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  void warn(List<Problem> problems) {
    problems.forEach(problem -> err.print(ProblemText.of(problem)));
    err.flush();
  }

  /** The {@code check} object. */
  void printJson(List<Problem> problems) {
    new Json(out).field("diagnostics", JsonShapes.diagnostics(problems)).end();
  }
}
