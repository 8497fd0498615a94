package org.setm.dsl.oracle;

/** How tightly a form binds, from loosest to tightest. */
enum Level {
  BINDER,
  IFF,
  IMPLIES,
  OR,
  AND,
  NOT,
  COMPARISON,
  UNION,
  INTER,
  RANGE,
  SUM,
  PRODUCT,
  MINUS,
  ATOM
}
