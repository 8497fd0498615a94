package org.setm.dsl.type;

import com.google.common.base.Equivalence;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.Problems;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.Span;

/**
 * Memoises work on data from one check of a model to the next. A key holds all that its work
 * depends on. What has a place in the model's own texts is not kept, as an edit may move it.
 */
final class Memo {
  record Result(Object value, List<Problem> problems) {}

  private final List<Source> model;
  private final Map<Object, Result> earlier;
  private final Map<Object, Result> used = new HashMap<>();
  private final @Nullable Consumer<Map<Object, Result>> keeper;

  /** With no {@code keeper}, all work is done afresh. */
  Memo(
      List<Source> model,
      Map<Object, Result> earlier,
      @Nullable Consumer<Map<Object, Result>> keeper) {
    this.model = model;
    this.earlier = earlier;
    this.keeper = keeper;
  }

  /** A part of a key that is compared by identity, which suits a large result of other work. */
  static Object identity(Object part) {
    return Equivalence.identity().wrap(part);
  }

  boolean isOn() {
    return keeper != null;
  }

  <T> T get(Key<T> key, Supplier<T> work) {
    return get(key, new Problems(), none -> work.get(), value -> true);
  }

  /** The work's problems join {@code problems}, whether it is done now or was done before. */
  <T> T get(Key<T> key, Problems problems, Function<Problems, T> work) {
    return get(key, problems, work, value -> true);
  }

  @SuppressWarnings("unchecked") // A result is stored under a key of its type.
  <T> T get(Key<T> key, Problems problems, Function<Problems, T> work, Predicate<T> isLasting) {
    if (!isOn()) {
      return work.apply(problems);
    }
    Result known = earlier.get(key);
    if (known != null) {
      used.put(key, known);
      known.problems.forEach(problems::add);
      return (T) known.value;
    }
    Problems own = new Problems();
    try {
      T value = work.apply(own);
      if (own.inOrderOfAdding().stream().noneMatch(this::isInModel) && isLasting.test(value)) {
        used.put(key, new Result(value, own.inOrderOfAdding()));
      }
      return value;
    } finally {
      own.inOrderOfAdding().forEach(problems::add);
    }
  }

  boolean isInModel(Span span) {
    return model.contains(span.source());
  }

  /** Ends the check, and leaves what it has used for the next. */
  void close() {
    if (keeper != null) {
      keeper.accept(used);
    }
  }

  private boolean isInModel(Problem problem) {
    return isInModel(problem.span())
        || problem.notes().stream().anyMatch(note -> isInModel(note.span()))
        || problem.fixes().stream().anyMatch(fix -> isInModel(fix.span()));
  }

  /** The inputs of some work whose result is a {@code T}. Implementations are records. */
  @SuppressWarnings("UnusedTypeParameter")
  interface Key<T> {}
}
