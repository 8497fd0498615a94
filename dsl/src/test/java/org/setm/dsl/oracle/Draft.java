package org.setm.dsl.oracle;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** What the expressions of one model share while they are drawn. */
final class Draft {
  final Dice dice;

  /** Whether constants alone might leave a value undefined, so that an error is a right answer. */
  final boolean risky;

  final Declarations declarations;
  final List<LocalNames.Definition> definitions = new ArrayList<>();
  final List<String> formsUsed = new ArrayList<>();

  Draft(long seed) {
    dice = new Dice(seed);
    risky = dice.percent(30);
    declarations = new Declarations(dice);
  }

  /** Draws until the result is fit and within 64 bits. A failed attempt leaves no trace. */
  Expr retrying(Supplier<Expr> draw) {
    int definitionCount = definitions.size();
    int formCount = formsUsed.size();
    while (true) {
      try {
        return draw.get();
      } catch (Unfit | ArithmeticException unfit) {
        definitions.subList(definitionCount, definitions.size()).clear();
        formsUsed.subList(formCount, formsUsed.size()).clear();
      }
    }
  }
}
