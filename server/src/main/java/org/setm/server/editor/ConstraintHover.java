package org.setm.server.editor;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.setm.dsl.analysis.Findings;
import org.setm.dsl.ground.GroundModel;
import org.setm.dsl.ground.Place;
import org.setm.dsl.ground.Regrounding;
import org.setm.dsl.parse.Names;
import org.setm.dsl.program.Program;
import org.setm.dsl.program.Symbols;
import org.setm.dsl.report.Room;
import org.setm.dsl.source.Span;
import org.setm.dsl.source.Words;
import org.setm.engine.base.Budget;
import org.setm.engine.base.StoppedException;

/**
 * On a constraint's name or first word: its number of cases, and the room that a count has left.
 */
final class ConstraintHover {
  /** The statement is grounded again, which takes longer than a hover may usually narrow. */
  private static final double LEAST_SECONDS = 1;

  private ConstraintHover() {}

  static Optional<HoverText> at(Findings findings, int offset, double seconds) {
    Program program = findings.analysis().program();
    for (Symbols.Statement statement : program.symbols().statements()) {
      Span head =
          statement.symbol() == null ? statement.firstWord() : statement.symbol().nameSpan();
      if (statement.span().start() <= offset && offset <= head.end()) {
        return program.conditions().stream()
            .filter(condition -> condition.span().encloses(statement.firstWord()))
            .findFirst()
            .flatMap(
                condition ->
                    describe(
                        condition,
                        statement.firstWord().to(head),
                        findings,
                        Budget.ofSeconds(Math.max(seconds, LEAST_SECONDS))));
      }
    }
    return Optional.empty();
  }

  private static Optional<HoverText> describe(
      Program.Condition statement, Span head, Findings findings, Budget budget) {
    GroundModel ground = requireNonNull(findings.analysis().ground());
    if (ground.problems().stream()
        .anyMatch(one -> one.code().isBadInput() && statement.span().encloses(one.span()))) {
      return Optional.empty();
    }
    String label = statement.label();
    String name = label == null ? "constraint" : Names.write(label);
    long stated =
        ground.model().constraints().stream()
            .map(one -> (Place.OfConstraint) one.origin())
            .filter(place -> place.statement() == statement)
            .mapToLong(place -> place.family() == null ? 1 : place.family().count())
            .sum();
    List<String> lines = new ArrayList<>(List.of(name + ": at least " + cases(stated)));
    List<String> prose = new ArrayList<>();
    try {
      Optional<List<Place.OfConstraint>> cases = new Regrounding(ground, budget).casesOf(statement);
      if (cases.isEmpty()) {
        return Optional.empty();
      }
      long idle = cases.get().size() - stated;
      lines.set(
          0,
          name
              + ": "
              + cases(Math.max(stated, cases.get().size()))
              + (idle > 0 ? ", of which " + Words.count(idle, "always holds", "always hold") : ""));
      Room.of(
              cases.get(),
              ground,
              requireNonNull(findings.analysis().reduction()).bounds(),
              findings.bounds(),
              budget)
          .forEach(line -> lines.add(Names.printable(line)));
    } catch (StoppedException stopped) {
      prose.add("This constraint is too large to look at each of its cases here.");
    }
    return Optional.of(
        new HoverText(head, lines, List.of(), prose)
            .with(lines.size() > 1 ? Hovers.caveats(findings) : List.of()));
  }

  private static String cases(long count) {
    return Words.count(count, "case", "cases");
  }
}
