package org.setm.bench.contest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** A model with its data, and the seed for the solvers. */
record Instance(String family, int seed, Path model, boolean maximises) {
  private static final Pattern MAXIMIZE = Pattern.compile("(?m)^(solve )?maximize\\b");

  static Instance of(String family, int seed, Path model) throws IOException {
    return new Instance(family, seed, model, MAXIMIZE.matcher(Files.readString(model)).find());
  }
}
