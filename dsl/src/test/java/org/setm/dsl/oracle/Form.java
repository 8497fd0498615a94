package org.setm.dsl.oracle;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** One way to write an expression. */
record Form(String name, int weight, Function<Scope, Expr> draw) {
  /** The forms of an expression of this kind with this many dimensions. */
  static List<Form> giving(Kind kind, int rank) {
    List<Form> forms = new ArrayList<>(Choices.forms(kind, rank));
    forms.addAll(LocalNames.forms(kind, rank));
    forms.addAll(Tuples.forms(kind, rank));
    forms.addAll(
        rank > 0
            ? Lists.forms(kind, rank)
            : switch (kind) {
              case BOOL ->
                  Stream.of(Connectives.forms(), Comparisons.forms(), ListConstraints.forms())
                      .flatMap(List::stream)
                      .toList();
              case INT, RATIONAL -> Arithmetic.forms(kind);
              case COLOUR -> Elements.forms(kind);
              case INT_SET, COLOUR_SET -> Sets.forms(kind);
            });
    return forms;
  }

  static Form among(Dice dice, List<Form> forms) {
    int ticket = dice.between(1, forms.stream().mapToInt(Form::weight).sum());
    for (Form form : forms) {
      ticket -= form.weight;
      if (ticket <= 0) {
        return form;
      }
    }
    throw new AssertionError();
  }
}
