package org.setm.server.assist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.setm.dsl.scope.Facts;
import org.setm.dsl.source.Source;

class FileNamesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          data "$0                     | ''       | a.csv ward.xlsx lib/
          data "$0";                   | ''       | a.csv ward.xlsx lib/
          bool b; include "ru$0x.setm"; | rux.setm | rules.setm lib/
          include "lib/d$0             | d        | deep.setm
          include "none/$0";           | ''       | ''
          // data "$0                  | ''       | ''
          constraint "$0               | ''       | ''
          data "a.csv"$0               | ''       | ''
          """)
  void offersTheFilesThatTheStatementCanRead(String marked, String replaced, String offered)
      throws IOException {
    Files.createDirectory(folder.resolve("lib"));
    for (String name :
        List.of(
            "m.setm",
            "rules.setm",
            "a.csv",
            "ward.xlsx",
            "~$ward.xlsx",
            "notes.txt",
            "lib/deep.setm")) {
      Files.writeString(folder.resolve(name), "");
    }
    Source source = new Source("m.setm", folder.resolve("m.setm"), marked.replace("$0", ""));
    Completions found = Completions.at(source, Facts.NONE, marked.indexOf("$0"));
    assertThat(found.items().stream().map(Completion::label).collect(Collectors.joining(" ")))
        .isEqualTo(offered);
    assertThat(found.replaced().text()).isEqualTo(replaced);
  }
}
