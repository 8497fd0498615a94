package org.setm.dsl.program;

/** The types that have no parts. */
public enum Basic implements Type {
  INT("an integer", "integers"),
  RATIONAL("a rational", "rationals"),
  BOOL("a Boolean", "Booleans"),

  /** What the entries of an empty list have. There is no such value, so it fits anywhere. */
  NOTHING("nothing", "nothing"),

  /** The index type of lists that stand together but are indexed differently. */
  MIXED("a mixed index", "indices of different kinds");

  private final String singular;
  private final String plural;

  Basic(String singular, String plural) {
    this.singular = singular;
    this.plural = plural;
  }

  @Override
  public String singular() {
    return singular;
  }

  @Override
  public String plural() {
    return plural;
  }
}
