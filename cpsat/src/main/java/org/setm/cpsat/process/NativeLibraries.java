package org.setm.cpsat.process;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** OR-Tools' native libraries, which the build has unpacked into a folder for each platform. */
final class NativeLibraries {
  private NativeLibraries() {}

  /** The folder for this machine. It need not exist. */
  static Path folderIn(Path home) {
    String os = System.getProperty("os.name").toLowerCase(Locale.ROOT);
    String arch = System.getProperty("os.arch");
    return home.resolve(
        "ortools-"
            + (isWindows() ? "win32" : os.startsWith("mac") ? "darwin" : os)
            + "-"
            + (arch.equals("amd64") || arch.equals("x86_64") ? "x86-64" : arch));
  }

  static boolean isWindows() {
    return System.getProperty("os.name").startsWith("Windows");
  }

  static void load(Path folder) throws IOException {
    if (isWindows()) {
      loadDependencies(folder);
    }
    System.load(folder.resolve(System.mapLibraryName("jniortools")).toString());
  }

  /** Windows does not look beside a library for those that it needs, so they are loaded first. */
  private static void loadDependencies(Path folder) throws IOException {
    List<Path> left;
    try (Stream<Path> files = Files.list(folder)) {
      left = new ArrayList<>(files.filter(file -> file.toString().endsWith(".dll")).toList());
    }
    boolean progress = true;
    while (progress) {
      progress = left.removeIf(NativeLibraries::loads);
    }
  }

  private static boolean loads(Path library) {
    try {
      System.load(library.toString());
      return true;
    } catch (UnsatisfiedLinkError needsAnother) {
      return false;
    }
  }
}
