package org.setm.server.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ObjectArrays;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.setm.server.workbook.Xlsx;

/** In these sheets, ¶ parts the rows. */
class WorkbookTest {
  private static final String COSTS = "enum S; param p[S]: int;";
  private static final String SPARSE = "enum S; param p[S]: int default 0;";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '~',
      textBlock =
          """
          0.30000000000000004@0 ==> 0.3
          1.234 ==> 1.234
          -1.234@0.0 ==> -1.234
          1.5E-3@0 ==> 0.0015
          1234567890123456@0 ==> 1234567890123456
          0.07000000000000001@0% ==> 0.07
          0.01234@10 ==> 0.01234
          -1.125@[$€-407] 0.00;[Red]-0.00 ==> -1.125
          12@0 "days" ==> 12
          12@0.0\\h ==> 12
          12@[Red]General ==> 12
          12@0.00E+00 ==> 12
          '2.5 ==> 2.5
          ><f>3*4</f><v>12</v> ==> 12
          ><f>3-3</f><v>0</v> ==> 0
          """)
  void aNumberIsWhatIsStoredAndNotWhatIsShown(String cell, String number) throws IOException {
    new Xlsx().sheet("any", "p¶" + cell).save(book());
    assertShows("param q = " + number + "; param p: real;", "p = q", "true");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '~',
      textBlock =
          """
          46082@14 ==> 2026-03-01
          46082@[$-F800]dddd ==> 2026-03-01
          46082@mmm ==> 2026-03-01
          46082.354166666664@22 ==> 2026-03-01T08:30
          46082.999999999@yyyy-mm-dd h:mm ==> 2026-03-02
          1@14 ==> 1900-01-01
          61@14 ==> 1900-03-01
          0.354166666666667@h:mm AM/PM ==> 08:30
          0.000173611@mm:ss.0 ==> 00:00:15
          1.25@20 ==> 06:00
          1.5@[h]:mm ==> 36:00
          t="d"><v>2026-03-01T00:00:00Z</v> ==> 2026-03-01
          t="d"><v>08:30:00</v> ==> 08:30
          7@000 ==> 007
          1.234 ==> 1.234
          0.15@9 ==> 15%
          a | "b" ==> a | \\"b\\"
          t="str"><f>A1</f><v>Ann_x0020_Lee</v> ==> Ann Lee
          t="inlineStr"><is><r><t>東</t></r><r><t>京</t></r><rPh><t>トウキョウ</t></rPh></is> ==> 東京
          """)
  void aCellGivesItsLabel(String cell, String label) throws IOException {
    new Xlsx().sheet("any", "S,p¶" + cell + ",1").save(book());
    assertShows(COSTS, "[s for s in S]", "[\"" + label + "\"]");
  }

  @Test
  void datesMayCountFrom1904() throws IOException {
    new Xlsx().from1904(true).sheet("any", "S,p¶44620@14,1").save(book());
    assertShows(COSTS, "[s for s in S]", "['2026-03-01']");
  }

  @Test
  void aStoredNumberDoesNotSettleTheMarkOfOneTypedAsText() throws IOException {
    new Xlsx().sheet("any", "p¶2.5¶'1.234").save(book());
    assertThat(check("param p: list of real;").out()).contains("any!A3", "two ways");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      textBlock =
          """
          Costs of March¶p,n,e¶a,1,2¶b,3,4 ==> A1:C1 ==> [[1,2],[3,4]]
          p,Z¶,n,e¶a,1,2¶b,3,4 ==> A1:A2 B1:C1 ==> [[1,2],[3,4]]
          p,Zones¶,Inner¶,n,e¶a,1,2¶b,3,4 ==> A1:A3 B1:C1 B2:C2 ==> [[1,2],[3,4]]
          ,Z¶p,n,e¶a,1,2¶b,3,4 ==> B1:C1 ==> [[1,2],[3,4]]
          Place,,p¶S,Z¶a,n,1¶a,e,2¶b,n,3¶b,e,4 ==> A1:B1 C1:C2 ==> [[1,2],[3,4]]
          S,Z,p¶a,n,1¶,e,2¶b,n,3¶,e,4 ==> A2:A3 A4:A5 ==> [[1,2],[3,4]]
          p,n,e¶a,1¶b,3,4 ==> B2:C2 ==> [[1,1],[3,4]]
          p,n,e¶a,1,9¶b,9 ==> B2:C3 ==> [[1,1],[1,1]]
          p,,n,e¶a,,1,2¶¶b,,3,4 ==> A1:B1 A2:B3 C2:C3 D2:D3 A4:B4 ==> [[1,2],[3,4]]
          """)
  void mergedCellsReadAsTheyLook(String table, String merged, String values) throws IOException {
    new Xlsx().sheet("any", table, merged.split(" ")).save(book());
    assertShows("enum S; enum Z; param p[S, Z]: int;", "p", values);
  }

  @Test
  void aSheetsNameNamesItsMatrixAndOtherSheetsArePassedOver() throws IOException {
    new Xlsx()
        .sheet("Read me", "Ask Ann before you edit this¶t=\"e\"><v>#REF!</v>,3")
        .sheet("Phones", "S,phone¶b,123¶a,456")
        .sheet("Empty", "")
        .sheet("Unit cost", ",n,e¶a,1,2¶b,3,4")
        .save(book());
    assertShows("enum S; enum Z; param unit_cost[S, Z]: int;", "unit_cost", "[[1,2],[3,4]]");
  }

  @Test
  void hiddenRowsAndColumnsAreReadWithAWarning() throws IOException {
    new Xlsx()
        .sheet("any", "S,p¶a,1¶b,2¶c,3")
        .save(
            book(),
            "<row r=\"3\"",
            "<row r=\"3\" hidden=\"1\"",
            "<sheetData>",
            "<cols><col min=\"2\" max=\"16384\" hidden=\"1\"/></cols><sheetData>");
    Run run = solve(COSTS, "sum(p)");
    assertThat(run.out()).contains("\"v\":6", "this row is hidden", "this column is hidden");
  }

  @Test
  void aHiddenCopyOfASheetGivesWay() throws IOException {
    new Xlsx()
        .sheet("old", "S,p¶a,1")
        .sheet("new", "S,p¶a,2")
        .save(book(), "name=\"old\"", "name=\"old\" state=\"hidden\"");
    assertThat(solve(COSTS, "p[a]").out()).contains("\"v\":2", "a visible one gives `p` too");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '~',
      textBlock =
          """
          b,many ==> C4 ==> `p` needs an integer here
          b,2026-03-01 ==> C4 ==> `p` needs an integer here
          b,t="e"><f>1/0</f><v>#DIV/0!</v> ==> C4 ==> holds the error `#DIV/0!`
          t="e"><v>#N/A</v>,2 ==> B4 ==> holds the error `#N/A`
          -1@14,2 ==> B4 ==> holds the error `####`
          b,><f>1+1</f><v></v> ==> C4 ==> this formula has no stored value
          ><f>A1</f>,2 ==> B4 ==> this formula has no stored value
          b ==> C4 ==> an empty cell
          """)
  void anErrorNamesTheSheetAndTheCell(String row, String cell, String message) throws IOException {
    new Xlsx().sheet("My staff", "¶,S,p¶,a\nz | y,1¶," + row).save(book());
    assertThat(check(COSTS).out()).contains("w.xlsx:My staff!" + cell + ": error: ", message);
    JsonObject problem =
        check(COSTS, "--json").json().getAsJsonArray("diagnostics").get(0).getAsJsonObject();
    assertThat(List.of("file", "sheet", "cell", "line"))
        .map(key -> problem.get(key).getAsString())
        .containsExactly(book().toString(), "My staff", cell, "4");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      value = {
        "enum S; param p: list of (a: S, b: S); ==> p ==> a,b¶x,ERROR",
        "enum S = {x, '#N/A'}; param p: list of (S, S); ==> p ==> x,x¶x,ERROR",
        "enum S; enum Z; param p[S, Z]: int default 0; ==> any ==> ¶S,ERROR,n¶x,1,2"
      })
  void anErrorValueIsFoundInAnyLayout(String model, String sheet, String table) throws IOException {
    new Xlsx().sheet(sheet, table.replace("ERROR", "t=\"e\"><v>#N/A</v>")).save(book());
    assertThat(check(model).out()).contains("!B2: error: this cell holds the error `#N/A`");
  }

  @Test
  void theAccountOfTheDataNamesEachSheet() throws IOException {
    new Xlsx().sheet("staff", "S,p¶a,1").save(book());
    Run run = check(COSTS, "--verbose");
    assertThat(run.out() + run.err()).contains("w.xlsx:staff: ");
  }

  @Test
  void anErrorValueThatTheModelDoesNotTakeIsNoError() throws IOException {
    new Xlsx().sheet("any", "S,p,ratio¶a,1,t=\"e\"><v>#DIV/0!</v>").save(book());
    assertThat(solve(COSTS, "p[a]").out()).contains("\"v\":1");
  }

  @Test
  void theZerosOfAProgramThatCannotCalculateAreNoValues() throws IOException {
    new Xlsx()
        .sheet("any", "S,p¶a,><f>1+1</f><v>0</v>")
        .save(book(), "<calcPr", "<calcPr fullCalcOnLoad=\"1\"");
    assertThat(check(COSTS).out()).contains("any!B2: error: this formula has no stored value");
  }

  @Test
  void theCommandLineCanGiveAWorkbook() throws IOException {
    Path other = new Xlsx().sheet("any", "p¶7").save(folder.resolve("Other.XLSX"));
    assertThat(solve("param p: int;", "p", "--data", other.toString()).out()).contains("\"v\":7");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      value = {
        "w.xls ==> \u00D0\u00CF\u0011\u00E0. ==> is in Excel's old format; save it as an Excel workbook (`.xlsx`)",
        "w.ods ==> PK ==> is an OpenDocument file; save it as an Excel workbook (`.xlsx`)",
        "w.xlsx ==> \u00D0\u00CF\u0011\u00E0. ==> (`.xlsx`) with no password",
        "~$w.xlsx ==> Ann ==> only marks a workbook as open",
        "w.xlsx ==> S,p ==> is damaged, or is no Excel workbook"
      })
  void anotherFormatSaysWhatToSaveItAs(String name, String start, String message)
      throws IOException {
    Files.writeString(folder.resolve(name), start, ISO_8859_1);
    assertThat(Run.on(folder, "check", "data \"" + name + "\";" + COSTS).out())
        .contains("m.setm:1:6: error: ", message);
  }

  @Test
  void aWorkbookThatNamesNothingShowsNoneOfItsText() throws IOException {
    new Xlsx().sheet("secret", "secret,secret¶1,2").save(book());
    assertThat(check(COSTS).out())
        .contains("no sheet of this workbook names")
        .doesNotContain("secret");
  }

  @ParameterizedTest
  @CsvSource({"1000000000, unpacks to more than the limit of 256 MiB", "40, is damaged"})
  void noMoreIsUnpackedThanIsDeclaredAndAllowed(int declared, String message) throws IOException {
    Map<String, String> parts = new Xlsx().sheet("any", "S,p¶a,1").parts();
    byte[] zip = Xlsx.zipped(parts);
    int sizeOfFirstPart = new String(zip, ISO_8859_1).indexOf("PK\1\2") + 24;
    ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN).putInt(sizeOfFirstPart, declared);
    Files.write(book(), zip);
    assertThat(check(COSTS).out()).contains(message);
  }

  @Test
  void aLongStringInManyCellsCountsEachTime() throws IOException {
    new Xlsx().sheet("any", "x".repeat(1 << 20) + "¶t=\"s\"><v>0</v>".repeat(70)).save(book());
    assertThat(check(COSTS).out()).contains("has more text than the limit of 64 MiB");
  }

  @ParameterizedTest
  @CsvSource({"''", "default 0"})
  void labelsOrderAnEnumBeforeOtherCellsDo(String blank) throws IOException {
    new Xlsx()
        .sheet("off", "S,Day¶a,Mon¶b,Wed")
        .sheet("p", "S,Mon,Tue,Wed¶a,1,2,3¶b,4,5,6")
        .save(book());
    assertShows(days(blank), "next(Mon)", "Tue");
  }

  @Test
  void aValueThatOnlyACellAddsGetsAWarning() throws IOException {
    new Xlsx().sheet("off", "S,Day¶a,Wedn").sheet("p", "S,Mon,Wed¶a,1,2").save(book());
    assertThat(check(days("default 0")).out())
        .contains("off!B2: warning: `Wedn` labels no row or column", "did you mean `Wed`");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      textBlock =
          """
          S,p¶North¶a,1¶South¶b,3 ==> A2:B2 A4:B4 ==> [1,3] ==> taken for a caption
          S,p,q¶North¶a,1,2¶b,3,4 ==> A2:C2 ==> [1,3] ==> taken for a caption
          S,p¶a,1¶b,3¶Total,4¶¶By Ann ==> A6:B6 ==> [1,3] ==> taken for a caption
          S,p¶a,1¶b,3¶¶Updated by Ann ==> H9:I9 ==> [1,3] ==> taken for a footer
          S,p¶a,1¶Subtotal,1¶b,3¶Total,4 ==> H9:I9 ==> [1,3] ==> taken for a subtotal
          S,p¶a,1¶North total,1¶b,3 ==> H9:I9 ==> [1,1,3] ==> it may be a subtotal
          S,p¶a,1¶South¶b,3 ==> H9:I9 ==> [1,0,3] ==> `South` has nothing else in its row
          """)
  void aRowThatMayBeNoDataGetsAWarning(String table, String merged, String values, String warning)
      throws IOException {
    new Xlsx().sheet("any", table, merged.split(" ")).save(book());
    assertThat(solve(SPARSE, "p").out()).contains("\"v\":" + values, warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      textBlock =
          """
          Notes ==> Column,Meaning¶S,where we go¶p,how many to bring
          Notes ==> S,where we go¶Updated,March
          Notes ==> S,Note¶a,ring first¶Old mill,closed for good
          """)
  void notesArePassedOver(String name, String table) throws IOException {
    new Xlsx().sheet(name, table).sheet("any", "S,p¶a,1¶b,3").save(book());
    assertShows(SPARSE, "p", "[1,3]");
    Run run = check(SPARSE, "--verbose");
    assertThat(run.out() + run.err()).contains("w.xlsx:" + name + ": passed over");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      value = {
        "Column,Meaning¶S,where we go¶p,how many ==> it is taken for a glossary",
        "S,Note¶a,ring first¶Old mill,closed ==> lacks labels that other sheets have"
      })
  void notesUnderAnotherNameGetAWarning(String table, String warning) throws IOException {
    new Xlsx().sheet("Sheet2", table).sheet("any", "S,p¶a,1¶b,3").save(book());
    assertThat(solve(SPARSE, "p").out()).contains("\"v\":[1,3]", warning);
  }

  @Test
  void aSheetWithNoParameterMayListAnEnum() throws IOException {
    new Xlsx().sheet("any", "S,p¶b,3").sheet("Team", "S,phone¶a,12¶b,34").save(book());
    assertThat(solve(SPARSE, "p").out()).contains("\"v\":[0,3]");
    new Xlsx().sheet("any", "S,p¶b,3¶c,1").sheet("Team", "S,phone¶a,12¶b,34").save(book());
    assertThat(check(SPARSE).out())
        .contains("is not a value of `S`", "Team!A2", "takes its values from here");
  }

  @Test
  void aHeaderMayHaveARowForEachIndex() throws IOException {
    new Xlsx()
        .sheet(
            "p",
            "Needs¶S,Mon,,Tue¶,am,pm,am,pm¶a,1,2,3,4¶b,5,6,7,8",
            "A1:E1",
            "A2:A3",
            "B2:C2",
            "D2:E2")
        .save(book());
    String model = "enum S; enum Day; enum Shift; param p[S, Day, Shift]: int;";
    assertShows(model, "p", "[[[1,2],[3,4]],[[5,6],[7,8]]]");
    assertShows(model, "p[b, Tue, am]", "7");
    assertThat(check(model.replace("[S, Day", "[Day, S")).out()).contains("must hold `Day`");
  }

  @Test
  void aListOfTuplesNeedsASheetOfItsName() throws IOException {
    new Xlsx().sheet("Time off", "Who,Day¶a,1").save(book());
    assertThat(check("enum S = {a}; param p: list of (who: S, day: int);").out())
        .contains("needs a sheet of its name, such as `p`, and this workbook has `Time off`");
  }

  private static String days(String blank) {
    return "enum S; enum Day; param off: list of (s: S, day: Day); param p[S, Day]: int "
        + blank
        + ";";
  }

  private Path book() {
    return folder.resolve("w.xlsx");
  }

  private Run check(String model, String... options) throws IOException {
    return Run.on(folder, "check", "data \"w.xlsx\";" + model + "show v: p;", options);
  }

  private Run solve(String model, String shown, String... options) throws IOException {
    return Run.on(
        folder,
        "solve",
        "data \"w.xlsx\";" + model + "show v: " + shown + ";",
        ObjectArrays.concat(options, "--json"));
  }

  private void assertShows(String model, String shown, String json) throws IOException {
    Run run = solve(model, shown);
    assertThat(run.out() + run.err()).doesNotContain("error", "warning");
    assertThat(run.json().getAsJsonArray("solutions").get(0).getAsJsonObject().get("v"))
        .isEqualTo(JsonParser.parseString(json));
  }
}
