package org.setm.dsl.oracle;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The {@code i, j in S, e in L where c} of a quantifier or a comprehension.
 *
 * @param parts the sources and the condition
 * @param inside the scope of the body
 * @param present the bindings for which the body counts, in order
 */
record Generators(
    String text,
    List<Expr> parts,
    Scope inside,
    boolean occupied,
    Function<Bindings, List<Bindings>> present) {

  static Generators draw(Scope scope) {
    Dice dice = scope.dice();
    List<String> names = dice.shuffled(LocalNames.NAMES);
    // A generator may hide a name of the model, too.
    String first = dice.percent(5) ? Declarations.FIRST_VARIABLE : names.get(0);
    Generators drawn =
        new Generators("", List.of(), scope, true, List::of)
            .over(dice.percent(12) ? List.of(first, names.get(1)) : List.of(first));
    if (dice.percent(20)) {
      drawn = drawn.over(List.of(names.get(2)));
    }
    return dice.percent(45) ? drawn.where() : drawn;
  }

  List<Object> collect(Expr body, Bindings at) {
    return present.apply(at).stream().map(body::value).toList();
  }

  boolean positional() {
    return parts.stream()
        .allMatch(
            part -> part.shape().isEmpty() ? part.isConstant() : part.shape().get(0).positional());
  }

  /** Of one value made from all the values of {@code body}. */
  Dependence dependenceOfWhole(Expr body) {
    return body.isOpen() && !occupied ? Dependence.UNCLEAR : Dependence.ofBody(body, parts);
  }

  private Generators over(List<String> names) {
    Dice dice = inside.dice();
    Expr source = source();
    boolean isSet = source.shape().isEmpty();
    Kind kind = isSet ? source.kind().element() : source.kind();
    List<Dimension> shape = isSet ? List.of() : source.shape().subList(1, source.shape().size());
    Scope next = inside;
    for (String name : names) {
      next = next.with(Expr.named(name, kind, shape, source.dependence()));
    }
    if (source.isConstant()) {
      next = next.reachedBy(bind(names, source, inside.reached()));
    }
    boolean filled =
        source.isConstant()
            ? inside.always(at -> !Values.items(source.value(at)).isEmpty())
            : isSet ? source.isOpen() : source.shape().get(0).occupied();
    String own = String.join(", ", names) + " " + Phrase.spell(dice, "in") + " " + source.text();
    return new Generators(
        text.isEmpty() ? own : text + ", " + own,
        with(source),
        next,
        occupied && filled,
        at -> bind(names, source, present.apply(at)));
  }

  private Expr source() {
    Dice dice = inside.dice();
    Scope scope = inside.withDepth(Math.min(inside.depth(), dice.between(0, 2)));
    Kind set = Kind.anyElement(dice).set();
    if (dice.percent(30)) {
      return scope.array(dice.percent(50) ? Kind.INT : Kind.any(dice));
    }
    return dice.percent(15) ? Sets.range(scope, set) : scope.any(set);
  }

  private Generators where() {
    Expr condition = inside.withDepth(Math.max(1, inside.depth() - 1)).guard();
    boolean lets = condition.isConstant() ? inside.always(condition::holds) : condition.isOpen();
    return new Generators(
        text + " where " + condition.text(),
        with(condition),
        inside.when(condition, true),
        occupied && lets,
        at -> present.apply(at).stream().filter(condition::holds).toList());
  }

  private List<Expr> with(Expr part) {
    return Stream.concat(parts.stream(), Stream.of(part)).toList();
  }

  private static List<Bindings> bind(List<String> names, Expr source, List<Bindings> outer) {
    List<Bindings> all = new ArrayList<>();
    for (Bindings at : outer) {
      List<?> items = Values.items(source.value(at));
      List<Bindings> bound = List.of(at);
      for (String name : names) {
        bound =
            bound.stream().flatMap(b -> items.stream().map(item -> b.with(name, item))).toList();
      }
      all.addAll(bound);
    }
    return all;
  }
}
