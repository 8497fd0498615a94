package org.setm.engine.reduce;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.Budget;
import org.setm.engine.base.Once;
import org.setm.engine.base.StoppedException;
import org.setm.engine.model.Constraint;
import org.setm.engine.model.End;
import org.setm.engine.model.Goal;
import org.setm.engine.model.Model;
import org.setm.engine.model.Variable;

/**
 * Reduces one version of a model after another, with {@link Reduction.Effort#QUICK}. A version that
 * starts with the same terms as the last goes on from the bounds that those have reached.
 *
 * <p>Only bounds are the same in every order of the rules. So a conflict, a reduction that is cut
 * short, and the trail when it is first read, come from a reduction from the start. So do the
 * bounds of reals, whose narrowings are rationed. Any thread may use it.
 */
public final class IncrementalReduction {
  private static final int MOST_CHECKPOINTS = 4;

  /** Beside its terms, all that the rules across constraints read of a model. */
  private record Layout(List<Integer> groups, List<End> ends, boolean isRatio) {
    static Layout of(Model model) {
      List<Goal> levels = model.goal().map(Goal::levels).orElse(List.of());
      Map<Object, Integer> numbers = new HashMap<>();
      return new Layout(
          Stream.of(
                  model.variables().stream().map(Variable::origin),
                  model.constraints().stream().map(Constraint::origin),
                  levels.stream().map(Goal::origin))
              .flatMap(origins -> origins)
              .map(origin -> numbers.computeIfAbsent(origin.group(), group -> numbers.size()))
              .toList(),
          levels.stream().map(Goal::best).toList(),
          model.objective().isPresent());
    }
  }

  /** Each checkpoint has more constraints than the one before, and the last has them all. */
  private record Kept(List<Checkpoint> checkpoints, Layout layout, Optional<Bounds> bounds) {}

  private volatile @Nullable Kept kept;

  public Reduction reduce(Model model, Budget budget) {
    try {
      Optional<Bounds> bounds = resume(model, budget);
      if (bounds.isPresent()) {
        Once<Trail> trail = new Once<>();
        Supplier<Trail> anew =
            () -> Reduction.of(model, Reduction.Effort.QUICK, Budget.unlimited()).trail();
        return new Reduction(bounds.get(), () -> trail.get(anew), null, true);
      }
    } catch (StoppedException stopped) {
      // A reduction from the start ends at once too, and says so.
    }
    return Reduction.of(model, Reduction.Effort.QUICK, budget);
  }

  private Optional<Bounds> resume(Model model, Budget budget) {
    Kept last = kept;
    Layout layout = Layout.of(model);
    List<Checkpoint> checkpoints = new ArrayList<>();
    int all = model.constraints().size();
    int shared = -1;
    if (last != null) {
      Checkpoint whole = last.checkpoints.get(last.checkpoints.size() - 1);
      shared = whole.sharedWith(model);
      if (shared == all && whole.conditions().size() == all && layout.equals(last.layout)) {
        return last.bounds;
      }
      for (Checkpoint checkpoint : last.checkpoints) {
        if (checkpoint.conditions().size() <= shared) {
          checkpoints.add(checkpoint);
        }
      }
    }
    // The next edit is most likely in the same statement as this one, and the first in the last.
    advance(checkpoints, model, startOfStatement(model, shared < 0 ? all - 1 : shared), budget);
    advance(checkpoints, model, all, budget);
    Optional<Bounds> bounds = checkpoints.get(checkpoints.size() - 1).completed(model, budget);
    kept =
        new Kept(
            List.copyOf(
                checkpoints.subList(
                    Math.max(0, checkpoints.size() - MOST_CHECKPOINTS), checkpoints.size())),
            layout,
            bounds);
    return bounds;
  }

  /** Adds the checkpoint after so many constraints, unless the last one is as far. */
  private static void advance(List<Checkpoint> checkpoints, Model model, int count, Budget budget) {
    Checkpoint last = checkpoints.isEmpty() ? null : checkpoints.get(checkpoints.size() - 1);
    if (last != null && last.conditions().size() >= count) {
      return;
    }
    Model part =
        count == model.constraints().size()
            ? model
            : new Model(
                model.variables(),
                model.constraints().subList(0, count),
                model.goal().orElse(null));
    checkpoints.add(
        last != null && last.bounds() == null
            ? Checkpoint.withoutBounds(part)
            : Checkpoint.of(part, last, budget));
  }

  /** The position of the first case of the statement that has the constraint at this position. */
  private static int startOfStatement(Model model, int position) {
    List<Constraint> all = model.constraints();
    int start = Math.max(0, position);
    while (0 < start
        && start < all.size()
        && all.get(start - 1).origin().group().equals(all.get(start).origin().group())) {
      start--;
    }
    return start;
  }
}
