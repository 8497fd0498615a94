package org.setm.dsl.oracle;

/** The texts of random models, for tests that need no solutions. */
public final class ModelTexts {
  private ModelTexts() {}

  public static String draw(long seed) {
    return (seed % 3 == 0 ? RandomModel.withShownValues(seed) : RandomModel.withConstraints(seed))
        .text();
  }
}
