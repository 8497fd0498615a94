package org.setm.server.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.setm.server.fuzz.Fuzzing.assertSound;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.setm.dsl.analysis.Language;
import org.setm.dsl.program.Program;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.Source;
import org.setm.dsl.type.Inputs;
import org.setm.server.workbook.Xlsx;

/** However a workbook is damaged, reading it ends in a result or in a message about the file. */
class WorkbookFuzzTest {
  private static final Map<String, String> SAMPLE =
      new Xlsx()
          .sheet(
              "staff",
              "Person,Work,,away,free¶,hours,days¶ada,><f>1+2</f><v>3</v>,1; 3..5,true,0.5@0%"
                  + "¶2026-03-01,-1@[$€-407]0.00,,,t=\"str\"><f>A1</f><v>5%</v>",
              "A1:A2",
              "B1:C1",
              "D1:D2",
              "E1:E2")
          .sheet("far", ",ada,2026-03-01¶ada,0,2.5¶2026-03-01,1", "B3:C3")
          .sheet("notes", "08:30,t=\"e\"><v>#N/A</v>,t=\"d\"><v>2026-03-01</v>,1.5@[h]:mm")
          .parts();

  @TempDir Path folder;

  @Test
  void theSampleIsSound() {
    assertThat(read(Xlsx.zipped(SAMPLE)).problems())
        .filteredOn(problem -> problem.code().isBadInput())
        .map(Problem::message)
        .isEmpty();
  }

  @Test
  void damagedParts() {
    List<String> names = List.copyOf(SAMPLE.keySet());
    Fuzzing.each(
        200,
        List.copyOf(SAMPLE.values()),
        one -> assertSound(readWith(names.get(one.sample()), one.text())));
  }

  /** Most damage leaves no XML, so this changes only what is in attributes and elements. */
  @Test
  void strangeValues() {
    List<String> strange =
        List.of(
            "",
            "0",
            "-1",
            "1e308",
            "1e-999999999",
            "99999999999",
            "NaN",
            "XFD1048576",
            "A1:XFD1048576",
            "B2:A1",
            "A1:B4",
            "A",
            "d",
            "e",
            "s",
            "[",
            "_x0000_",
            "../..");
    Pattern value = Pattern.compile("(?<==\")[^\"]*+|(?<=>)[^<]++");
    List<String> names = List.copyOf(SAMPLE.keySet());
    for (long number = 0; number < Fuzzing.cases(300); number++) {
      Random random = Fuzzing.random(number);
      String name = names.get(random.nextInt(names.size()));
      String xml =
          value
              .matcher(SAMPLE.getOrDefault(name, ""))
              .replaceAll(
                  old ->
                      random.nextInt(20) == 0 ? strange.get(random.nextInt(strange.size())) : "$0");
      assertSound(readWith(name, xml).problems());
    }
  }

  @Test
  void damagedArchives() {
    for (long number = 0; number < Fuzzing.cases(200); number++) {
      Random random = Fuzzing.random(number);
      byte[] zip = Xlsx.zipped(SAMPLE);
      zip[random.nextInt(zip.length)] = (byte) random.nextInt();
      assertSound(read(zip).problems());
    }
  }

  private Program readWith(String part, String xml) {
    Map<String, String> parts = new LinkedHashMap<>(SAMPLE);
    parts.put(part, xml);
    return read(Xlsx.zipped(parts));
  }

  private Program read(byte[] workbook) {
    Xlsx.write(folder.resolve("d.xlsx"), workbook);
    return Language.check(
        new Source("m.setm", folder.resolve("m.setm"), "data \"d.xlsx\";\n" + Samples.STAFF),
        Inputs.NONE);
  }
}
