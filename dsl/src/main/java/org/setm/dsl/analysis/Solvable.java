package org.setm.dsl.analysis;

import org.jspecify.annotations.Nullable;
import org.setm.dsl.program.Program;
import org.setm.dsl.source.Source;
import org.setm.engine.base.Budget;
import org.setm.engine.search.SearchOptions;

/** A thing to solve: a model, or a formula file. */
public interface Solvable {
  Source source();

  Solving solve(SearchOptions options, Budget budget, Solving.Listener listener);

  static Solvable of(Program program, @Nullable Start start) {
    return new Solvable() {
      @Override
      public Source source() {
        return program.source();
      }

      @Override
      public Solving solve(SearchOptions options, Budget budget, Solving.Listener listener) {
        return Solving.run(program, options, start, budget, listener);
      }
    };
  }
}
