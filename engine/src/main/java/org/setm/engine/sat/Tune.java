package org.setm.engine.sat;

import org.sat4j.minisat.SolverFactory;
import org.sat4j.minisat.core.*;
import org.sat4j.minisat.restarts.*;

final class Tune {
  static ICDCL<?> make() {
    String m = System.getProperty("sat", "g21");
    if (m.equals("g21")) return SolverFactory.newGlucose21();
    var s = SolverFactory.newGlucose();
    if (m.equals("luby100")) s.setRestartStrategy(new LubyRestarts(100));
    if (m.equals("armin")) s.setRestartStrategy(new ArminRestarts());
    if (m.equals("luby100a")) {
      s.setRestartStrategy(new LubyRestarts(100));
      s.setSearchParams(new SearchParams(0.95, 0.999, 1.5, 100));
    }
    return s;
  }
}
