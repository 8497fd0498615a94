package org.setm.dsl.io.flatzinc;

import java.util.List;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.ProblemException;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Term;

/** The arguments of one constraint, each read as the kind that the built-in takes there. */
record Arguments(Expression.Call call, Scope scope) {
  IntTerm integer(int place) {
    return as(IntTerm.class, "an integer", scope.term(at(place)), place);
  }

  BoolTerm bool(int place) {
    return as(BoolTerm.class, "a Boolean", scope.term(at(place)), place);
  }

  SetTerm set(int place) {
    return as(SetTerm.class, "a set", scope.term(at(place)), place);
  }

  List<IntTerm> integers(int place) {
    return all(IntTerm.class, "integers", place);
  }

  List<BoolTerm> bools(int place) {
    return all(BoolTerm.class, "Booleans", place);
  }

  List<SetTerm> sets(int place) {
    return all(SetTerm.class, "sets", place);
  }

  List<Long> constants(int place) {
    List<IntTerm> values = integers(place);
    if (!values.stream().allMatch(IntTerm::isConstant)) {
      throw wrong(place, "constants");
    }
    return values.stream().map(one -> one.extent().min()).toList();
  }

  /** The array at that place, which must be so long. */
  <T> List<T> ofLength(int length, List<T> entries, int place) {
    if (entries.size() != length) {
      throw wrong(place, "an array of length " + length);
    }
    return entries;
  }

  ProblemException wrong(int place, String wanted) {
    return new ProblemException(
        Code.TYPE, at(place).span(), call.span().quoted() + " takes " + wanted + " here");
  }

  Expression at(int place) {
    return call.arguments().get(place);
  }

  private <T extends Term> List<T> all(Class<T> kind, String wanted, int place) {
    return scope.entries(at(place)).stream()
        .map(one -> as(kind, wanted, scope.term(one), place))
        .toList();
  }

  private <T extends Term> T as(Class<T> kind, String wanted, Term term, int place) {
    if (!kind.isInstance(term)) {
      throw wrong(place, wanted);
    }
    return kind.cast(term);
  }
}
