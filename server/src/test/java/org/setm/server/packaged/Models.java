package org.setm.server.packaged;

/** Models that more than one test needs. */
final class Models {
  /** Placing 20 of the pigeons is easy, and showing that 21 do not fit is far too hard. */
  static final String NEVER_PROVED =
      """
      bool p[1..21, 1..20];
      constraint forall i, j in 1..21, h in 1..20 where i < j: not (p[i, h] and p[j, h]);
      maximize count(exists h in 1..20: p[i, h] for i in 1..21);
      """;

  private Models() {}
}
