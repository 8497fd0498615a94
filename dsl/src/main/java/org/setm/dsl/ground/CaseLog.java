package org.setm.dsl.ground;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.program.Pattern;

/** The bindings of millions of cases. Neighbours share all but the innermost generator's value. */
final class CaseLog {
  private final @Nullable Pattern innermost;
  private final List<Value> values = new ArrayList<>();

  /** For each run of cases, the bindings around the innermost generator, and where it starts. */
  private final List<@Nullable Environment> outers = new ArrayList<>();

  private final List<Integer> starts = new ArrayList<>();

  /** With no generator that names the cases, none has any bindings. */
  CaseLog(@Nullable Pattern innermost) {
    this.innermost = innermost;
  }

  @SuppressWarnings("ReferenceEquality") // A run is one pass of the innermost generator.
  void add(@Nullable Environment outer, Value value) {
    if (outers.isEmpty() || outers.get(outers.size() - 1) != outer) {
      outers.add(outer);
      starts.add(values.size());
    }
    values.add(value);
  }

  @Nullable Environment bindingsAt(int position) {
    int found = Collections.binarySearch(starts, position);
    return innermost == null
        ? null
        : Environment.matching(
            innermost, values.get(position), outers.get(found >= 0 ? found : -found - 2));
  }
}
