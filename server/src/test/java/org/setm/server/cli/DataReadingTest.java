package org.setm.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.setm.dsl.analysis.Language;
import org.setm.dsl.program.Program;
import org.setm.dsl.source.Source;
import org.setm.dsl.type.Inputs;
import org.setm.server.editor.DataHover;
import org.setm.server.workbook.Xlsx;

/** The terminal and the editor say how each data file was read. */
class DataReadingTest {
  private static final String MODEL =
      """
      data "feuds.csv";
      data "book.xlsx";
      enum Guest; enum Dish;
      param feuds: list of (Guest, Guest);
      param likes[Guest]: set of Dish;
      show f: feuds; show l: likes;
      """;

  @TempDir Path folder;

  @BeforeEach
  void writeData() throws IOException {
    Files.writeString(folder.resolve("feuds.csv"), "one,other\nAnn,Bo\n");
    new Xlsx().sheet("menu", "Guest,fish,soup¶Ann,x,¶Bo,,x").save(folder.resolve("book.xlsx"));
  }

  @Test
  void checkTellsOnStandardErrorIfAsked() throws IOException {
    Run run = Run.on(folder, "check", MODEL, "--verbose", "--time-limit=0");
    assertThat(run.out()).contains("no problems found");
    assertThat(run.err())
        .contains(
            "feuds.csv: a tuple of `feuds` in each row, 1 row (line 2)",
            "  column `other`: field 2",
            "menu: a matrix of `likes`, 2 rows (lines 2 to 3)",
            "  the header: labels 2 columns by `Dish`");
    assertThat(Run.on(folder, "check", MODEL, "--time-limit=0").err()).isEmpty();
  }

  @Test
  void hoverTellsOfTheFileUnderTheCursor() {
    Program program =
        Language.check(new Source("m.setm", folder.resolve("m.setm"), MODEL), Inputs.NONE);
    assertThat(DataHover.at(program, MODEL.indexOf("feuds.csv")).orElseThrow().plain())
        .contains("column `one`: field 1")
        .doesNotContain("likes");
    assertThat(DataHover.at(program, MODEL.indexOf("enum"))).isEmpty();
  }
}
