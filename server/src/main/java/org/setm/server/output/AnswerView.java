package org.setm.server.output;

import java.io.StringWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.analysis.Findings;
import org.setm.dsl.analysis.Repairing;
import org.setm.dsl.analysis.WhyNot;
import org.setm.dsl.report.RepairPlan;
import org.setm.dsl.report.Solution;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.Source;

/**
 * The answer of a repair or of "why not", for an editor.
 *
 * @param proved whether more time could not improve on it
 * @param problems the conflict, if there is one, and the warnings; after bad input, the errors
 * @param fields writes those of the command line's object
 * @param text gives what the terminal prints
 */
public record AnswerView(
    String status,
    String summary,
    boolean proved,
    @Nullable Solution solution,
    List<RepairOutput.Bend> bends,
    List<Problem> problems,
    Consumer<Json> fields,
    Supplier<String> text) {
  private static final String INVALID = "invalid";
  private static final int MOST_BRIEF_LINES = 5;

  public static AnswerView of(Repairing repairing, Source model) {
    if (repairing.hasBadInput()) {
      return invalid(repairing.problems());
    }
    RepairPlan plan = repairing.plan();
    return new AnswerView(
        repairing.status().name().toLowerCase(Locale.ROOT),
        RepairOutput.summary(repairing),
        repairing.least()
            || repairing.status() == Repairing.Status.SOLVABLE
            || repairing.conflict() != null,
        plan == null ? null : plan.solution(),
        plan == null ? List.of() : RepairOutput.bends(plan),
        withConflict(repairing.conflict(), repairing.problems()),
        out -> RepairOutput.json(repairing, model, out),
        () -> RepairOutput.text(repairing));
  }

  public static AnswerView of(WhyNot answer, Source model) {
    if (answer.hasBadInput()) {
      return invalid(answer.problems());
    }
    return new AnswerView(
        answer.status().name().toLowerCase(Locale.ROOT),
        WhyNotOutput.summary(answer),
        answer.proved(),
        answer.solution(),
        List.of(),
        withConflict(answer.conflict(), answer.problems()),
        out -> WhyNotOutput.json(answer, model, out),
        () -> WhyNotOutput.text(answer));
  }

  public static AnswerView invalid(List<Problem> problems) {
    return new AnswerView(
        INVALID,
        "There are errors",
        false,
        null,
        List.of(),
        problems,
        out -> out.field("diagnostics", JsonShapes.diagnostics(problems)),
        () -> problems.stream().map(ProblemText::of).collect(Collectors.joining()));
  }

  public boolean isInvalid() {
    return status.equals(INVALID);
  }

  /** The object of the command line. */
  public String json(boolean withText) {
    StringWriter written = new StringWriter();
    Json out = new Json(written);
    fields.accept(out);
    (withText ? out.field("text", text.get()) : out).end();
    return written.toString();
  }

  /** The reply that a panel draws. {@code drawing} holds the fields of its solution. */
  public String drawn(SolvePlaces places, Map<String, Object> drawing, double seconds) {
    StringWriter written = new StringWriter();
    Json reply =
        new Json(written)
            .field("status", status)
            .field("summary", summary)
            .field("complete", proved)
            .field("count", solution == null ? 0 : 1)
            .field("paused", false)
            .field(
                "stats",
                Json.object("seconds", Math.round(seconds * 1000) / 1000.0, "phases", Map.of()))
            .field("problems", places.problems(problems))
            .field("bends", bends.stream().map(bend -> shape(bend, places)).toList());
    drawing.forEach(reply::field);
    reply.end();
    return written.toString();
  }

  /** A few lines, for an editor that has no panel. */
  public String brief() {
    Stream<String> bent =
        bends.stream()
            .map(
                bend ->
                    (bend.name() == null ? "" : "`" + bend.name() + "` on ")
                        + bend.span().where()
                        + ": missed by "
                        + bend.total());
    Stream<String> errors =
        problems.stream()
            .filter(one -> one.code().isBadInput() || Findings.isConflict(one))
            .map(Problem::message)
            .distinct();
    return Stream.concat(
            Stream.of(summary + "."), Stream.concat(bent, errors).limit(MOST_BRIEF_LINES))
        .collect(Collectors.joining("\n"));
  }

  private static Map<String, @Nullable Object> shape(RepairOutput.Bend bend, SolvePlaces places) {
    return Json.object(
        "name",
        bend.name(),
        "total",
        bend.total(),
        "cases",
        bend.cases(),
        "location",
        places.location(bend.span()));
  }

  private static List<Problem> withConflict(@Nullable Findings conflict, List<Problem> others) {
    return conflict == null
        ? others
        : Stream.concat(conflict.conflict().stream(), others.stream()).distinct().toList();
  }
}
