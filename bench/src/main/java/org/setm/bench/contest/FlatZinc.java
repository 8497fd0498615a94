package org.setm.bench.contest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.setm.bench.Options;
import org.setm.bench.process.Scratch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "bench/flatzinc",
    mixinStandardHelpOptions = true,
    showDefaultValues = true,
    description = "Run setm beside CP-SAT alone on MiniZinc models, and check every answer.")
public final class FlatZinc implements Callable<Integer> {
  private static final String SUFFIX = ".mzn";

  @Mixin Options options = new Options();

  @Option(names = "--models", description = "A regular expression, such as 'golomb|magic'.")
  Pattern models = Pattern.compile("");

  @Option(names = "--seeds", description = "The number of runs of each solver on each model.")
  int seeds = 1;

  @Option(
      names = "--peer",
      paramLabel = "NAME=SOLVER",
      description =
          "Add a MiniZinc solver with its own library, such as OR-Tools=ortools.msc or"
              + " Gecode=gecode.")
  Map<String, String> peers = new LinkedHashMap<>();

  @Option(
      names = "--write",
      paramLabel = "FOLDER",
      description = "Compile each model for setm to FOLDER/NAME.fzn, and run nothing.")
  @Nullable Path write;

  public static void main(String[] arguments) {
    System.exit(Options.execute(new FlatZinc(), arguments));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (write != null) {
      for (Instance instance : instances()) {
        System.out.println(setm("setm", write, options.setm()).compile(instance));
      }
      return 0;
    }
    try (Scratch scratch = Scratch.create()) {
      return Contest.hold(instances(), contenders(scratch.folder()), options);
    }
  }

  List<Instance> instances() throws IOException {
    List<Instance> instances = new ArrayList<>();
    for (Path model : Folders.list(options.root.resolve("bench/models/flatzinc"))) {
      String file = model.getFileName().toString();
      String name = file.replace(SUFFIX, "");
      if (file.endsWith(SUFFIX) && models.matcher(name).find()) {
        for (int seed = 1; seed <= seeds; seed++) {
          instances.add(Instance.of(name, seed, model));
        }
      }
    }
    return instances;
  }

  private List<Contender> contenders(Path folder) {
    List<Contender> all = new ArrayList<>();
    all.add(setm("setm", folder, options.setm()));
    if (options.baseline != null) {
      all.add(setm("baseline", folder, options.baseline));
    }
    all.add(setm("CP-SAT", folder, options.setm(), "--engine", "cp-sat"));
    int threads = Runtime.getRuntime().availableProcessors();
    peers.forEach(
        (name, solver) ->
            all.add(
                new FlatZincSolver(
                    name, List.of("minizinc", "--solver", solver, "-p", threads), solver, folder)));
    return all;
  }

  /** With the library that lies beside the launcher of a checkout, or above that of an archive. */
  private FlatZincSolver setm(String name, Path folder, Path launcher, String... flags) {
    Path configuration =
        Stream.of("minizinc/setm.msc", "../minizinc/setm.msc")
            .map(launcher::resolveSibling)
            .filter(Files::exists)
            .findFirst()
            .orElse(options.root.resolve("minizinc/setm.msc"));
    List<?> program = Stream.concat(Stream.of(launcher, "flatzinc"), Stream.of(flags)).toList();
    return new FlatZincSolver(name, program, configuration.toString(), folder);
  }
}
