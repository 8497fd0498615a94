package org.setm.server;

/**
 * Models that no engine finishes. They hold pseudo-random 4-SAT with 420 variables and 12 clauses
 * for each, in 21 groups. That is too dense to have a solution and far too large to refute, and it
 * has no symmetry or counting argument to find.
 */
public final class Endless {
  private static final String CLAUSES =
      """
      bool x[1..21, 1..20];
      def noise(k) = (7919 * k * k mod 1000003) * k mod 1000003;
      def literal(r) = x[r mod 21 + 1, r div 21 mod 20 + 1] = (r div 420 mod 2 = 0);
      def holds(g) = forall c in 1..240: exists k in 1..4: literal(noise(1000 * g + 4 * c + k));
      """;

  /** Neither a solution nor a refutation is ever found. */
  public static final String UNDECIDED = CLAUSES + "constraint forall g in 1..21: holds(g);\n";

  /** Some of the groups are easily satisfied, and the bound stays at all 21. */
  public static final String NEVER_PROVED =
      "bool p[1..21];\n"
          + CLAUSES
          + "constraint forall g in 1..21: p[g] -> holds(g);\nmaximize count(p);\n";

  private Endless() {}
}
