package org.setm.dsl.oracle;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** The values of names: the model's own, and the local ones that hide them. */
record Bindings(Map<String, Object> declared, Map<String, Object> local) {
  Object get(String name) {
    return Objects.requireNonNull(local.getOrDefault(name, declared.get(name)), name);
  }

  Bindings with(String name, Object value) {
    Map<String, Object> more = new HashMap<>(local);
    more.put(name, value);
    return new Bindings(declared, more);
  }

  Bindings withoutLocals() {
    return new Bindings(declared, Map.of());
  }
}
