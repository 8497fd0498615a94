package org.setm.dsl.type;

import java.nio.file.Path;
import java.util.List;

/**
 * What a model is given from outside.
 *
 * @param dataFiles files that replace those the model names, if there are any
 * @param definitions each of the form {@code name=expression}
 */
public record Inputs(List<Path> dataFiles, List<String> definitions) {
  public static final Inputs NONE = new Inputs(List.of(), List.of());
}
