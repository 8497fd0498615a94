package org.setm.engine.plan;

import java.util.List;

/** None of the engines that were chosen takes the problem. The message is for the user. */
public final class NoEngineException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  NoEngineException(List<String> reasons) {
    super("no chosen engine can solve this model: " + String.join("; ", reasons));
  }
}
