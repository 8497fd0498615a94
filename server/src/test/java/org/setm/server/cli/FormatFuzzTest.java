package org.setm.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.setm.server.fuzz.Fuzzing;
import org.setm.server.fuzz.Mutations;
import org.setm.server.fuzz.Samples;

class FormatFuzzTest {
  private static final List<String> CHARSETS =
      List.of("UTF-8", "UTF-16", "UTF-16LE", "windows-1252", "Shift_JIS");

  @TempDir Path folder;

  @Test
  void aFileWithDamagedBytesIsFormattedOrLeftAsItIs() throws IOException {
    Path file = folder.resolve("m.setm");
    for (long number = 0; number < Fuzzing.cases(60); number++) {
      Random random = Fuzzing.random(number);
      byte[] before =
          (Mutations.pick(Samples.MODELS, random).replace(" = ", "=") + "// é 表\u00A0\n")
              .getBytes(Charset.forName(Mutations.pick(CHARSETS, random)));
      before[random.nextInt(before.length)] = (byte) random.nextInt(256);
      Files.write(file, before);
      Run run = Run.of("format", file.toString());
      assertThat(run.status()).as("case %d: %s", number, run.err()).isIn(0, 2);
      if (run.status() == 0) {
        assertThat(Run.of("format", "--check", file.toString()).status()).isZero();
      } else {
        assertThat(file).as("case %d", number).hasBinaryContent(before);
      }
      assertThat(folder.toFile().list()).containsExactly("m.setm");
    }
  }
}
