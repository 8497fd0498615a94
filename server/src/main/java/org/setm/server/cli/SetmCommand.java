package org.setm.server.cli;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.setm.dsl.parse.Names;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.Span;
import org.setm.dsl.source.Words;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** {@code setm} itself: picks the command, and reports wrong usage. */
@Command(
    name = "setm",
    synopsisSubcommandLabel = "COMMAND",
    description = "Checks, reduces and solves models about sets.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  setm check examples/picnic.setm",
      "  setm solve examples/golfers.setm -D weeks=5",
      "  setm solve --help",
      "",
      "Exit status: 0 a solution or a clean check, 1 no solution, 2 bad input,",
      "3 no answer in time, 4 a fault in setm."
    })
public final class SetmCommand {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      order = 100,
      description = "Show this help.")
  boolean help;

  @Option(names = "--version", versionHelp = true, description = "Show the version.")
  boolean version;

  private SetmCommand() {}

  /** Runs a command line and returns its exit status. */
  public static int run(Terminal terminal, String... arguments) {
    CommandLine setm = new CommandLine(new SetmCommand());
    setm.getCommandSpec()
        .version(
            "setm "
                + Objects.requireNonNullElse(
                    SetmCommand.class.getPackage().getImplementationVersion(), "(not packaged)"));
    List<Object> commands =
        List.of(
            new CheckCommand(terminal),
            new ReduceCommand(terminal),
            new SolveCommand(terminal),
            new ExplainCommand(terminal),
            new RepairCommand(terminal),
            new WhyNotCommand(terminal),
            new ProveCommand(terminal),
            new ProjectCommand(terminal),
            new VerifyCommand(terminal),
            new ExportCommand(terminal),
            new ImportCommand(terminal),
            new FormatCommand(terminal),
            new FlatZincCommand(terminal),
            new LspCommand(terminal),
            new CompletionCommand());
    for (Object command : needed(commands, arguments)) {
      setm.addSubcommand(command);
    }
    setm.setOut(new PrintWriter(terminal.out)).setErr(terminal.err).setExpandAtFiles(false);
    setm.setParameterExceptionHandler(new UsageErrors(terminal));
    int status;
    if (arguments.length == 0) {
      setm.usage(terminal.err);
      status = Exit.BAD_INPUT.status();
    } else {
      status = setm.execute(arguments);
    }
    setm.getOut().flush();
    return status;
  }

  /** Reading a command's options by reflection is slow, so the one that is named goes alone. */
  private static List<Object> needed(List<Object> commands, String[] arguments) {
    for (Object command : commands) {
      if (arguments.length > 0
          && !(command instanceof CompletionCommand)
          && command.getClass().getAnnotation(Command.class).name().equals(arguments[0])) {
        return List.of(command);
      }
    }
    return commands;
  }

  /** Not a lambda, which would keep picocli out of the launcher's class data. */
  private record UsageErrors(Terminal terminal) implements CommandLine.IParameterExceptionHandler {
    @Override
    public int handleParseException(ParameterException wrong, String[] arguments) {
      return wrongUsage(wrong, arguments, terminal);
    }
  }

  private static int wrongUsage(ParameterException wrong, String[] arguments, Terminal terminal) {
    String command = wrong.getCommandLine().getCommandSpec().qualifiedName();
    String message = Names.printable(String.valueOf(wrong.getMessage()));
    if (wrong instanceof CommandLine.UnmatchedArgumentException unmatched
        && !unmatched.getUnmatched().isEmpty()) {
      String word = unmatched.getUnmatched().get(0);
      Set<String> known =
          word.startsWith("-")
              ? wrong.getCommandLine().getCommandSpec().optionsMap().keySet()
              : wrong.getCommandLine().getSubcommands().keySet();
      String kind =
          word.startsWith("-")
              ? "there is no option `"
              : known.isEmpty() ? "one argument too many: `" : "there is no command `";
      message =
          kind
              + Names.printable(word)
              + "`"
              + (word.matches(".*\\.(json|csv|tsv|dzn|xlsx|xlsm)")
                  ? "; give data with `--data`"
                  : Words.suggestion(word, known));
    }
    if (Arrays.asList(arguments).contains("--json")) {
      terminal.printJson(List.of(new Problem(Code.USAGE, Span.ofName(command), message)));
    } else {
      terminal.err.println(command + ": " + message + "\nSee `" + command + " --help`.");
    }
    return Exit.BAD_INPUT.status();
  }
}
