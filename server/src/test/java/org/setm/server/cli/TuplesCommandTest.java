package org.setm.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TuplesCommandTest {
  private static final String MODEL =
      """
      enum P = {ann, bernard};
      int x in 9..9;
      show rows: [(who: p, load: x + ord(p) - 1, half: 1 / 2) for p in P];
      show pair[p in P]: (p, {x});
      """;

  @Test
  void aListOfTuplesIsATable(@TempDir Path folder) throws IOException {
    assertThat(Run.on(folder, "solve", MODEL).out())
        .contains(
            """
            rows = [
              (who: ann,     load: 9,  half: 0.5),
              (who: bernard, load: 10, half: 0.5)
            ];
            pair = [
              ann:     (ann,     {9}),
              bernard: (bernard, {9})
            ];
            """);
  }

  @Test
  void inJsonATupleIsAListOrAnObject(@TempDir Path folder) throws IOException {
    assertThat(Run.on(folder, "solve", MODEL, "--json").json().get("solutions").toString())
        .contains("\"rows\":[{\"who\":\"ann\",\"load\":9,\"half\":\"1/2\"},")
        .contains("\"pair\":[[\"ann\",[9]],[\"bernard\",[9]]]");
  }

  @Test
  void theFormatterKnowsTuples() {
    assertThat(
            Run.fed(
                    "param c[1..2]:( a:int,b :set of int )default(1,{});show v [i in 1..2]:[c[i] . a for(x,y)in c];",
                    "format",
                    "-")
                .out())
        .isEqualTo(
            """
            param c[1..2]: (a: int, b: set of int) default (1, {});
            show v[i in 1..2]: [c[i].a for (x, y) in c];
            """);
  }

  @Test
  void aDefaultFillsWhatLabelledDataLeavesOut(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("d.json"), "{\"c\": {\"b\": {\"a\": 5}}}");
    Files.writeString(folder.resolve("need.csv"), "day,need\n1,4\n2,6\n");
    String model =
        """
        data "d.json"; data "need.csv";
        enum E = {a, b};
        param c[E, E]: int default 1;
        param need[0..3]: int default 0;
        show v: (c, need);
        """;
    assertThat(Run.on(folder, "solve", model, "--json").json().get("solutions").toString())
        .isEqualTo("[{\"v\":[[[1,1],[5,1]],[0,4,6,0]]}]");
  }

  @Test
  void anArrayThatTheDataNeverMentionsGetsAWarning(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("d.json"), "{\"n\": 2}");
    Run run =
        Run.on(folder, "solve", "data \"d.json\"; param n; param c[1..n] default 0; show v: c;");
    assertThat(run.out()).contains("v = [0, 0];");
    assertThat(run.err()).contains("the data has nothing for `c`, so each entry is its default");
  }
}
