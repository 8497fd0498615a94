package org.setm.bench.contest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.setm.bench.Options;
import org.setm.bench.planning.Model;
import org.setm.bench.process.Scratch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "bench/planning",
    mixinStandardHelpOptions = true,
    showDefaultValues = true,
    description = "Run setm beside CP-SAT and Timefold on planning models, and check every answer.")
public final class Planning implements Callable<Integer> {
  private static final String MODEL = "model.setm";

  @Mixin Options options = new Options();

  @Option(names = "--models", description = "A regular expression, such as 'rota|tour'.")
  Pattern models = Pattern.compile("");

  @Option(
      names = "--scales",
      split = ",",
      paramLabel = "N",
      description = "How many times the usual data each instance has.")
  List<Integer> scales = List.of(1, 10);

  @Option(names = "--seeds", description = "The number of seeds, for the data and the solvers.")
  int seeds = 1;

  @Option(names = "--side", description = "Add each model's side constraint.")
  boolean side;

  @Option(
      names = "--form",
      description = "Run the models that are also written with `integers`, or with a `matrix`.")
  String form = "";

  @Option(
      names = "--from",
      paramLabel = "FOLDER",
      description = "Run each FOLDER/NAME/model.setm in place of generated instances.")
  @Nullable Path from;

  @Option(
      names = "--write",
      paramLabel = "FOLDER",
      description =
          "Write each instance to FOLDER/NAME, and run nothing. With several scales or seeds,"
              + " NAME tells them too.")
  @Nullable Path write;

  public static void main(String[] arguments) {
    System.exit(Options.execute(new Planning(), arguments));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (scales.stream().anyMatch(scale -> scale < 1)) {
      System.err.println("A scale must be at least 1.");
      return 2;
    } else if (write != null) {
      instances(write).forEach(instance -> System.out.println(instance.model()));
      return 0;
    }
    try (Scratch scratch = Scratch.create()) {
      return Contest.hold(instances(scratch.folder()), contenders(), options);
    }
  }

  private List<Contender> contenders() {
    List<Contender> all = new ArrayList<>();
    all.add(new SetmSolve("setm", options.setm(), List.of()));
    if (options.baseline != null) {
      all.add(new SetmSolve("baseline", options.baseline, List.of()));
    }
    all.add(new SetmSolve("CP-SAT", options.setm(), List.of("--engine", "cp-sat")));
    if (!side && form.isEmpty()) {
      all.add(new TimefoldSolve(options.setm()));
    }
    return all;
  }

  /** Writes what is not ready-made into the folder. */
  List<Instance> instances(Path folder) throws IOException {
    return from == null ? generated(folder) : readyMade(from, folder);
  }

  private List<Instance> generated(Path folder) throws IOException {
    List<Instance> instances = new ArrayList<>();
    for (int scale : scales) {
      for (Model model : Stream.of(Model.values()).filter(one -> chooses(one.label())).toList()) {
        Path text =
            options
                .root
                .resolve("bench/models/planning")
                .resolve(form)
                .resolve(model.label() + ".setm");
        for (int seed = 1; Files.exists(text) && seed <= seeds; seed++) {
          Map<String, String> files = new HashMap<>(model.data(scale, seed));
          files.put(MODEL, Files.readString(text) + (side ? model.sideConstraint() : ""));
          String name =
              model.label()
                  + (scales.size() > 1 ? "-x" + scale : "")
                  + (seeds > 1 ? "-seed" + seed : "");
          String family = model.label() + (scale > 1 ? " ×" + scale : "");
          instances.add(Instance.of(family, seed, save(files, folder.resolve(name))));
        }
      }
    }
    return instances;
  }

  private List<Instance> readyMade(Path source, Path folder) throws IOException {
    List<Instance> instances = new ArrayList<>();
    for (Path own : Folders.list(source)) {
      String name = own.getFileName().toString();
      if (chooses(name) && Files.exists(own.resolve(MODEL))) {
        Path model = side ? withSide(own, folder.resolve(name)) : own.resolve(MODEL);
        for (int seed = 1; seed <= seeds; seed++) {
          instances.add(Instance.of(name, seed, model));
        }
      }
    }
    return instances;
  }

  private static Path withSide(Path own, Path copy) throws IOException {
    String name = own.getFileName().toString();
    Model model =
        Stream.of(Model.values())
            .filter(one -> name.startsWith(one.label()))
            .findFirst()
            .orElseThrow(() -> new IOException("no side constraint is known for " + own));
    Map<String, String> files = new HashMap<>();
    for (Path file : Folders.list(own)) {
      files.put(file.getFileName().toString(), Files.readString(file));
    }
    files.put(MODEL, files.get(MODEL) + "\n" + model.sideConstraint());
    return save(files, copy);
  }

  /** Returns the model's file. */
  private static Path save(Map<String, String> files, Path folder) throws IOException {
    Files.createDirectories(folder);
    for (Map.Entry<String, String> file : files.entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), file.getValue());
    }
    return folder.resolve(MODEL);
  }

  private boolean chooses(String model) {
    return models.matcher(model).find();
  }
}
