package org.setm.server.editor;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.setm.dsl.analysis.Analysis;
import org.setm.dsl.analysis.Findings;
import org.setm.dsl.ground.GroundModel;
import org.setm.dsl.ground.Value;
import org.setm.dsl.ground.ValueText;
import org.setm.dsl.parse.Names;
import org.setm.dsl.program.Declaration;
import org.setm.dsl.program.Program;
import org.setm.dsl.program.Type;
import org.setm.dsl.source.Span;
import org.setm.engine.model.Term;

/** Hover: picks what the cursor is on, and says what is known of it. */
public final class Hovers {
  private static final int MOST_ITEMS = 40;
  private static final int MOST_ENTRIES = 10;
  private static final int MOST_CHARACTERS = 2000;
  private static final int MOST_REASONS = 10;

  private final Findings findings;
  private final GroundModel ground;

  private Hovers(Findings findings, GroundModel ground) {
    this.findings = findings;
    this.ground = ground;
  }

  /** The bounds of a subexpression are narrowed for at most {@code seconds}. */
  public static Optional<HoverText> at(Findings findings, int offset, double seconds) {
    GroundModel ground = findings.analysis().ground();
    return ground == null || findings.analysis().reduction() == null
        ? Optional.empty()
        : ConstraintHover.at(findings, offset, seconds)
            .or(() -> new Hovers(findings, ground).find(offset, seconds));
  }

  /** While a text is still being reduced: the declaration, as it is written. */
  public static Optional<HoverText> before(Program program, int offset) {
    return mentions(program)
        .filter(mention -> mention.span().start() <= offset && offset <= mention.span().end())
        .findFirst()
        .map(
            mention ->
                new HoverText(
                        mention.span(),
                        List.of(
                            Names.printable(mention.declaration().heading().span().shortened())),
                        List.of(),
                        documentation(mention.declaration()))
                    .with(List.of("The model is still being analysed.")));
  }

  /** Why the bounds of variables may not be the whole story. */
  public static List<String> caveats(Findings findings) {
    Analysis analysis = findings.analysis();
    if (analysis.isRefuted()) {
      return List.of(
          "The model has no solution. These are the bounds that reduction had reached when it found that out.");
    } else if (findings.status() == Findings.Status.UNSATISFIABLE) {
      return List.of(
          "Search has shown that the model has no solution. These are the bounds that the rules give.");
    } else if (analysis.hasBadInput()) {
      return List.of("Statements with errors are left out of these bounds.");
    }
    return requireNonNull(analysis.reduction()).complete()
        ? List.of()
        : List.of("Reduction stopped before its end, so these bounds may not be the tightest.");
  }

  /**
   * A name that ends at the cursor beats the expression around it, unless the cursor is on an
   * operator.
   */
  private Optional<HoverText> find(int offset, double seconds) {
    Program program = findings.analysis().program();
    List<Program.Mention> mentions =
        mentions(program)
            .filter(mention -> ground.values().containsKey(mention.declaration()))
            .toList();
    Span cursor =
        program.goals().stream()
            .filter(goal -> goal.kind() != Program.Goal.Kind.PREFER)
            .map(Program.Goal::statement)
            .filter(goal -> goal.span().source() == program.source())
            .filter(goal -> goal.span().start() <= offset && offset < goal.body().span().start())
            .map(goal -> goal.body().span())
            .findFirst()
            .orElse(program.source().span(offset, offset + 1));
    Optional<Program.Mention> named =
        mentions.stream()
            .filter(mention -> extentOf(mention).encloses(cursor))
            .max(Comparator.comparingInt(mention -> mention.span().start()))
            .or(
                () ->
                    mentions.stream()
                        .filter(
                            mention ->
                                extentOf(mention).end() == offset
                                    && cursor.text().matches("[\\s;,)\\]}]?"))
                        .findFirst());
    return ground
        .sightings()
        .around(cursor)
        .filter(
            sighting -> named.isEmpty() || isWithin(sighting.expr().span(), extentOf(named.get())))
        .flatMap(
            sighting ->
                ExpressionHover.of(sighting, findings, seconds)
                    .map(text -> sighting.expr().constant() ? text : text.with(caveats(findings))))
        .or(() -> named.map(this::describe));
  }

  private static boolean isWithin(Span inner, Span outer) {
    return outer.encloses(inner) && outer.start() < inner.start();
  }

  private static Stream<Program.Mention> mentions(Program program) {
    return Stream.concat(
            program.mentions().stream(),
            program.declarations().stream()
                .map(declared -> new Program.Mention(declared.heading().nameSpan(), declared)))
        .filter(mention -> mention.span().source() == program.source());
  }

  private Span extentOf(Program.Mention mention) {
    GroundModel.Selection selection = ground.selections().get(mention.span());
    return selection == null ? mention.span() : selection.whole();
  }

  private HoverText describe(Program.Mention mention) {
    Declaration declaration = mention.declaration();
    Value value = requireNonNull(ground.values().get(declaration));
    if (!declaration.isVariable()) {
      String text =
          ValueText.of(
              value,
              declaration.type(),
              declaration.type().element() instanceof Type.ListOf
                      || declaration.type().element() instanceof Type.TupleOf
                  ? MOST_ENTRIES
                  : MOST_ITEMS);
      String shown =
          text.length() > MOST_CHARACTERS ? text.substring(0, MOST_CHARACTERS) + " ..." : text;
      return new HoverText(
              mention.span(),
              List.of(Names.write(declaration.name()) + " = " + shown),
              List.of(),
              documentation(declaration))
          .with(origin(declaration));
    }
    Set<Term> terms = new TreeSet<>(Comparator.comparingInt(Term::id));
    GroundModel.Selection selection = ground.selections().get(mention.span());
    (selection == null || selection.entries().isEmpty() ? List.of(value) : selection.entries())
        .forEach(entry -> entry.forEachTerm(terms::add));
    VariableHover variables = new VariableHover(findings);
    String name =
        selection == null
            ? Names.write(declaration.name())
            : Names.printable(selection.whole().text().replaceAll("\\s+", " "));
    HoverText text =
        terms.size() == 1 && (selection != null || declaration.axes().isEmpty())
            ? variables.one(terms.iterator().next(), extentOf(mention), MOST_REASONS)
            : variables.many(
                name, declaration.type().leaf(), terms, extentOf(mention), MOST_REASONS / 2);
    return text.with(documentation(declaration)).with(caveats(findings));
  }

  /** The text of the model does not tell that a scenario has replaced a value. */
  private List<String> origin(Declaration declaration) {
    Span name = declaration.heading().nameSpan();
    return findings.analysis().program().dataReadings().stream()
            .anyMatch(reading -> reading.mention().shown().equals(name))
        ? List.of("The scenario gives this value.")
        : List.of();
  }

  private static List<String> documentation(Declaration declaration) {
    String text = declaration.heading().documentation();
    return text.isEmpty() ? List.of() : List.of(text);
  }
}
