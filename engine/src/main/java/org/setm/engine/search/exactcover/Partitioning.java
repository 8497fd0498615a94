package org.setm.engine.search.exactcover;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.Budget;
import org.setm.engine.base.IntSet;
import org.setm.engine.evaluate.Verdict;
import org.setm.engine.exact.ExactCover;
import org.setm.engine.exact.ParallelWalk;
import org.setm.engine.exact.Walk;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.Model;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Variable;
import org.setm.engine.reduce.Bounds;
import org.setm.engine.relax.BinaryProgram;
import org.setm.engine.relax.Column;
import org.setm.engine.search.SharedState;
import org.setm.engine.search.session.Listing;

/**
 * Solves a model that is an exact cover. The covers come from a dedicated search. The evaluator
 * then judges each; or, if there are further variables, a SAT solver completes it.
 */
public final class Partitioning {
  // With further constraints, a trial shows whether enough covers meet them for this to beat a SAT
  // solver.
  private static final int TRIAL_COVERS = 300;
  private static final long TRIAL_STEPS = 20_000_000;

  private static final int MOST_STARTS = 1_000_000;

  private final Model model;
  private final Bounds bounds;
  private final Pieces.Found found;
  private final ExactCover cover;
  private final Budget budget;

  /** For each option, its piece and its candidate. */
  private final List<Pieces.Piece> options;

  /** The values of the variables that are fixed, if the pieces are the only others. */
  private final @Nullable Assignment rest;

  private Partitioning(
      Model model,
      Bounds bounds,
      Pieces.Found found,
      ExactCover cover,
      List<Pieces.Piece> options,
      Budget budget) {
    this.model = model;
    this.bounds = bounds;
    this.found = found;
    this.cover = cover;
    this.options = options;
    this.budget = budget;
    Set<Variable> pieces =
        found.pieces().stream().map(Pieces.Piece::variable).collect(Collectors.toSet());
    rest =
        bounds
            .valuesOf(
                model, model.variables().stream().filter(one -> !pieces.contains(one)).toList())
            .orElse(null);
  }

  /** For a model with no reals. */
  public static Optional<Partitioning> of(Model model, Bounds bounds, Budget budget) {
    return Pieces.in(model, bounds, budget)
        .flatMap(
            found -> {
              long[] cells = found.cells().toArray();
              List<int[]> items = new ArrayList<>();
              List<Pieces.Piece> options = new ArrayList<>();
              for (int p = 0; p < found.pieces().size(); p++) {
                for (IntSet candidate : found.pieces().get(p).candidates()) {
                  items.add(
                      IntStream.concat(
                              Arrays.stream(candidate.toArray())
                                  .mapToInt(cell -> Arrays.binarySearch(cells, cell)),
                              IntStream.of(cells.length + p))
                          .toArray());
                  options.add(
                      new Pieces.Piece(found.pieces().get(p).variable(), List.of(candidate)));
                }
              }
              return ExactCover.of(
                      cells.length + found.pieces().size(), cells.length, items, budget)
                  .map(cover -> new Partitioning(model, bounds, found, cover, options, budget));
            });
  }

  /**
   * Whether the other constraints let enough of the first covers through, or there are few covers
   * anyway.
   */
  boolean pays(Listing listing) {
    if (!found.others() && rest != null) {
      return true;
    }
    Walk walk = new Walk(cover);
    walk.start(new int[0]);
    Predicate<int[]> passes =
        rest != null
            ? taken -> judged(taken).isPresent()
            : taken -> listing.completions(columns()).exist(known(taken));
    int passed = 0;
    for (int tried = 0; tried < TRIAL_COVERS; tried++) {
      budget.check();
      Walk.Step step = walk.next(TRIAL_STEPS);
      if (step != Walk.Step.COVER) {
        return step == Walk.Step.END || passed > 0;
      }
      passed += passes.test(walk.options()) ? 1 : 0;
    }
    return passed > 0;
  }

  /** Returns whether it got to the end. The listing completes covers that leave variables open. */
  boolean list(Listing listing, SharedState state, int threads) {
    List<int[]> starts = ParallelWalk.starts(cover);
    if (rest != null) {
      return new ParallelWalk<>(cover, taken -> state.check(values(taken)), false, budget)
          .run(starts, threads, state::offer, state::covered);
    }
    return new ParallelWalk<>(cover, taken -> Optional.of(known(taken)), false, budget)
        .run(starts, threads, listing.completions(columns())::drain, state::covered);
  }

  /**
   * One solution for each way to place the kept pieces. Returns false, having done nothing, unless
   * those are all that is kept, and have few ways.
   */
  public boolean project(List<Variable> kept, Predicate<Assignment> sink) {
    List<int[]> starts = List.of(new int[0]);
    for (Variable variable :
        kept.stream().distinct().filter(one -> !bounds.isFixed(one.term())).toList()) {
      int[] own =
          IntStream.range(0, options.size())
              .filter(option -> options.get(option).variable() == variable)
              .toArray();
      if ((long) starts.size() * own.length > MOST_STARTS) {
        return false;
      }
      starts =
          starts.stream()
              .flatMap(
                  start ->
                      Arrays.stream(own)
                          .filter(
                              option ->
                                  Arrays.stream(start)
                                      .noneMatch(other -> cover.overlap(option, other)))
                          .mapToObj(
                              option ->
                                  IntStream.concat(Arrays.stream(start), IntStream.of(option))
                                      .toArray()))
              .toList();
    }
    return rest != null
        && !found.others()
        && new ParallelWalk<>(cover, this::judged, true, budget)
            .run(starts, Runtime.getRuntime().availableProcessors(), sink, share -> {});
  }

  private Optional<Assignment> judged(int[] taken) {
    return Optional.of(values(taken)).filter(values -> Verdict.on(model, values).isSolution());
  }

  private Assignment values(int[] taken) {
    Assignment values = requireNonNull(rest).copy();
    Arrays.stream(taken)
        .mapToObj(options::get)
        .forEach(one -> Pieces.put(one.variable(), one.candidates().get(0), values));
    return values;
  }

  /** Whether each piece holds each cell, or, for an integer, reaches it. */
  private List<Column> columns() {
    return found.pieces().stream()
        .flatMap(
            piece ->
                Arrays.stream(found.cells().toArray())
                    .mapToObj(cell -> new Column(piece.variable().term(), cell)))
        .toList();
  }

  private byte[] known(int[] taken) {
    long[] cells = found.cells().toArray();
    byte[] known = new byte[found.pieces().size() * cells.length];
    int[] inOrder = Arrays.stream(taken).sorted().toArray();
    for (int j = 0; j < known.length; j++) {
      Pieces.Piece option = options.get(inOrder[j / cells.length]);
      IntSet candidate = option.candidates().get(0);
      long cell = cells[j % cells.length];
      known[j] =
          (option.variable().term() instanceof SetTerm
                  ? candidate.contains(cell)
                  : candidate.min() >= cell)
              ? BinaryProgram.YES
              : BinaryProgram.NO;
    }
    return known;
  }
}
