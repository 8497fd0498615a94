package org.setm.dsl.ground;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.setm.dsl.program.Expr;
import org.setm.dsl.program.Form;
import org.setm.dsl.program.Type;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Span;
import org.setm.dsl.source.Words;
import org.setm.engine.base.IntSet;
import org.setm.engine.base.Saturating;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.SetTerm;

/** {@code placed} and {@code canonical}. */
final class TilingConstraints {
  private static final long MOST_CELLS = 100_000;
  private static final long LARGEST_COORDINATE = 1_000_000_000;

  private final Context context;

  /** The placements of each shape in each box. Many pieces may have one shape. */
  private final Map<List<Value>, List<IntSet>> known = new HashMap<>();

  TilingConstraints(Context context) {
    this.context = context;
  }

  BoolTerm placed(Form.Apply call, List<Value> arguments) {
    Span span = call.operands().get(1).span();
    List<Long> sides = sides(arguments.get(2), call.operands().get(2).span());
    List<IntSet> placements =
        known.computeIfAbsent(
            arguments.subList(1, 3),
            key ->
                new Box(inSpace(sides, 1))
                    .placements(
                        shape(arguments.get(1), span), () -> context.limits.countEntry(span)));
    SetTerm piece = context.set(arguments.get(0));
    BoolTerm condition = context.terms.sets().oneOf(piece, placements);
    context.placements.add(new GroundModel.Placement(condition, piece, sides));
    return condition;
  }

  BoolTerm canonical(Form.Apply call, List<Value> arguments) {
    Span list = call.operands().get(0).span();
    List<SetTerm> pieces =
        Entries.of(arguments.get(0), list, context).inOrder(list, "`canonical`").stream()
            .map(context::set)
            .toList();
    Expr written = call.operands().get(1);
    List<Value> shapes = List.of(arguments.get(1));
    for (Type type = written.type();
        type.element().element() instanceof Type.ListOf || type == written.type();
        type = type.element()) {
      shapes =
          shapes.stream()
              .flatMap(
                  one -> Context.positional(one, written.span(), "`canonical`").entries().stream())
              .toList();
    }
    if (shapes.size() != pieces.size()) {
      throw new ProblemException(
          Code.TYPE,
          written.span(),
          "`canonical` has "
              + Words.count(pieces.size(), "piece", "pieces")
              + ", but "
              + written.span().quoted()
              + " has "
              + Words.count(shapes.size(), "shape", "shapes"));
    }
    Box box = new Box(inSpace(sides(arguments.get(2), call.operands().get(2).span()), 1));
    return context
        .terms
        .sets()
        .least(
            pieces,
            box.symmetries(shapes.stream().map(one -> shape(one, written.span())).toList()));
  }

  private static List<Long> sides(Value box, Span span) {
    List<Long> sides = numbers(box, span, "a box has 2 or 3 side lengths");
    if (sides.stream().anyMatch(side -> side < 1)) {
      throw new ProblemException(
          Code.TYPE,
          span,
          "the sides of a box are at least 1, but " + span.quoted() + " is " + sides);
    }
    if (sides.stream().reduce(1L, Saturating::multiply) > MOST_CELLS) {
      throw new ProblemException(
          Code.TOO_LARGE, span, "a box has at most " + Words.number(MOST_CELLS) + " cells");
    }
    return sides;
  }

  private static List<List<Long>> shape(Value shape, Span span) {
    Set<List<Long>> cells = new LinkedHashSet<>();
    for (Value cell : Context.positional(shape, span, "a shape").entries()) {
      List<Long> point = numbers(cell, span, "each cell of a shape has 2 or 3 coordinates");
      if (point.stream().anyMatch(one -> one < -LARGEST_COORDINATE || one > LARGEST_COORDINATE)) {
        throw new ProblemException(
            Code.TOO_LARGE,
            span,
            "a coordinate is at most "
                + Words.number(LARGEST_COORDINATE)
                + " from zero, but the shape has the cell "
                + point);
      } else if (!cells.add(inSpace(point, 0))) {
        throw new ProblemException(
            Code.TYPE, span, "a shape in " + span.quoted() + " has the cell " + point + " twice");
      }
    }
    if (cells.isEmpty()) {
      throw new ProblemException(
          Code.TYPE,
          span,
          "a shape has at least one cell, but one in " + span.quoted() + " has none");
    }
    return List.copyOf(cells);
  }

  private static List<Long> numbers(Value list, Span span, String rule) {
    List<Value> entries = Context.positional(list, span, "a shape or a box").entries();
    if (!entries.stream().allMatch(Value.Whole.class::isInstance)) {
      throw new ProblemException(
          Code.NOT_CONSTANT,
          span,
          "shapes and boxes must be constant, but " + span.quoted() + " depends on a variable");
    } else if (entries.size() < 2 || entries.size() > 3) {
      throw new ProblemException(
          Code.TYPE,
          span,
          rule + ", but here there " + (entries.size() == 1 ? "is 1" : "are " + entries.size()));
    }
    return entries.stream().map(one -> ((Value.Whole) one).value()).toList();
  }

  private static List<Long> inSpace(List<Long> numbers, long third) {
    return numbers.size() == 3 ? numbers : List.of(numbers.get(0), numbers.get(1), third);
  }
}
