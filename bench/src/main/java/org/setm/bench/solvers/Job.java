package org.setm.bench.solvers;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.setm.bench.problems.Problem;

/**
 * One instance, with a folder for its files.
 *
 * @param exporter the build of setm that writes its clauses
 */
public record Job(Problem problem, Path root, Path exporter, Path scratch, int threads) {
  Path model(String suffix) {
    Path own = root.resolve("bench/models/" + problem.family() + suffix);
    return Files.exists(own) ? own : root.resolve("examples/" + problem.family() + suffix);
  }

  Path data() throws IOException {
    return Files.writeString(scratch.resolve("data.json"), new Gson().toJson(problem.data()));
  }

  List<String> setm(Path launcher, String command, String... options) throws IOException {
    return Stream.concat(
            Stream.of(launcher, command, model(".setm"), "--data", data()), Stream.of(options))
        .map(String::valueOf)
        .toList();
  }

  /** Written once, and not timed. */
  Path clauses() throws IOException, InterruptedException {
    Path file = scratch.resolve("clauses.cnf");
    if (!Files.exists(file)
        && new ProcessBuilder(setm(exporter, "export", "--to", "dimacs"))
                .redirectOutput(file.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start()
                .waitFor()
            != 0) {
      throw new IOException("the export failed");
    }
    return file;
  }
}
