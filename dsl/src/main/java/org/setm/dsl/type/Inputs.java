package org.setm.dsl.type;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.setm.dsl.source.Problems;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.Span;
import org.setm.dsl.source.TextFiles;

/**
 * What a model is given from outside.
 *
 * @param dataFiles files that replace those the model names, if there are any
 * @param definitions each of the form {@code name=expression}
 * @param unsaved the texts of files that an editor has open, by normalised path
 */
public record Inputs(List<Path> dataFiles, List<String> definitions, Map<Path, String> unsaved) {
  public static final Inputs NONE = new Inputs(List.of(), List.of());

  public Inputs(List<Path> dataFiles, List<String> definitions) {
    this(dataFiles, definitions, Map.of());
  }

  /** The editor's text of a file, or else what is saved. */
  Source read(Path file, Span mention, Problems problems) {
    String text = unsaved.get(file.normalize());
    return text == null
        ? TextFiles.read(file, mention, problems)
        : new Source(file.toString(), file, text);
  }
}
