package org.setm.engine.sat;

import static java.util.Objects.requireNonNullElse;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.setm.engine.base.Budget;
import org.setm.engine.base.StoppedException;

/**
 * A program that reads a DIMACS file and answers as in the SAT competitions. Each question starts
 * it afresh, and it has no limit on conflicts. Its values are checked against the clauses.
 */
public final class ExternalSolver implements SatSolver {
  /** A word of the command that stands for the file. Without one, the file comes last. */
  private static final String FILE = "{}";

  private static final long POLL_MILLIS = 20;
  private static final Map<String, Answer> ANSWERS =
      Map.of(
          "s SATISFIABLE", Answer.YES, "s UNSATISFIABLE", Answer.NO, "s UNKNOWN", Answer.UNDECIDED);

  private final List<String> command;
  private final List<int[]> clauses = new ArrayList<>();
  private final BitSet values = new BitSet();
  private int variables;
  private int[] assumed = new int[0];

  public ExternalSolver(List<String> command) {
    this.command = command;
  }

  @Override
  public void add(int[] literals, int length) {
    clauses.add(Arrays.copyOf(literals, length));
  }

  @Override
  public void prepare(int count, BitSet preferred) {
    variables = count;
  }

  @Override
  public Answer attempt(int[] assumptions, long conflicts, Budget budget) {
    assumed = assumptions.clone();
    List<int[]> all = new ArrayList<>(clauses);
    Arrays.stream(assumptions).forEach(literal -> all.add(new int[] {literal}));
    if (all.stream().anyMatch(clause -> clause.length == 0)) {
      return Answer.NO;
    }
    try (SolverRun run = new SolverRun()) {
      write(all, run.input, budget);
      List<String> words =
          new ArrayList<>(
              command.contains(FILE)
                  ? command
                  : Stream.concat(command.stream(), Stream.of(FILE)).toList());
      Collections.replaceAll(words, FILE, run.input.toString());
      Process process = run.start(words);
      while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        budget.check();
      }
      // Ctrl-C reaches the program too, and may end it first.
      budget.check();
      Answer answer = read(run.output, process.exitValue());
      if (answer == Answer.UNDECIDED) {
        // The program has met a limit of its own, and would meet it again if it were asked again.
        budget.expire();
        throw new StoppedException();
      } else if (answer == Answer.YES
          && !all.stream()
              .allMatch(
                  clause ->
                      Arrays.stream(clause)
                          .anyMatch(literal -> value(Math.abs(literal)) == literal > 0))) {
        throw new SolverException(
            command, "said there is a solution, but its `v` lines do not give one");
      }
      return answer;
    } catch (IOException failure) {
      throw new SolverException(
          command,
          "cannot be run: " + requireNonNullElse(failure.getCause(), failure).getMessage());
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new StoppedException();
    }
  }

  @Override
  public long conflicts() {
    return 0;
  }

  @Override
  public void stayNearSolution() {
    // DIMACS has no way to suggest values.
  }

  @Override
  public boolean value(int variable) {
    return values.get(variable);
  }

  @Override
  public int[] unsatCore() {
    return assumed.clone();
  }

  private void write(List<int[]> all, Path file, Budget budget) throws IOException {
    try (Writer out = Files.newBufferedWriter(file, StandardCharsets.US_ASCII)) {
      out.write("p cnf " + variables + " " + all.size() + "\n");
      for (int[] clause : all) {
        budget.tick();
        for (int literal : clause) {
          out.write(literal + " ");
        }
        out.write("0\n");
      }
    }
  }

  private Answer read(Path output, int status) throws IOException {
    values.clear();
    Answer answer = null;
    try (BufferedReader in = Files.newBufferedReader(output, StandardCharsets.ISO_8859_1)) {
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        if (ANSWERS.containsKey(line.strip())) {
          answer = ANSWERS.get(line.strip());
        } else if (line.startsWith("v ")) {
          Pattern.compile("\\s+")
              .splitAsStream(line)
              .filter(word -> word.matches("\\d{1,9}"))
              .mapToInt(Integer::parseInt)
              .filter(one -> one <= variables)
              .forEach(values::set);
        }
      }
    }
    if (answer == null) {
      throw new SolverException(
          command,
          "ended with status "
              + status
              + ", and printed none of `s SATISFIABLE`, `s UNSATISFIABLE` and `s UNKNOWN`");
    }
    return answer;
  }
}
