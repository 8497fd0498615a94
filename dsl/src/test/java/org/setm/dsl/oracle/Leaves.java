package org.setm.dsl.oracle;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** Names and literals. */
final class Leaves {
  private static final List<String> DECIMALS =
      List.of("0.5", "2.5", "1.0", "0.1", "0.25", "-1.5", "0.0");

  private Leaves() {}

  static Expr any(Scope scope, Kind kind, int rank) {
    Dice dice = scope.dice();
    List<Expr> names = new ArrayList<>();
    for (Expr name : scope.names().values()) {
      if (name.kind() == kind && name.shape().size() == rank) {
        boolean local = LocalNames.NAMES.contains(name.text());
        names.addAll(Collections.nCopies(local ? 6 : name.isConstant() ? 1 : 4, name));
      } else if (name.kind() == kind && name.isOpen() && name.shape().size() > rank) {
        names.addAll(Collections.nCopies(3, name));
      }
    }
    if (!names.isEmpty() && dice.percent(75)) {
      Expr leaf = dice.among(names);
      while (leaf.shape().size() > rank) {
        Dimension first = leaf.shape().get(0);
        leaf =
            Choices.entry(scope, leaf, Expr.constant(first.index(), dice.among(first.indices())));
      }
      return leaf;
    }
    return rank == 0 ? literal(dice, kind) : Lists.writtenOut(scope.withDepth(0), kind, rank);
  }

  static Expr literal(Dice dice, Kind kind) {
    return switch (kind) {
      case BOOL -> Expr.constant(kind, dice.percent(50));
      case INT ->
          Expr.constant(
              kind, Rational.of(dice.percent(80) ? dice.between(0, 3) : dice.between(-3, 6)));
      case RATIONAL -> decimal(dice.among(DECIMALS));
      case COLOUR -> Expr.constant(kind, Rational.of(dice.between(1, Kind.COLOURS.size())));
      case INT_SET, COLOUR_SET ->
          Expr.constant(kind, Values.set(elements(dice, kind.element(), 1, 4)));
    };
  }

  static Object value(Dice dice, Kind kind) {
    return literal(dice, kind).value(new Bindings(Map.of(), Map.of()));
  }

  /** Ascending and without repeats, so there may be fewer than were drawn. */
  static List<Rational> elements(Dice dice, Kind kind, int least, int most) {
    return List.copyOf(Values.set(dice.several(least, most, () -> value(dice, kind))).all());
  }

  private static Expr decimal(String text) {
    long hundredths = new BigDecimal(text).movePointRight(2).longValueExact();
    return Expr.constant(Kind.RATIONAL, text, Rational.of(hundredths, 100));
  }
}
