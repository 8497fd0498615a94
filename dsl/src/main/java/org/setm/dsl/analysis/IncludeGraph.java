package org.setm.dsl.analysis;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.setm.dsl.parse.Word;
import org.setm.dsl.source.ModelPaths;
import org.setm.dsl.source.Problems;
import org.setm.dsl.source.ReadingBudget;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.TextFiles;
import org.setm.dsl.type.Inputs;

/**
 * Which files include which, at one moment, as far as their words tell. It parses nothing, so an
 * editor can ask it on each change.
 */
public final class IncludeGraph {
  private static final int MOST_ENTRIES = 5000;
  private static final int MOST_FILES = 1000;

  private record Saved(Path file, FileTime modified, long size) {}

  private static final Cache<Saved, List<String>> SAVED =
      CacheBuilder.newBuilder().maximumSize(4L * MOST_ENTRIES).build();

  /** By the identity of the text. */
  private static final Cache<String, List<String>> OPEN =
      CacheBuilder.newBuilder().weakKeys().build();

  private final Inputs inputs;
  private final Map<Object, String> open = new HashMap<>();
  private final Map<Path, List<Path>> targets = new HashMap<>();
  private final Map<Path, List<Path>> folders = new HashMap<>();

  public IncludeGraph(Inputs inputs) {
    this.inputs = inputs;
    inputs.unsaved().forEach((file, text) -> open.put(ModelPaths.identity(file), text));
  }

  /** The paths of a text's {@code include} statements, as they are written. */
  public static List<String> namedIn(String text) {
    if (!text.contains("include")) {
      return List.of();
    }
    List<Word> words =
        Word.of(text).stream().filter(word -> word.kind() != Word.Kind.COMMENT).toList();
    return IntStream.range(1, words.size())
        .filter(i -> words.get(i - 1).is("include") && words.get(i).kind() == Word.Kind.STRING)
        .mapToObj(i -> words.get(i).text())
        .map(string -> string.substring(1, string.length() - 1))
        .toList();
  }

  /** The identities of all that a text includes, directly or not, and whether or not it exists. */
  public Set<Object> reachedFrom(Source source) {
    return closure(resolved(source, namedInOpen(source.text())));
  }

  public Set<Object> reachedFrom(Path file) {
    return closure(targetsOf(file));
  }

  private Set<Object> closure(List<Path> first) {
    Set<Object> reached = new HashSet<>();
    List<Path> queue = new ArrayList<>(first);
    for (int i = 0; i < queue.size() && reached.size() <= MOST_FILES; i++) {
      if (reached.add(ModelPaths.identity(queue.get(i)))) {
        queue.addAll(targetsOf(queue.get(i)));
      }
    }
    return reached;
  }

  /**
   * The models that include a file, directly or not, the nearest first. They are looked for among
   * the open texts, in the file's folder, and in the folder above that.
   */
  public List<Path> includersOf(Path file) {
    List<Path> found = new ArrayList<>(List.of(file));
    Set<Object> seen = new HashSet<>(Set.of(ModelPaths.identity(file)));
    for (int i = 0; i < found.size() && found.size() <= MOST_FILES; i++) {
      Object wanted = ModelPaths.identity(found.get(i));
      for (Path model : near(found.get(i))) {
        ReadingBudget.tick();
        if (targetsOf(model).stream().map(ModelPaths::identity).anyMatch(wanted::equals)
            && seen.add(ModelPaths.identity(model))) {
          found.add(model);
        }
      }
    }
    return List.copyOf(found.subList(1, found.size()));
  }

  /** The editor's text of a file, or else what is saved, if that can be read. */
  public Optional<Source> read(Path file) {
    String text = open.get(ModelPaths.identity(file));
    if (text != null) {
      return Optional.of(new Source(file.toString(), file, text));
    }
    Problems ignored = new Problems();
    return Files.isRegularFile(file)
        ? ignored.attempt(() -> TextFiles.read(file, ignored))
        : Optional.empty();
  }

  private List<Path> near(Path file) {
    List<Path> models = new ArrayList<>(new TreeSet<>(inputs.unsaved().keySet()));
    models.removeIf(path -> !ModelPaths.hasModelSuffix(path));
    Path folder = file.toAbsolutePath().getParent();
    for (int up = 0; up < 2 && folder != null; up++, folder = folder.getParent()) {
      models.addAll(folders.computeIfAbsent(folder, IncludeGraph::modelsIn));
    }
    return models;
  }

  private static List<Path> modelsIn(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.limit(MOST_ENTRIES).filter(ModelPaths::hasModelSuffix).sorted().toList();
    } catch (IOException | UncheckedIOException unreadable) {
      return List.of();
    }
  }

  private List<Path> targetsOf(Path file) {
    return targets.computeIfAbsent(
        file, key -> resolved(new Source(file.toString(), file, ""), namedInFile(file)));
  }

  private List<String> namedInFile(Path file) {
    String text = open.get(ModelPaths.identity(file));
    if (text != null) {
      return namedInOpen(text);
    }
    try {
      BasicFileAttributes facts = Files.readAttributes(file, BasicFileAttributes.class);
      return SAVED
          .asMap()
          .computeIfAbsent(
              new Saved(file, facts.lastModifiedTime(), facts.size()),
              key -> read(file).map(source -> namedIn(source.text())).orElse(List.of()));
    } catch (IOException missing) {
      return List.of();
    }
  }

  private static List<String> namedInOpen(String text) {
    return OPEN.asMap().computeIfAbsent(text, IncludeGraph::namedIn);
  }

  private static List<Path> resolved(Source from, List<String> written) {
    return written.stream().flatMap(one -> ModelPaths.resolve(from, one).stream()).toList();
  }
}
