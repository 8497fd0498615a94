package org.setm.dsl.source;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Collects problems, one of each kind for each place. */
public final class Problems {
  private record Key(Code code, Span span) {}

  private final Map<Key, Problem> problems = new LinkedHashMap<>();
  private long additions;

  public void add(Problem problem) {
    additions++;
    problems.putIfAbsent(new Key(problem.code(), problem.span()), problem.shown());
  }

  public void add(Code code, Span span, String message) {
    add(new Problem(code, span, message));
  }

  /** The work's result, or nothing if it met a problem, which is then recorded. */
  public <T> Optional<T> attempt(Supplier<T> work) {
    try {
      return Optional.of(work.get());
    } catch (ProblemException failure) {
      failure.problem().ifPresent(this::add);
      return Optional.empty();
    }
  }

  /** Returns whether the work was done. If not, its problem is recorded. */
  public boolean succeeds(Runnable work) {
    return attempt(
            () -> {
              work.run();
              return work;
            })
        .isPresent();
  }

  /** How often one was added, with the repeats that were left out. */
  public long additions() {
    return additions;
  }

  public List<Problem> inOrderOfAdding() {
    return List.copyOf(problems.values());
  }

  /** By source, then in the order of the text. */
  public List<Problem> toList() {
    Comparator<Problem> bySource =
        Comparator.<Problem, String>comparing(problem -> problem.span().source().name())
            .thenComparing(
                problem -> problem.span().source().sheet(),
                Comparator.nullsFirst(Comparator.comparing(Sheet::name)));
    return problems.values().stream()
        .sorted(bySource.thenComparingInt(problem -> problem.span().start()))
        .toList();
  }
}
