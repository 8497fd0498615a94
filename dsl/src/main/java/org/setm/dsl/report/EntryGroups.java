package org.setm.dsl.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import org.setm.dsl.ground.GroundModel;
import org.setm.dsl.ground.Place;
import org.setm.dsl.ground.ValueText;
import org.setm.dsl.parse.Names;
import org.setm.dsl.program.Basic;
import org.setm.dsl.program.Type;
import org.setm.dsl.source.Words;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Term;
import org.setm.engine.reduce.Bounds;

/** Puts together the entries of an array of which the same is known. */
public final class EntryGroups {
  private static final int MOST_INDICES = 8;

  /** {@code predicate} follows the names, as in " = Off". */
  public record Group(List<Term> terms, List<Place.OfVariable> places, String predicate) {
    /** "rota[N01, 8..11], rota[N07, 2] and 12 more = Off". */
    public String line(int mostBlocks) {
      List<List<IntSet>> blocks = blocks(places);
      List<List<IntSet>> shown = blocks.subList(0, Math.min(mostBlocks, blocks.size()));
      long more = places.size() - shown.stream().mapToLong(EntryGroups::size).sum();
      return String.join(", ", shown.stream().map(block -> text(block, places.get(0))).toList())
          + (more > 0 ? " and " + Words.number(more) + " more" : "")
          + predicate;
    }
  }

  private EntryGroups() {}

  /**
   * Those that are narrowed most come first.
   *
   * @param brief what to say of an entry, which may be cut short
   */
  public static List<Group> of(
      Collection<Term> terms, GroundModel ground, Bounds bounds, Function<Term, String> brief) {
    Map<List<Object>, Group> groups = new LinkedHashMap<>();
    for (Term term : terms) {
      String predicate = brief.apply(term);
      Object whole =
          term instanceof SetTerm set
              ? bounds.of(set)
              : term instanceof IntTerm number ? bounds.domain(number) : predicate;
      Group group =
          groups.computeIfAbsent(
              List.of(predicate, whole),
              key -> new Group(new ArrayList<>(), new ArrayList<>(), predicate));
      group.terms.add(term);
      group.places.add(ground.placeOf(term).orElseThrow());
    }
    return groups.values().stream()
        .sorted(Comparator.comparingDouble(group -> shareLeft(group.terms.get(0), bounds)))
        .toList();
  }

  private static List<List<IntSet>> blocks(List<Place.OfVariable> places) {
    return Blocks.of(
        places.stream()
            .map(place -> place.indices().stream().map(index -> IntSet.of(index)).toList())
            .toList());
  }

  private static long size(List<IntSet> block) {
    return block.stream().mapToLong(IntSet::size).reduce(1, Math::multiplyExact);
  }

  private static String text(List<IntSet> block, Place.OfVariable any) {
    String base = Names.write(any.declaration().name());
    StringJoiner text = new StringJoiner(", ", base + "[", "]").setEmptyValue(base);
    for (int axis = 0; axis < block.size(); axis++) {
      IntSet indices = block.get(axis);
      Type type = any.indexType(axis);
      String first = ValueText.element(indices.min(), type);
      boolean isRun = indices.rangeCount() == 1 && (type == Basic.INT || indices.size() > 2);
      text.add(
          indices.isSingleton()
              ? first
              : isRun
                  ? first + ".." + ValueText.element(indices.max(), type)
                  : BoundsText.values(indices, indices, type, MOST_INDICES));
    }
    return text.toString();
  }

  /** How much of what was declared is still open. */
  private static double shareLeft(Term term, Bounds bounds) {
    if (bounds.isFixed(term)) {
      return 0;
    } else if (term instanceof SetTerm set) {
      return (double) (bounds.upper(set).size() - bounds.lower(set).size()) / set.extent().size();
    }
    return term instanceof IntTerm number
        ? (double) bounds.domain(number).size() / number.extent().size()
        : 1;
  }
}
