package org.setm.server.lsp;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.setm.dsl.analysis.EditorUris;
import org.setm.dsl.analysis.Language;
import org.setm.dsl.analysis.Solving;
import org.setm.dsl.source.ProblemException;
import org.setm.server.output.Pins;
import org.setm.server.output.PlanTarget;

/**
 * The plans that a client may go on from, or save: those of its latest search, and of the one that
 * this began from. No more are kept, since each holds on to its ground model.
 */
final class PlanDesk {
  private static final String LOST =
      "the server no longer has this plan, as it has been restarted or has solved another model;"
          + " solve the model afresh";

  private List<PlanShelf> shelves = List.of();

  /** Reads the options {@code pins} and {@code from} of a new search, or refuses them. */
  Basis begin(Options options) {
    List<String> pins =
        options
            .texts("pins")
            .filter(all -> all.stream().allMatch(Pins::fitsOneStatement))
            .orElseThrow(() -> Refusals.of("`pins` is a list of conditions, each on one line"));
    Options from = options.in("from");
    Basis.Use use = useOf(from);
    String name = from.text("plan").orElse("");
    Optional<KeptPlan> plan = find(name);
    if (plan.isEmpty() && use != Basis.Use.COMPARE) {
      throw Refusals.of(LOST);
    }
    PlanShelf shelf = new PlanShelf();
    shelves =
        Stream.concat(Stream.of(shelf), shelves.stream().filter(one -> one.get(name).isPresent()))
            .toList();
    return new Basis(new Pins(pins), plan.orElse(null), use, shelf);
  }

  /** Writes the plan that the options name, on a thread of its own. */
  CompletableFuture<Object> save(Options options) {
    Path file =
        options
            .text("file")
            .flatMap(EditorUris::pathOf)
            .orElseThrow(() -> Refusals.of("a plan can be saved only in a local `file`"));
    KeptPlan plan = options.text("plan").flatMap(this::find).orElseThrow(() -> Refusals.of(LOST));
    Solving solving = plan.solving();
    if (solving == null) {
      throw Refusals.of(
          "this repair breaks constraints, so it is no plan to save; change the model or its data, and solve it");
    }
    return CompletableFuture.supplyAsync(
        () -> {
          try {
            PlanTarget.of(file, options.text("only").orElse(null), plan.program())
                .write(plan.solution(), solving);
            return true;
          } catch (ProblemException refused) {
            throw Refusals.of(String.valueOf(refused.getMessage()));
          }
        },
        task -> Language.threads("setm-save").newThread(task).start());
  }

  private Optional<KeptPlan> find(String name) {
    return shelves.stream().flatMap(shelf -> shelf.get(name).stream()).findFirst();
  }

  private static Basis.Use useOf(Options from) {
    return switch (from.text("use").orElse("compare")) {
      case "compare" -> Basis.Use.COMPARE;
      case "start" -> Basis.Use.START;
      case "near" -> from.flag("resume") ? Basis.Use.RESUME : Basis.Use.NEAR;
      default -> throw Refusals.of("the `use` of a plan is `compare`, `start` or `near`");
    };
  }
}
