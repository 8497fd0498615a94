package org.setm.dsl.ground;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.setm.dsl.parse.Names;
import org.setm.dsl.program.Basic;
import org.setm.dsl.program.Declaration;
import org.setm.dsl.program.Expr;
import org.setm.dsl.program.Form;
import org.setm.dsl.program.Pattern;
import org.setm.dsl.program.Type;
import org.setm.dsl.source.Problems;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.Span;
import org.setm.engine.base.Budget;
import org.setm.engine.base.IntSet;

/** Finds the cells of the data that cases of constraints read, by grounding just those again. */
public final class DataCells {
  /** "`need[10, Early]` is 8". */
  public record Cell(String name, String value, Span span) {}

  private static final int MOST_ITEMS = 6;

  private final Context context;
  private final Declarations declarations;

  public DataCells(Budget budget) {
    context = new Context(budget, Sightings.NONE);
    declarations = new Declarations(context, Map.of(), new Problems());
  }

  /**
   * Those that hold numbers or sets. The parameters with the fewest come first, as those are the
   * limits.
   */
  public List<Cell> readBy(List<Place.OfConstraint> cases) {
    // The first time, parameters are worked out too, and read cells of their own.
    cases.forEach(this::ground);
    Map<Declaration, Set<Cell>> cells = new LinkedHashMap<>();
    context.reads =
        (declaration, indices) ->
            cell(declaration, indices)
                .ifPresent(
                    one ->
                        cells.computeIfAbsent(declaration, key -> new LinkedHashSet<>()).add(one));
    declarations.expander().forget();
    cases.forEach(this::ground);
    context.reads = null;
    return cells.values().stream()
        .sorted(Comparator.comparingInt(Set::size))
        .flatMap(Set::stream)
        .toList();
  }

  private void ground(Place.OfConstraint place) {
    Expander expander = declarations.expander();
    List<Environment> known = Environment.known(place.bindings());
    int depth = 0;
    for (Environment frame = place.bindings(); frame != null; frame = frame.outer()) {
      depth++;
    }
    // A binding that holds variables belongs to the other grounding.
    if (depth > known.size() || place.isObjective()) {
      return;
    }
    new Problems()
        .attempt(
            () ->
                context.definedness.isolate(
                    () -> {
                      Expr body = place.statement().body();
                      while (place.bindings() != null
                          && body.form() instanceof Form.Quantified all
                          && all.universal()
                          && all.loops().stream().allMatch(loop -> isBound(loop, known))) {
                        all.loops().stream()
                            .filter(loop -> loop.source().form() instanceof Form.Index)
                            .forEach(loop -> expander.value(loop.source(), place.bindings()));
                        body = all.body();
                      }
                      return expander.value(body, place.bindings());
                    }));
  }

  private static boolean isBound(Form.Loop loop, List<Environment> known) {
    return loop.patterns().stream().allMatch(pattern -> isBound(pattern, known));
  }

  private static boolean isBound(Pattern pattern, List<Environment> known) {
    return pattern instanceof Pattern.Name name
        ? known.stream().anyMatch(frame -> frame.binding() == name.binding())
        : ((Pattern.Parts) pattern).parts().stream().allMatch(part -> isBound(part, known));
  }

  private Optional<Cell> cell(Declaration declaration, List<Value> indices) {
    if (!(declaration.body() instanceof Declaration.Constant constant)) {
      return Optional.empty();
    }
    Expr written = constant.value();
    Value value = declarations.valueOf(declaration).orElseThrow();
    Type type = declaration.type();
    List<String> labels = new ArrayList<>();
    for (Value index : indices) {
      if (!(index instanceof Value.Whole key)
          || !(value instanceof Value.Array array)
          || !(written.form() instanceof Form.Items items)
          || !(type instanceof Type.ListOf list)) {
        return Optional.empty();
      }
      IntSet keys = items.labelled() ? items.indices() : array.indices();
      if (!keys.contains(key.value())
          || !array.indices().contains(key.value())
          || keys.size() != items.items().size()) {
        return Optional.empty();
      }
      written = items.items().get((int) keys.inter(IntSet.atMost(key.value())).size() - 1);
      value = array.at(key.value());
      labels.add(ValueText.element(key.value(), list.index()));
      type = list.element();
    }
    Source source = written.span().source();
    boolean isAmount =
        type == Basic.INT || type == Basic.RATIONAL || (type.isSet() && !indices.isEmpty());
    return isAmount && source.path() != null && source != declaration.heading().span().source()
        ? Optional.of(
            new Cell(
                Names.write(declaration.name())
                    + (labels.isEmpty() ? "" : "[" + String.join(", ", labels) + "]"),
                ValueText.of(value, type, MOST_ITEMS),
                written.span()))
        : Optional.empty();
  }
}
