package org.setm.dsl.ground;

import java.util.List;
import org.setm.dsl.source.Span;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.IntTerm;

/** The built-in conditions on arrays whose values are indices. */
final class PermutationConstraints {
  private final Context context;

  PermutationConstraints(Context context) {
    this.context = context;
  }

  BoolTerm circuit(Value next, Span span) {
    Value.Array array = Context.positional(next, span, "`circuit`");
    return context.terms.permutations().circuit(array.indices(), integers(array));
  }

  BoolTerm inverse(Value first, Value second, Span span) {
    Value.Array f = Context.positional(first, span, "`inverse`");
    Value.Array g = Context.positional(second, span, "`inverse`");
    // Each pair of indices becomes a term.
    for (long pairs = (long) f.entries().size() * g.entries().size(); pairs > 0; pairs--) {
      context.limits.countEntry(span);
    }
    return context.terms.permutations().inverse(f.indices(), integers(f), g.indices(), integers(g));
  }

  private List<IntTerm> integers(Value.Array array) {
    return array.entries().stream().map(context.numbers::integer).toList();
  }
}
