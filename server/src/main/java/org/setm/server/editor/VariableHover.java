package org.setm.server.editor;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.setm.dsl.analysis.Findings;
import org.setm.dsl.ground.GroundModel;
import org.setm.dsl.ground.Place;
import org.setm.dsl.program.Type;
import org.setm.dsl.report.BoundsText;
import org.setm.dsl.report.EntryGroups;
import org.setm.dsl.report.ReasonText;
import org.setm.dsl.report.Sentence;
import org.setm.dsl.report.SolvedForms;
import org.setm.dsl.report.TermText;
import org.setm.dsl.source.Span;
import org.setm.dsl.source.Words;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Term;
import org.setm.engine.model.Variable;
import org.setm.engine.reduce.Bounds;
import org.setm.engine.reduce.Reduction;

/** A variable's bounds and the reasons for them, or a summary of many variables. */
public final class VariableHover {
  private static final int MOST_ALIGNED = 40;
  private static final int MOST_ENTRIES = 10;
  private static final int MOST_BLOCKS = 4;
  private static final int MOST_UNNARROWED = 3;

  private final Findings findings;
  private final GroundModel ground;
  private final Bounds bounds;
  private final SolvedForms forms;

  /** For findings that have a reduction. */
  public VariableHover(Findings findings) {
    this.findings = findings;
    ground = requireNonNull(findings.analysis().ground());
    bounds = findings.bounds();
    forms = new SolvedForms(ground, requireNonNull(findings.analysis().reduction()).bounds());
  }

  public HoverText one(Term term, Span span, int mostReasons) {
    Variable variable = ground.variableOf(term).orElseThrow();
    List<Sentence> reasons =
        ReasonText.of(
            term, ground, requireNonNull(findings.analysis().reduction()), bounds, mostReasons);
    boolean exact = findings.isExact(variable) && !bounds.isFixed(term);
    List<String> prose =
        !exact
            ? List.of()
            : List.of(
                !(term instanceof IntTerm || term instanceof BoolTerm)
                    ? "Search shows that no bound can be tighter."
                    : "Search shows that some solution takes each of these values.");
    return new HoverText(span, facts(term, (Place.OfVariable) variable.origin()), reasons, prose);
  }

  private List<String> facts(Term term, Place.OfVariable place) {
    List<BoundsText.Facet> reduced = BoundsText.facets(term, place.type(), bounds);
    List<BoundsText.Facet> declared = BoundsText.declared(term, place.type());
    boolean settled = bounds.isFixed(term) && !findings.analysis().isRefuted();
    List<String> lines = new ArrayList<>();
    lines.add(
        TermText.name(place)
            + (settled
                ? " = " + reduced.get(0).value()
                : ": " + place.type().singular().replace("`", "")));
    forms
        .of(term, MOST_ENTRIES)
        .filter(form -> !settled)
        .ifPresent(form -> lines.add(TermText.name(place) + " = " + form));
    int width =
        reduced.stream()
            .mapToInt(facet -> facet.toString().length())
            .filter(length -> length <= MOST_ALIGNED)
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

  /**
   * Counts first; then the entries in groups of equal ones, the most narrowed first, and the
   * reasons for one of each group.
   */
  HoverText many(String name, Type type, Collection<Term> terms, Span span, int mostReasons) {
    Reduction reduction = requireNonNull(findings.analysis().reduction());
    List<Term> narrowed = terms.stream().filter(bounds::isNarrowed).toList();
    long fixed = terms.stream().filter(bounds::isFixed).count();
    long partly = narrowed.stream().filter(term -> !bounds.isFixed(term)).count();
    long searched =
        findings.survey() == null
            ? 0
            : narrowed.stream()
                .filter(term -> !bounds.beyond(reduction.bounds(), term).isEmpty())
                .count();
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
            + " as declared"
            + (searched == 0 ? "" : "; search tightened " + Words.number(searched)));
    List<EntryGroups.Group> groups =
        EntryGroups.of(
            narrowed,
            ground,
            bounds,
            term -> BoundsText.change(term, type, bounds, MOST_ENTRIES) + form(term));
    list(groups, MOST_ENTRIES, "narrowed", lines);
    List<EntryGroups.Group> others =
        EntryGroups.of(
            terms.stream().filter(term -> !bounds.isNarrowed(term)).toList(),
            ground,
            bounds,
            term -> BoundsText.predicate(term, type, bounds, MOST_ENTRIES) + form(term));
    if (others.size() == 1 && others.get(0).terms().size() > MOST_BLOCKS) {
      lines.add(
          (narrowed.isEmpty()
                  ? "each"
                  : "the other " + Words.number(terms.size() - narrowed.size()))
              + others.get(0).predicate());
    } else {
      list(others, Math.max(MOST_UNNARROWED, MOST_ENTRIES - groups.size()), "as declared", lines);
    }
    List<Term> explained =
        Stream.concat(groups.stream().map(group -> group.terms().get(0)), narrowed.stream())
            .distinct()
            .limit(MOST_ENTRIES)
            .toList();
    return new HoverText(
        span,
        lines,
        ReasonText.ofMany(explained, ground, reduction, bounds, mostReasons),
        List.of());
  }

  private String form(Term term) {
    return forms.of(term, MOST_ENTRIES).map(form -> ", and equals " + form).orElse("");
  }

  private static void list(
      List<EntryGroups.Group> groups, int most, String kind, List<String> lines) {
    groups.stream().limit(most).forEach(group -> lines.add(group.line(MOST_BLOCKS)));
    long more = groups.stream().skip(most).mapToLong(group -> group.terms().size()).sum();
    if (more > 0) {
      lines.add("and " + Words.number(more) + " more " + kind);
    }
  }
}
