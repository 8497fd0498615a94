package org.setm.server.editor;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.analysis.Analysis;
import org.setm.dsl.ground.GroundModel;
import org.setm.dsl.ground.Place;
import org.setm.dsl.ground.Value;
import org.setm.dsl.ground.ValueText;
import org.setm.dsl.parse.Names;
import org.setm.dsl.program.Declaration;
import org.setm.dsl.program.Program;
import org.setm.dsl.program.Type;
import org.setm.dsl.report.BoundsText;
import org.setm.dsl.report.TermText;
import org.setm.dsl.source.Span;
import org.setm.dsl.source.Words;
import org.setm.engine.model.Term;
import org.setm.engine.reduce.Bounds;
import org.setm.engine.reduce.Reduction;

/** Hover: a variable's reduced bounds, a summary of an array, or a parameter's value. */
public final class Hovers {
  private static final int MOST_ITEMS = 40;
  private static final int MOST_ENTRIES = 10;
  private static final int MOST_CHARACTERS = 2000;

  private final Analysis analysis;
  private final GroundModel ground;
  private final Reduction reduction;

  private Hovers(Analysis analysis, GroundModel ground, Reduction reduction) {
    this.analysis = analysis;
    this.ground = ground;
    this.reduction = reduction;
  }

  public static Optional<HoverText> at(Analysis analysis, int offset) {
    GroundModel ground = analysis.ground();
    Reduction reduction = analysis.reduction();
    if (ground == null || reduction == null) {
      return Optional.empty();
    }
    Hovers hovers = new Hovers(analysis, ground, reduction);
    return hovers.mentionAt(offset).map(hovers::describe);
  }

  /**
   * The name under the cursor; else the innermost array whose brackets it is in; else the name that
   * it ends.
   */
  private Optional<Program.Mention> mentionAt(int offset) {
    Program program = analysis.program();
    List<Program.Mention> mentions = new ArrayList<>(program.mentions());
    program
        .declarations()
        .forEach(
            declared -> mentions.add(new Program.Mention(declared.heading().nameSpan(), declared)));
    mentions.removeIf(
        mention ->
            mention.span().source() != program.source()
                || !ground.values().containsKey(mention.declaration()));
    return mentions.stream()
        .filter(mention -> mention.span().start() <= offset && offset < extentOf(mention).end())
        .max(Comparator.comparingInt(mention -> mention.span().start()))
        .or(
            () ->
                mentions.stream().filter(mention -> extentOf(mention).end() == offset).findFirst());
  }

  private Span extentOf(Program.Mention mention) {
    GroundModel.Selection selection = ground.selections().get(mention.span());
    return selection == null ? mention.span() : selection.whole();
  }

  private HoverText describe(Program.Mention mention) {
    Declaration declaration = mention.declaration();
    Value value = requireNonNull(ground.values().get(declaration));
    List<String> prose = new ArrayList<>();
    if (!declaration.heading().documentation().isEmpty()) {
      prose.add(declaration.heading().documentation());
    }
    if (!declaration.isVariable()) {
      String text =
          ValueText.of(
              value,
              declaration.type(),
              declaration.type().element() instanceof Type.ListOf ? MOST_ENTRIES : MOST_ITEMS);
      String shown =
          text.length() > MOST_CHARACTERS ? text.substring(0, MOST_CHARACTERS) + " ..." : text;
      return new HoverText(
          mention.span(), List.of(Names.write(declaration.name()) + " = " + shown), prose);
    }
    Set<Term> terms = new TreeSet<>(Comparator.comparingInt(Term::id));
    GroundModel.Selection selection = ground.selections().get(mention.span());
    (selection == null || selection.entries().isEmpty() ? List.of(value) : selection.entries())
        .forEach(entry -> entry.forEachTerm(terms::add));
    if (analysis.isRefuted()) {
      prose.add(
          "The model has no solution. These are the bounds that reduction had reached when it found that out.");
    } else if (analysis.hasBadInput()) {
      prose.add("Statements with errors are left out of these bounds.");
    } else if (!reduction.complete()) {
      prose.add("Reduction stopped before its end, so these bounds may not be the tightest.");
    }
    boolean single = terms.size() == 1 && (selection != null || declaration.axes().isEmpty());
    return new HoverText(
        extentOf(mention),
        single ? variable(terms.iterator().next()) : summary(declaration, terms, selection),
        prose);
  }

  private List<String> variable(Term term) {
    Place.OfVariable place = ground.placeOf(term).orElseThrow();
    Bounds bounds = reduction.bounds();
    List<BoundsText.Facet> reduced = BoundsText.facets(term, place.type(), bounds);
    List<BoundsText.Facet> declared = BoundsText.declared(term, place.type());
    String value =
        bounds.isFixed(term) && !analysis.isRefuted() ? " = " + reduced.get(0).value() : "";
    List<String> lines =
        new ArrayList<>(
            List.of(
                TermText.name(place)
                    + (value.isEmpty() ? ": " + place.type().singular().replace("`", "") : value)));
    int width =
        reduced.stream()
            .mapToInt(facet -> facet.toString().length())
            .filter(length -> length <= MOST_ITEMS)
            .max()
            .orElse(0);
    for (int i = 0; i < reduced.size(); i++) {
      String facet = reduced.get(i).toString();
      lines.add(
          facet
              + " ".repeat(Math.max(0, width - facet.length()) + 2)
              + "(declared "
              + declared.get(i).value()
              + ")");
    }
    return lines;
  }

  /** Counts first; then some entries, those that reduction narrowed before the others. */
  private List<String> summary(
      Declaration declaration, Set<Term> terms, GroundModel.@Nullable Selection selection) {
    Bounds bounds = reduction.bounds();
    List<Term> narrowed = terms.stream().filter(bounds::isNarrowed).toList();
    long fixed = terms.stream().filter(bounds::isFixed).count();
    long partly = narrowed.stream().filter(term -> !bounds.isFixed(term)).count();
    Type type = declaration.type().leaf();
    String name =
        selection == null
            ? Names.write(declaration.name())
            : Names.printable(selection.whole().text().replaceAll("\\s+", " "));
    List<String> lines = new ArrayList<>();
    lines.add(
        name
            + ": "
            + Words.count(terms.size(), type.singular().replaceFirst("^an? ", ""), type.plural())
                .replace("`", ""));
    lines.add(
        Words.number(fixed)
            + " fixed, "
            + Words.number(partly)
            + " narrowed, "
            + Words.number(terms.size() - fixed - partly)
            + " as declared");
    Stream.concat(narrowed.stream(), terms.stream())
        .distinct()
        .limit(MOST_ENTRIES)
        .forEach(
            term ->
                lines.add(
                    BoundsText.line(
                        term, ground.placeOf(term).orElseThrow(), bounds, MOST_ENTRIES)));
    if (terms.size() > MOST_ENTRIES) {
      lines.add("and " + Words.number(terms.size() - MOST_ENTRIES) + " more");
    }
    return lines;
  }
}
