package org.setm.dsl.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.ground.DataCells;
import org.setm.dsl.ground.Place;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.Span;
import org.setm.dsl.source.Words;
import org.setm.engine.base.Budget;
import org.setm.engine.count.Row;
import org.setm.engine.count.Shortage;
import org.setm.engine.reduce.Reduction;
import org.setm.engine.reduce.Step;

/**
 * A shortage in the model's names: both totals, by statement.
 *
 * @param given the other constraints that it rests on, by statement
 */
public record ShortageReport(
    Shortage shortage, List<Share> demands, List<Share> capacities, List<Share> given) {
  private static final int MOST_ADDED = 4;
  private static final int MOST_NAMED = 3;
  private static final int MOST_BLOCKS = 6;
  private static final int MOST_CELLS = 20;

  /** What one statement has to do with it. */
  public record Share(List<Place> places, List<Shortage.Part> parts, List<DataCells.Cell> cells) {
    public Span span() {
      return places.get(0).span();
    }

    public long total() {
      return parts.stream().mapToLong(Shortage.Part::total).sum();
    }

    public List<Place.OfConstraint> cases() {
      return places.stream()
          .filter(Place.OfConstraint.class::isInstance)
          .map(Place.OfConstraint.class::cast)
          .toList();
    }

    /** Its label, or the name that it declares. */
    public @Nullable String label() {
      return places.get(0) instanceof Place.OfConstraint constraint
          ? constraint.statement().label()
          : ((Place.OfVariable) places.get(0)).declaration().name();
    }

    String name() {
      return places.get(0) instanceof Place.OfConstraint constraint
          ? CoreReport.name(constraint.statement())
          : (parts.get(0).source().kind() == Row.Kind.STATED ? "the size of `" : "`")
              + label()
              + "`";
    }

    /** " (2 for each of 28 `d`)". */
    String detail() {
      List<Long> amounts = parts.stream().map(Shortage.Part::total).toList();
      long times = parts.get(0).times();
      boolean isEven = parts.stream().allMatch(one -> one.times() == times);
      if (isEven) {
        amounts = parts.stream().map(Shortage.Part::limit).toList();
      }
      long least = Collections.min(amounts);
      long most = Collections.max(amounts);
      List<String> phrases = new ArrayList<>();
      if (parts.size() > 1 || times > 1) {
        phrases.add(
            (least < most && parts.size() <= MOST_ADDED) || parts.size() == 1
                ? amounts.stream().map(Words::number).collect(Collectors.joining(" + "))
                : Words.number(least)
                    + (least < most ? " to " + Words.number(most) : "")
                    + " for each of "
                    + Words.number(parts.size())
                    + " "
                    + units());
      }
      if (!isEven || times > 1) {
        phrases.add(isEven ? "times " + Words.number(times) : "by weight");
      }
      List<String> shared = cases().isEmpty() ? List.of() : Cases.shared(cases());
      if (!shared.isEmpty()) {
        phrases.add("when " + String.join(", ", shared));
      }
      return phrases.isEmpty() ? "" : " (" + String.join(", ", phrases) + ")";
    }

    private String units() {
      Row.Kind kind = parts.get(0).source().kind();
      if (kind == Row.Kind.ELEMENT || kind == Row.Kind.VALUE) {
        return kind == Row.Kind.ELEMENT ? "elements" : "values";
      } else if (cases().isEmpty()) {
        return kind == Row.Kind.CHOICE ? "entries" : "sets";
      }
      List<String> names = Cases.varying(cases());
      return names.size() == 1 && places.size() == parts.size()
          ? "`" + names.get(0) + "`"
          : "cases";
    }
  }

  /** Nothing, unless the reduction ended in a shortage. */
  public static Optional<ShortageReport> of(Reduction reduction) {
    return reduction.shortage().map(shortage -> of(shortage, reduction));
  }

  private static ShortageReport of(Shortage shortage, Reduction reduction) {
    DataCells data = new DataCells(Budget.unlimited());
    Set<Object> counted = new HashSet<>();
    Stream.concat(shortage.demands().stream(), shortage.capacities().stream())
        .forEach(part -> counted.add(part.source().origin().group()));
    Map<Span, Set<Place>> others = new TreeMap<>(Span.BY_START);
    for (Step step : reduction.trail().causes(requireNonNull(reduction.conflict()))) {
      if (step.reason().origin() instanceof Place.OfConstraint place
          && !counted.contains(place.group())) {
        others.computeIfAbsent(place.span(), span -> new LinkedHashSet<>()).add(place);
      }
    }
    return new ShortageReport(
        shortage,
        shares(shortage.demands(), data),
        shares(shortage.capacities(), data),
        others.values().stream()
            .map(places -> share(List.copyOf(places), List.of(), data))
            .toList());
  }

  /** "`cover` needs at least 56 (…), but `limit` allows at most 50 (…), which is 6 too few". */
  public String message() {
    if (!shortage.hasSides()) {
      return names(given)
          + " cannot hold: added up, the comparisons are "
          + Words.number(shortage.needed() - shortage.allowed())
          + " short at best";
    }
    return side(demands, "needs at least", shortage.taken(), "forced already", shortage.needed())
        + ", but "
        + side(
            capacities,
            "allows at most",
            shortage.open(),
            capacities.isEmpty() ? "possible" : "possible otherwise",
            shortage.allowed())
        + (given.isEmpty() ? "" : ", given " + names(given))
        + ": that is "
        + Words.number(shortage.needed() - shortage.allowed())
        + " short";
  }

  /** The error on the first statement. */
  public Problem problem() {
    return problems().get(0);
  }

  /** An error on each constraint that is counted, or else on the first declaration. */
  public List<Problem> problems() {
    List<Share> counted = Stream.concat(demands.stream(), capacities.stream()).toList();
    Map<Span, Share> underlined = new LinkedHashMap<>();
    counted.stream()
        .filter(one -> !one.cases().isEmpty())
        .forEach(one -> underlined.putIfAbsent(one.span(), one));
    if (underlined.isEmpty()) {
      Share first = Stream.concat(given.stream(), counted.stream()).findFirst().orElseThrow();
      underlined.put(first.span(), first);
    }
    String message = message();
    List<Problem> problems = new ArrayList<>();
    for (Share share : underlined.values()) {
      Problem problem = new Problem(Code.EMPTY_BOUND, share.span(), message, notes(share));
      problems.add(
          share.cases().isEmpty()
              ? problem
              : problem.offering(CoreReport.commentOut(share.cases().get(0).statement())));
    }
    return problems.stream().limit(MOST_CELLS).toList();
  }

  public List<Share> shares() {
    return Stream.of(demands, capacities, given).flatMap(List::stream).toList();
  }

  private List<Problem.Note> notes(Share own) {
    List<Problem.Note> notes = new ArrayList<>();
    for (Share share : shares().stream().limit(MOST_CELLS).toList()) {
      if (share != own || share.cases().size() > 1) {
        String role =
            demands.contains(share)
                ? " needs " + Words.number(share.total())
                : capacities.contains(share)
                    ? " allows " + Words.number(share.total())
                    : " has a part in the conflict";
        notes.add(
            new Problem.Note(
                share.span(), share.name() + role + Cases.when(share.cases(), MOST_BLOCKS)));
      }
    }
    for (Share share : shares().stream().limit(MOST_ADDED).toList()) {
      List<DataCells.Cell> cells = share.cells();
      for (int i = 0; i < Math.min(MOST_CELLS, cells.size()); i++) {
        DataCells.Cell cell = cells.get(i);
        int more = i == MOST_CELLS - 1 ? cells.size() - MOST_CELLS : 0;
        notes.add(
            new Problem.Note(
                cell.span(),
                "`"
                    + cell.name()
                    + "` is "
                    + cell.value()
                    + (more > 0
                        ? "; "
                            + share.name()
                            + " reads "
                            + Words.count(more, "more cell", "more cells")
                        : "")));
      }
    }
    return notes;
  }

  private static String side(
      List<Share> shares, String verb, long more, String others, long total) {
    List<String> phrases = new ArrayList<>();
    if (shares.size() > MOST_NAMED) {
      long sum = shares.stream().mapToLong(Share::total).sum();
      phrases.add(names(shares) + " " + verb.replaceFirst("s ", " ") + " " + Words.number(sum));
    } else {
      shares.forEach(
          one ->
              phrases.add(
                  one.name() + " " + verb + " " + Words.number(one.total()) + one.detail()));
    }
    if (more > 0 || phrases.isEmpty()) {
      phrases.add(
          (phrases.isEmpty() && others.equals("possible") ? "only " : "")
              + Words.number(more)
              + (phrases.isEmpty() ? "" : " more")
              + (more == 1 ? " is " : " are ")
              + others);
    }
    return String.join(" and ", phrases)
        + (phrases.size() > 1 ? ", " + Words.number(total) + " in all" : "");
  }

  private static String names(List<Share> shares) {
    Sentence.Builder out = new Sentence.Builder();
    return out.list(shares.stream().map(Share::name).distinct().toList(), MOST_NAMED, out::say)
        .build(false, List.of())
        .text();
  }

  private static List<Share> shares(List<Shortage.Part> parts, DataCells data) {
    Map<List<Object>, List<Shortage.Part>> byStatement = new LinkedHashMap<>();
    for (Shortage.Part part : parts) {
      byStatement
          .computeIfAbsent(
              List.of(part.source().origin().group(), part.source().kind()),
              key -> new ArrayList<>())
          .add(part);
    }
    List<Share> shares = new ArrayList<>();
    for (List<Shortage.Part> own : byStatement.values()) {
      Set<Place> seen = Collections.newSetFromMap(new IdentityHashMap<>());
      shares.add(
          share(
              own.stream().map(part -> (Place) part.source().origin()).filter(seen::add).toList(),
              own,
              data));
    }
    return shares;
  }

  private static Share share(List<Place> places, List<Shortage.Part> parts, DataCells data) {
    return new Share(places, parts, data.readBy(new Share(places, parts, List.of()).cases()));
  }
}
