package org.setm.engine.search.cpsat;

import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.Budget;
import org.setm.engine.search.Engine;
import org.setm.engine.search.EngineException;
import org.setm.engine.search.Method;
import org.setm.engine.search.Problem;
import org.setm.engine.search.Proposal;
import org.setm.engine.search.Question;

/**
 * OR-Tools' CP-SAT. It lives in the folder {@code cp-sat} beside setm's jar, or in the one that the
 * system property {@code setm.cpsat} names, and is loaded only when its turn comes.
 */
public final class CpSatEngine implements Engine {
  private static final String JAR = "setm-cpsat.jar";

  private static @Nullable CpSatBackend loaded;

  @Override
  public Method name() {
    return Method.CP_SAT;
  }

  @Override
  public Proposal consider(Problem problem, Budget budget) {
    if (!problem.options().solver().isEmpty()) {
      return new Proposal.Declined("another solver takes the whole problem");
    } else if (problem.hasReals()) {
      return new Proposal.Declined("the model has reals");
    } else if (problem.question() == Question.ALL) {
      return new Proposal.Declined("it finds one solution at a time");
    }
    return new Proposal.External(
        stint ->
            (state, time) -> {
              Path home = home();
              backend(home).solve(posed(problem, time), home, stint, state, time);
            });
  }

  /** With a goal, an order on symmetric solutions would reject its hints and its neighbours. */
  private static Problem posed(Problem problem, Budget budget) {
    return problem.question() == Question.ONE
        ? problem.leaders(budget).filter(one -> one.reduction().conflict() == null).orElse(problem)
        : problem;
  }

  private static Path home() {
    String named = System.getProperty("setm.cpsat");
    if (named != null) {
      return Path.of(named).toAbsolutePath();
    }
    try {
      return Path.of(CpSatEngine.class.getProtectionDomain().getCodeSource().getLocation().toURI())
          .resolveSibling("cp-sat");
    } catch (URISyntaxException | RuntimeException notInAFile) {
      throw EngineException.failing(
          "its folder is unknown; name it in the system property `setm.cpsat`");
    }
  }

  private static synchronized CpSatBackend backend(Path home) {
    if (loaded == null) {
      try {
        URL[] jar = {home.resolve(JAR).toUri().toURL()};
        loaded =
            ServiceLoader.load(
                    CpSatBackend.class, new URLClassLoader(jar, CpSatEngine.class.getClassLoader()))
                .findFirst()
                .orElseThrow(
                    () -> EngineException.failing("it is not installed in `" + home + "`"));
      } catch (IOException | ServiceConfigurationError | LinkageError broken) {
        throw EngineException.failing("`" + home.resolve(JAR) + "` cannot be loaded");
      }
    }
    return loaded;
  }
}
