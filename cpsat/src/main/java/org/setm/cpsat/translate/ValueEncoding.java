package org.setm.cpsat.translate;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.IntTerm;

/**
 * A Boolean for each value of an integer, of which exactly one holds. The integer itself gets a
 * variable only if arithmetic needs one.
 */
final class ValueEncoding {
  private final ProtoWriter proto;
  private final IntTerm term;
  private final long[] values;
  private final int[] literals;
  private final Map<IntSet, Integer> unions = new HashMap<>();

  ValueEncoding(ProtoWriter proto, IntTerm term) {
    this.proto = proto;
    this.term = term;
    values = term.extent().toArray();
    literals = new int[values.length];
    for (int i = 0; i < values.length; i++) {
      literals[i] =
          values.length == 2 && i == 1
              ? ~literals[0]
              : proto.newBoolean(new ProtoWriter.Meaning(term, IntSet.of(values[i])));
    }
    if (values.length != 2) {
      proto.exactlyOne(literals);
    }
  }

  IntTerm term() {
    return term;
  }

  long[] values() {
    return values;
  }

  /** In the order of the values. */
  int[] literals() {
    return literals;
  }

  /** Ties the Booleans to a variable, in the form that CP-SAT takes for its own encoding. */
  void channel(LinearExpression number) {
    for (int i = 0; i < values.length; i++) {
      proto.linear(new int[] {literals[i]}, number, IntSet.of(values[i]));
      proto.linear(new int[] {~literals[i]}, number, IntSet.of(values[i]).complement());
    }
  }

  /** Literals of which one holds exactly when the value is allowed. */
  int[] anyOf(IntSet allowed) {
    IntSet excluded = term.extent().minus(allowed);
    return excluded.isSingleton() ? new int[] {~literalsOf(excluded)[0]} : literalsOf(allowed);
  }

  /** One literal that holds exactly when the value is allowed. */
  int literal(IntSet allowed) {
    IntSet own = term.extent().inter(allowed);
    if (own.contains(values[0]) && !own.isSingleton()) {
      return ~literal(own.complement());
    }
    int[] any = anyOf(own);
    if (any.length <= 1) {
      return any.length == 0 ? ProtoWriter.FALSE : any[0];
    }
    return unions.computeIfAbsent(
        own,
        key -> {
          int union = proto.newBoolean(new ProtoWriter.Meaning(term, own));
          proto.exactlyOne(IntStream.concat(Arrays.stream(any), IntStream.of(~union)).toArray());
          return union;
        });
  }

  int[] literalsOf(IntSet allowed) {
    return Arrays.stream(term.extent().inter(allowed).toArray())
        .mapToInt(value -> literals[Arrays.binarySearch(values, value)])
        .toArray();
  }
}
