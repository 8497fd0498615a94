package org.setm.dsl.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Locale;
import java.util.Optional;

/** The paths by which one file of a model names another. */
public final class ModelPaths {
  private ModelPaths() {}

  /** Nothing if it cannot be a path, or is relative and {@code from} is no file. */
  public static Optional<Path> resolve(Source from, String written) {
    Path file;
    try {
      // A model written on Windows may part its folders with backslashes.
      file = Path.of(written.replace('\\', '/'));
    } catch (InvalidPathException invalid) {
      return Optional.empty();
    }
    Path base = from.path();
    if (base == null && !file.isAbsolute()) {
      return Optional.empty();
    }
    Path whole = base == null ? file : base.resolveSibling(file);
    Path tidy = whole.normalize();
    // After a link to a folder, `..` does not lead back.
    return Optional.of(tidy.equals(whole) || identity(tidy).equals(identity(whole)) ? tidy : whole);
  }

  /** Equal for all the names and links of one file. The file need not exist. */
  public static Object identity(Path file) {
    try {
      Object key = Files.readAttributes(file, BasicFileAttributes.class).fileKey();
      return key != null ? key : file.toRealPath();
    } catch (IOException missing) {
      return file.toAbsolutePath().normalize();
    }
  }

  public static boolean isFile(Source source, Path file) {
    Path path = source.path();
    return path != null && (path.equals(file) || identity(path).equals(identity(file)));
  }

  public static boolean hasModelSuffix(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".setm");
  }
}
