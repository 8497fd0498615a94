package org.setm.bench.solvers;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** A build of setm. */
public record Setm(String name, Path launcher) implements Solver {
  @Override
  public List<String> command(Job job, int seed) throws IOException {
    return job.setm(launcher, "solve", "--json", "--seed=" + seed, "--threads=" + job.threads());
  }

  /** The answer is the last value of the solution. */
  @Override
  public Claim read(Job job, String output) {
    JsonObject result = JsonParser.parseString(output).getAsJsonObject();
    if (result.get("status").getAsString().equals("unsatisfiable")) {
      return Claim.NO_SOLUTION;
    }
    JsonObject solution = result.getAsJsonArray("solutions").get(0).getAsJsonObject();
    return Claim.checked(
        job.problem(), List.copyOf(solution.asMap().values()).get(solution.size() - 1).toString());
  }
}
