package org.setm.cpsat.process;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * How much memory this process holds, the native solver's included. CP-SAT sets itself no limit.
 */
final class ResidentMemory {
  private static final Path STATUS = Path.of("/proc/self/status");

  private ResidentMemory() {}

  /** Zero, if the system does not tell. */
  static long bytes() {
    try {
      if (Files.exists(STATUS)) {
        return kilobytes(
            Files.readAllLines(STATUS, StandardCharsets.ISO_8859_1).stream()
                .filter(line -> line.startsWith("VmRSS:"))
                .findFirst()
                .orElse(""));
      } else if (NativeLibraries.isWindows()) {
        // There, this is the private memory that the process has committed.
        return ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class)
            .getCommittedVirtualMemorySize();
      }
      Process ps =
          new ProcessBuilder(
                  "/bin/ps", "-o", "rss=", "-p", Long.toString(ProcessHandle.current().pid()))
              .start();
      try (InputStream out = ps.getInputStream()) {
        return kilobytes(new String(out.readAllBytes(), StandardCharsets.ISO_8859_1));
      }
    } catch (IOException unknown) {
      return 0;
    }
  }

  private static long kilobytes(String text) {
    return 1024 * Long.parseLong("0" + text.replaceAll("\\D", ""));
  }
}
