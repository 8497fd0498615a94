package org.setm.engine.sat;

import java.util.Arrays;
import java.util.BitSet;
import org.sat4j.core.LiteralsUtils;
import org.sat4j.minisat.core.IPhaseSelectionStrategy;

/**
 * The value that a variable is tried with: the one that it had last. At first that is true for the
 * preferred ones, as putting an element in a set decides far more than keeping it out.
 */
final class Phases implements IPhaseSelectionStrategy {
  private static final long serialVersionUID = 1L;

  private BitSet preferred = new BitSet();
  private int[] literals = new int[1];

  /** The variables up to here keep their phases, whatever values they get. */
  private int held;

  void prefer(BitSet variables) {
    preferred = variables;
  }

  void clear() {
    for (int variable = 1; variable < literals.length; variable++) {
      literals[variable] = LiteralsUtils.negLit(variable);
    }
  }

  void hold(int[] solution) {
    for (int literal : solution) {
      literals[Math.abs(literal)] = LiteralsUtils.toInternal(literal);
      held = Math.max(held, Math.abs(literal));
    }
  }

  @Override
  public void init(int length) {
    int known = literals.length;
    literals = Arrays.copyOf(literals, length);
    for (int variable = known; variable < length; variable++) {
      literals[variable] =
          preferred.get(variable) ? LiteralsUtils.posLit(variable) : LiteralsUtils.negLit(variable);
    }
  }

  @Override
  public void init(int variable, int literal) {
    literals[variable] = literal;
  }

  @Override
  public void assignLiteral(int literal) {
    if (LiteralsUtils.var(literal) > held) {
      literals[LiteralsUtils.var(literal)] = literal;
    }
  }

  @Override
  public int select(int variable) {
    return literals[variable];
  }

  @Override
  public void updateVar(int literal) {
    // A conflict changes no phase.
  }

  @Override
  public void updateVarAtDecisionLevel(int literal) {
    // Nor does its place in the conflict.
  }
}
