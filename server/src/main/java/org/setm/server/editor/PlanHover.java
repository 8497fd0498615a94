package org.setm.server.editor;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.setm.dsl.ground.GroundModel;
import org.setm.dsl.ground.Regrounding;
import org.setm.dsl.ground.Sightings;
import org.setm.dsl.ground.Value;
import org.setm.dsl.ground.ValueText;
import org.setm.dsl.parse.Names;
import org.setm.dsl.program.Basic;
import org.setm.dsl.program.Declaration;
import org.setm.dsl.program.Form;
import org.setm.dsl.program.Symbol;
import org.setm.dsl.program.Symbols;
import org.setm.dsl.program.Type;
import org.setm.dsl.report.Solutions;
import org.setm.dsl.report.TermText;
import org.setm.dsl.source.Span;
import org.setm.dsl.source.Words;
import org.setm.engine.base.Budget;
import org.setm.engine.base.StoppedException;
import org.setm.engine.model.Term;

/** The value in the plan of the variable, definition or goal that the cursor is on. */
public final class PlanHover {
  private static final int MOST_LINES = 40;
  private static final int MOST_ITEMS = 40;
  private static final int MOST_ARGUMENT_ITEMS = 6;
  private static final int SHORT_LINE = 100;
  private static final int LONGEST_LINE = 600;

  /** Definitions are grounded again, as the model keeps no record of where they have a value. */
  private static final double GROUNDING_SECONDS = 1;

  private final ShownPlan plan;
  private final GroundModel ground;

  private PlanHover(ShownPlan plan) {
    this.plan = plan;
    ground = plan.solution().names().ground();
  }

  public static Optional<HoverText> at(ShownPlan plan, int offset) {
    return GoalHints.at(plan, offset)
        .or(() -> plan.program().symbols().occurrenceAt(offset).flatMap(new PlanHover(plan)::of));
  }

  private Optional<HoverText> of(Symbols.Occurrence name) {
    Symbol symbol = name.symbol();
    List<String> lines =
        symbol == null
            ? List.of()
            : switch (symbol.kind()) {
              case VARIABLE -> variable(symbol, name.span());
              case DEF, SHOW -> definition(symbol, name.span());
              default -> List.of();
            };
    if (lines.isEmpty()) {
      return Optional.empty();
    }
    List<String> facts =
        lines.size() == 1
            ? List.of("in the plan: " + lines.get(0))
            : Stream.concat(Stream.of("in the plan:"), lines.stream().map(line -> "  " + line))
                .toList();
    return Optional.of(new HoverText(name.span(), facts, List.of(), List.of()));
  }

  /** Where it is indexed, only the entries that this reaches. */
  private List<String> variable(Symbol symbol, Span mention) {
    Declaration declaration =
        ground.values().keySet().stream()
            .filter(one -> one.isVariable() && one.name().equals(symbol.name()))
            .findFirst()
            .orElse(null);
    if (declaration == null) {
      return List.of();
    }
    Value whole = requireNonNull(ground.values().get(declaration));
    Set<Term> reached =
        termsOf(
            Optional.ofNullable(ground.selections().get(mention))
                .map(GroundModel.Selection::entries)
                .orElse(Set.of()));
    if (reached.isEmpty() || reached.size() == termsOf(Set.of(whole)).size()) {
      return rows(Names.write(symbol.name()), declaration.type(), known(whole));
    }
    return counted(
        reached.stream()
            .limit(MOST_LINES)
            .flatMap(term -> ground.variableOf(term).stream())
            .map(one -> Solutions.entryOf(one, plan.solution().values(), TermText::name))
            .map(entry -> equation(entry.name(), entry.type(), requireNonNull(entry.value())))
            .toList(),
        reached.size(),
        true);
  }

  private static Set<Term> termsOf(Set<Value> values) {
    Set<Term> terms = new TreeSet<>(Comparator.comparingInt(Term::id));
    values.forEach(value -> value.forEachTerm(terms::add));
    return terms;
  }

  /** For the arguments that this use gives it, or else for all that the model gives it. */
  private List<String> definition(Symbol symbol, Span mention) {
    List<Sightings.Call> calls = callsOf(symbol, mention);
    Regrounding again = new Regrounding(ground, Budget.ofSeconds(GROUNDING_SECONDS));
    List<Sightings.Call> shown = new ArrayList<>();
    List<Value> results = new ArrayList<>();
    try {
      for (Sightings.Call call : calls.subList(0, Math.min(calls.size(), MOST_LINES))) {
        again
            .resultOf(call)
            .ifPresent(
                result -> {
                  shown.add(call);
                  results.add(
                      new Value.Tuple(
                          List.of(
                              new Value.Tuple(call.arguments()),
                              new Value.Truth(result.defined()),
                              result.value())));
                });
      }
    } catch (StoppedException stopped) {
      // Those that are done are shown, and the rest are counted.
    }
    // One evaluation serves them all.
    List<Value> known = ((Value.Tuple) known(new Value.Tuple(results))).fields();
    Set<String> lines = new LinkedHashSet<>();
    for (int i = 0; i < shown.size(); i++) {
      List<Value> parts = ((Value.Tuple) known.get(i)).fields();
      Form.Instance definition = shown.get(i).definition();
      String name = Names.write(symbol.name()) + arguments(definition, (Value.Tuple) parts.get(0));
      Type type = definition.body().type();
      if (!((Value.Truth) parts.get(1)).term().isTrue()) {
        lines.add(name + " has no value");
      } else if (calls.size() == 1) {
        lines.addAll(rows(name, type, parts.get(2)));
      } else {
        lines.add(equation(name, type, parts.get(2)));
      }
    }
    return counted(
        List.copyOf(lines),
        lines.size() + calls.size() - shown.size(),
        calls.size() < Sightings.MOST_VALUES);
  }

  private List<Sightings.Call> callsOf(Symbol symbol, Span mention) {
    if (symbol.parameters().isEmpty()) {
      return plan.program().definitions().stream()
          .filter(definition -> symbol.span().encloses(definition.body().span()))
          .map(definition -> new Sightings.Call(definition, List.of()))
          .toList();
    }
    List<Sightings.Call> here =
        ground
            .sightings()
            .callsOf(
                symbol.span(), site -> site.encloses(mention) && site.start() == mention.start());
    return here.isEmpty() ? ground.sightings().callsOf(symbol.span(), site -> true) : here;
  }

  private static String arguments(Form.Instance definition, Value.Tuple values) {
    StringJoiner text = new StringJoiner(", ", "(", ")").setEmptyValue("");
    for (int i = 0; i < values.fields().size(); i++) {
      Type type = definition.parameters().get(i).type();
      text.add(ValueText.of(values.fields().get(i), type, MOST_ARGUMENT_ITEMS));
    }
    return text.toString();
  }

  private Value known(Value value) {
    return Solutions.valueIn(value, plan.solution().values());
  }

  /** A long array has a line for each of its first indices, unless it is a plain list. */
  private static List<String> rows(String name, Type type, Value value) {
    if (!(value instanceof Value.Array array && type instanceof Type.ListOf list)
        || (list.index() == Basic.INT && list.element().isNumber())) {
      return List.of(equation(name, type, value));
    }
    long[] indices = array.indices().toArray();
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < Math.min(indices.length, MOST_LINES); i++) {
      String entry = name + "[" + ValueText.element(indices[i], list.index()) + "]";
      lines.add(equation(entry, list.element(), array.entries().get(i)));
    }
    boolean isShort =
        indices.length <= MOST_ITEMS && equation(name, type, value).length() <= SHORT_LINE;
    return isShort ? List.of(equation(name, type, value)) : counted(lines, indices.length, true);
  }

  private static String equation(String name, Type type, Value value) {
    String line = name + " = " + ValueText.of(value, type, MOST_ITEMS);
    return Span.ofText(name, line).shortened(LONGEST_LINE);
  }

  private static List<String> counted(List<String> lines, int all, boolean isExact) {
    if (lines.isEmpty() || all <= lines.size()) {
      return lines;
    }
    String rest =
        "and " + (isExact ? "" : "at least ") + Words.number(all - lines.size()) + " more";
    return Stream.concat(lines.stream(), Stream.of(rest)).toList();
  }
}
