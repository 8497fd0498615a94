package org.setm.api;

import com.google.common.base.Preconditions;
import com.google.common.util.concurrent.Futures;
import com.google.common.util.concurrent.UncheckedExecutionException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.analysis.Analysis;
import org.setm.dsl.analysis.Faults;
import org.setm.dsl.analysis.Investigation;
import org.setm.dsl.analysis.Language;
import org.setm.dsl.analysis.Repairing;
import org.setm.dsl.analysis.Start;
import org.setm.dsl.parse.Names;
import org.setm.dsl.program.Program;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.Problems;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.TextFiles;
import org.setm.dsl.type.Inputs;
import org.setm.engine.base.Budget;
import org.setm.server.output.JsonShapes;

/** A model with its parameters. It is immutable, and any number of threads may use it. */
public final class SetmModel {
  final Source source;
  private final List<Problem> ofFile;
  private final List<Path> data;
  private final Map<String, String> parameters;
  private final List<String> statements;

  private SetmModel(
      Source source,
      List<Problem> ofFile,
      List<Path> data,
      Map<String, String> parameters,
      List<String> statements) {
    this.source = source;
    this.ofFile = ofFile;
    this.data = data;
    this.parameters = parameters;
    this.statements = statements;
  }

  /**
   * Reads a file. Mistakes in it show when it is reduced or solved, as parameters may still come.
   *
   * @throws SetmException if it cannot be read
   */
  public static SetmModel load(Path file) {
    Problems problems = new Problems();
    Source source =
        problems
            .attempt(() -> TextFiles.read(file, problems))
            .orElseThrow(() -> new SetmException(problems.toList()));
    return new SetmModel(source, problems.toList(), List.of(), Map.of(), List.of());
  }

  /** A model that is no file. Its {@code data} statements are relative to the current folder. */
  public static SetmModel of(String text) {
    return new SetmModel(
        new Source("model.setm", Path.of("model.setm"), text),
        List.of(),
        List.of(),
        Map.of(),
        List.of());
  }

  /**
   * Gives a parameter or an enum a value, as {@code -D} does.
   *
   * @param value a {@code Boolean}, a {@code Number}, a {@code String} that names an enum value, or
   *     a {@code Set} or {@code List} of such; a tuple is an {@code Object[]}, or a {@code Map}
   *     with its fields in order
   */
  public SetmModel with(String name, Object value) {
    Map<String, String> changed = new LinkedHashMap<>(parameters);
    changed.put(name, Names.write(name) + "=" + literal(value));
    return new SetmModel(source, ofFile, data, changed, statements);
  }

  /**
   * Adds a JSON, CSV, Excel or {@code .dzn} file. Together they replace the model's own, as with
   * {@code --data}.
   */
  public SetmModel withData(Path file) {
    return new SetmModel(
        source,
        ofFile,
        Stream.concat(data.stream(), Stream.of(file)).toList(),
        parameters,
        statements);
  }

  /** Adds statements, as {@code --with} does. */
  public SetmModel withStatements(String text) {
    return new SetmModel(
        source,
        ofFile,
        data,
        parameters,
        Stream.concat(statements.stream(), Stream.of(text)).toList());
  }

  /**
   * Applies the reduction rules.
   *
   * @throws SetmException if the model or its data is bad
   */
  public Reduced reduce() {
    Analysis analysis =
        await(
            start(null, program -> Analysis.reduced(program.get(), Budget.unlimited()), () -> {}));
    refuseBad(analysis.problems());
    return new Reduced(
        analysis.isRefuted(), JsonShapes.reduced(analysis), Diagnostic.allOf(analysis.problems()));
  }

  /** Starts a search, and returns at once. */
  public SetmSearch solve(SolveOptions options) {
    return new SetmSearch(this, options);
  }

  /** Starts to look for a minimal conflict. Of the options, it takes only the time limit. */
  public SetmTask<Explanation> explain(SolveOptions options) {
    return task(
        null,
        options,
        (program, budget) -> {
          Analysis analysis = Analysis.reduced(program, budget);
          refuseBad(analysis.problems());
          return Explanation.of(
              Investigation.run(
                  analysis, Set.of(Investigation.Goal.CONFLICT), budget, found -> {}));
        });
  }

  /**
   * Starts to look for the least relaxation that gives a solution. The options must have no plan.
   *
   * @param keep the names of the constraints that must hold
   */
  public SetmTask<Repair> repair(SolveOptions options, String... keep) {
    Preconditions.checkArgument(options.start() == null, "a repair does not start from a plan");
    List<String> kept = List.of(keep);
    return task(
        null,
        options,
        (program, budget) -> {
          Repairing answer = Repairing.run(program, kept, options.search(), budget, soFar -> {});
          refuseBad(answer.problems());
          return Repair.of(answer, program);
        });
  }

  /**
   * Starts to find out what a condition would break, or cost. The options may be {@code near} a
   * plan.
   */
  public SetmTask<WhyNot> whyNot(String condition, SolveOptions options) {
    Start near = options.start();
    Preconditions.checkArgument(
        near == null || near.near(), "`whyNot` takes a plan with `near`, not with `from`");
    return task(
        condition,
        options,
        (program, budget) -> {
          var answer =
              org.setm.dsl.analysis.WhyNot.run(
                  program, near, options.search(), budget, soFar -> {});
          refuseBad(answer.problems());
          return WhyNot.of(answer, program);
        });
  }

  private <T> SetmTask<T> task(
      @Nullable String condition, SolveOptions options, BiFunction<Program, Budget, T> work) {
    Budget budget = options.newBudget();
    return new SetmTask<>(
        start(condition, program -> work.apply(program.get(), budget), () -> {}), budget);
  }

  private static void refuseBad(List<Problem> problems) {
    if (Problem.anyBadInput(problems)) {
      throw new SetmException(problems);
    }
  }

  private Program read(@Nullable String condition) {
    Inputs inputs = new Inputs(data, List.copyOf(parameters.values())).adding(statements);
    return Language.check(source, condition == null ? inputs : inputs.asking(condition))
        .withProblems(ofFile);
  }

  /** On a thread of its own, as deep models need more stack than the caller's may have. */
  <T> Future<T> start(
      @Nullable String condition, Function<Supplier<Program>, T> work, Runnable afterwards) {
    FutureTask<T> task =
        new FutureTask<>(
            () -> {
              try {
                return work.apply(() -> read(condition));
              } catch (SetmException bad) {
                throw bad;
              } catch (RuntimeException | VirtualMachineError fault) {
                throw new SetmException(List.of(Faults.describe(fault, source)));
              } finally {
                afterwards.run();
              }
            });
    Language.threads("setm-api").newThread(task).start();
    return task;
  }

  static <T> T await(Future<T> work) {
    try {
      return Futures.getUnchecked(work);
    } catch (UncheckedExecutionException failed) {
      throw failed.getCause() instanceof SetmException bad ? bad : failed;
    }
  }

  private static String literal(Object value) {
    if (value instanceof Collection<?> entries && (value instanceof Set || value instanceof List)) {
      String listed = entries.stream().map(SetmModel::literal).collect(Collectors.joining(", "));
      return value instanceof Set ? "{" + listed + "}" : "[" + listed + "]";
    } else if (value instanceof Map<?, ?> fields && fields.size() > 1) {
      return fields.entrySet().stream()
          .map(field -> Names.write(field.getKey().toString()) + ": " + literal(field.getValue()))
          .collect(Collectors.joining(", ", "(", ")"));
    } else if (value instanceof Object[] fields && fields.length > 1) {
      return Stream.of(fields).map(SetmModel::literal).collect(Collectors.joining(", ", "(", ")"));
    } else if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
      return new BigDecimal(value.toString()).toPlainString();
    } else if (value instanceof String name) {
      return Names.write(name);
    } else if (value instanceof Boolean) {
      return value.toString();
    }
    throw new IllegalArgumentException("a parameter cannot be " + value);
  }
}
