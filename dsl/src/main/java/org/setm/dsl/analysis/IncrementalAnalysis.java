package org.setm.dsl.analysis;

import org.setm.dsl.ground.GroundStatements;
import org.setm.dsl.ground.Grounder;
import org.setm.dsl.program.Program;
import org.setm.engine.base.Budget;
import org.setm.engine.reduce.IncrementalReduction;

/**
 * Analyses one text of a model after another, and takes from the last what an edit has not touched.
 * Each result equals that of an analysis from the start. Any thread may use it.
 */
public final class IncrementalAnalysis {
  private final IncrementalReduction reduction = new IncrementalReduction();
  private volatile GroundStatements statements = GroundStatements.NONE;

  /** As {@link Analysis#toExplain}. */
  public Analysis grounded(Program program, Budget budget) {
    return Analysis.grounded(
        program,
        () -> Grounder.groundToExplain(program, statements, next -> statements = next, budget));
  }

  /** As {@link Analysis#reduced(Reduction.Effort, Budget)}, with the quick effort. */
  public Analysis reduced(Analysis grounded, Budget budget) {
    return grounded.reducedBy(model -> reduction.reduce(model, budget));
  }
}
