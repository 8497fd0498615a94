package org.setm.dsl.oracle;

/** The expression being drawn is one that the language may refuse, so another is drawn. */
final class Unfit extends RuntimeException {
  private static final long serialVersionUID = 1;

  private Unfit() {
    super(null, null, false, false);
  }

  static void unless(boolean fit) {
    if (!fit) {
      throw new Unfit();
    }
  }
}
