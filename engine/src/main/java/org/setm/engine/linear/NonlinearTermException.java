package org.setm.engine.linear;

import org.setm.engine.base.StoppedException;
import org.setm.engine.model.Model;
import org.setm.engine.model.Origin;
import org.setm.engine.model.RealTerm;

/** Ends a search that cannot decide its question, as a product of reals has no fixed factor. */
public final class NonlinearTermException extends StoppedException {
  private static final long serialVersionUID = 1L;

  private final transient Origin origin;

  public NonlinearTermException(Model model, RealTerm product) {
    origin = model.attribute(term -> {})[product.id()];
  }

  /** The statement that has the product. */
  public Origin origin() {
    return origin;
  }
}
