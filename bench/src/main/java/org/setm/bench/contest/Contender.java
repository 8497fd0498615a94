package org.setm.bench.contest;

import java.io.IOException;
import java.util.List;
import org.setm.bench.process.Execution;

/** A program that takes part, and keeps to a time limit by itself. */
interface Contender {
  String name();

  default boolean enters(Instance instance) {
    return true;
  }

  /** What this does to prepare, such as compiling the model, is not timed. */
  List<?> command(Instance instance, int limit) throws IOException, InterruptedException;

  /** Of a run that ended by itself. This also checks the solution. */
  Answer read(Instance instance, Execution run) throws IOException, InterruptedException;
}
