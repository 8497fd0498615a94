package org.setm.engine.model;

import java.util.ArrayList;
import java.util.List;
import org.setm.engine.base.IntSet;

/**
 * Values for some of a model's variables. They need not lie within the variables' bounds.
 *
 * @param given the variables that {@code values} speaks for
 */
public record PartialAssignment(List<Variable> given, Assignment values) {
  public boolean covers(Model model) {
    return given.size() == model.variables().size();
  }

  /** That each of these variables has its value. */
  public List<Constraint> fixings(Terms terms) {
    return given.stream().map(one -> new Constraint(holds(one, terms), one.origin())).toList();
  }

  /** The Hamming distance: the values that differ, and the members that enter or leave a set. */
  public IntTerm distance(Terms terms) {
    Arithmetic arithmetic = terms.arithmetic();
    List<Summand> changes = new ArrayList<>();
    long members = 0;
    for (Variable variable : given) {
      if (variable.term() instanceof SetTerm set) {
        IntSet was = values.set(variable.index());
        SetTerm kept = terms.sets().inter(List.of(set, terms.sets().constant(was)));
        SetTerm added = terms.sets().diff(set, terms.sets().constant(was));
        changes.add(new Summand(-1, arithmetic.size(kept)));
        changes.add(new Summand(1, arithmetic.size(added)));
        members = Math.addExact(members, was.size());
      } else {
        changes.add(new Summand(1, arithmetic.indicator(holds(variable, terms).is(false))));
      }
    }
    return arithmetic.sum(changes, members);
  }

  private BoolTerm holds(Variable variable, Terms terms) {
    return variable.term() instanceof RealTerm real
        ? terms.reals().equal(real, terms.reals().constant(values.real(variable.index())))
        : terms.hasValue(variable, values);
  }
}
