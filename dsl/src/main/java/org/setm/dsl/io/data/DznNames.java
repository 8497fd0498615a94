package org.setm.dsl.io.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.ProblemException;

/** Puts in the numbers and sets that a MiniZinc data file names and uses itself, as in 1..n. */
final class DznNames {
  private static final int MOST_COPIED = 20_000_000;
  private static final int DEEPEST = 1000;

  private final Map<String, Datum> known = new HashMap<>();
  private final List<Datum.Text> mentions = new ArrayList<>();

  /** The calculated values that nothing has asked for yet. */
  private final Map<String, Datum.Calculation> pending = new HashMap<>();

  private long copied;
  private int depth;

  private DznNames() {}

  /** A number may be used anywhere, and a set in any array or after its own assignment. */
  static Contents resolve(List<Datum.Field> fields) {
    DznNames names = new DznNames();
    for (Datum.Field field : fields) {
      if (field.value() instanceof Datum.Calculation sum) {
        names.pending.put(field.key().value(), sum);
      }
    }
    Datum.Field[] resolved = new Datum.Field[fields.size()];
    for (Class<?> kind :
        List.of(Datum.Numeral.class, Datum.Calculation.class, Datum.Members.class, Datum.class)) {
      for (int i = 0; i < resolved.length; i++) {
        Datum.Field field = fields.get(i);
        if (resolved[i] == null && kind.isInstance(field.value())) {
          Datum value = names.resolved(field.value());
          resolved[i] = new Datum.Field(field.key(), value);
          if (value instanceof Datum.Numeral || value instanceof Datum.Members) {
            names.known.put(field.key().value(), value);
          }
        }
      }
    }
    return new Contents(List.of(resolved), names.mentions, List.of());
  }

  private Datum resolved(Datum datum) {
    if (datum instanceof Datum.Text name && !name.span().text().startsWith("\"")) {
      return valueOf(name);
    } else if (datum instanceof Datum.Calculation sum) {
      return calculated(sum);
    } else if (datum instanceof Datum.Sequence list) {
      return new Datum.Sequence(list.span(), resolved(list.items()));
    } else if (datum instanceof Datum.Shaped array) {
      return new Datum.Shaped(array.span(), resolved(array.axes()), resolved(array.items()));
    } else if (datum instanceof Datum.Labelled array) {
      return new Datum.Labelled(
          array.span(),
          array.entries().stream()
              .map(one -> new Datum.Entry(resolved(one.label()), resolved(one.value())))
              .toList(),
          array.inParts());
    } else if (datum instanceof Datum.Members set) {
      List<Datum> members = new ArrayList<>();
      for (Datum item : set.items()) {
        Datum member = resolved(item);
        members.addAll(
            item instanceof Datum.Text && member instanceof Datum.Members part
                ? part.items()
                : List.of(member));
      }
      return new Datum.Members(set.span(), members);
    }
    return datum;
  }

  private List<Datum> resolved(List<Datum> items) {
    List<Datum> resolved = new ArrayList<>();
    for (Datum item : items) {
      resolved.add(resolved(item));
    }
    return resolved;
  }

  private Datum calculated(Datum.Calculation sum) {
    if (++depth > DEEPEST) {
      throw new ProblemException(
          Code.TOO_LARGE, sum.span(), "this calculation is nested more than 1,000 levels deep");
    }
    Datum value =
        switch (sum.operator()) {
          case "anon_enum" -> DznArithmetic.anonymous(sum, resolved(sum.right()));
          case "to_enum" -> DznArithmetic.member(sum, resolved(sum.right()));
          default -> DznArithmetic.apply(sum, resolved(sum.left()), resolved(sum.right()));
        };
    depth--;
    return value;
  }

  private Datum valueOf(Datum.Text name) {
    Datum.Calculation sum = pending.remove(name.value());
    if (sum != null && !known.containsKey(name.value())) {
      known.put(name.value(), calculated(sum));
    }
    Datum value = known.get(name.value());
    if (value instanceof Datum.Numeral number) {
      mentions.add(name);
      return new Datum.Numeral(name.span(), number.value());
    } else if (value instanceof Datum.Members set) {
      mentions.add(name);
      copied += set.items().size();
      if (copied > MOST_COPIED) {
        throw new ProblemException(
            Code.TOO_LARGE,
            name.span(),
            "the sets that this file names come to more than 20,000,000 members");
      }
      return new Datum.Members(name.span(), set.items());
    }
    return name;
  }
}
