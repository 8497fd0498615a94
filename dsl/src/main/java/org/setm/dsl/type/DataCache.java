package org.setm.dsl.type;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.setm.dsl.parse.Syntax;

/**
 * What reading and checking their data came to, for the models in an editor. A model has just the
 * results that its last check used. Any thread may use it.
 */
public final class DataCache {
  private final Map<String, Map<Object, Memo.Result>> byModel = new ConcurrentHashMap<>();

  /** For one check of a model. */
  Memo open(Syntax model) {
    String name = model.source().name();
    return new Memo(
        model.sources(), byModel.getOrDefault(name, Map.of()), used -> byModel.put(name, used));
  }

  public void clear() {
    byModel.clear();
  }
}
