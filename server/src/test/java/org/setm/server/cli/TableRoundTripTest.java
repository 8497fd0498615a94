package org.setm.server.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.setm.dsl.parse.Names;
import org.setm.server.fuzz.Fuzzing;
import org.setm.server.workbook.Xlsx;

/** Random parameters, written in each layout as CSV and as a workbook, are read back exactly. */
class TableRoundTripTest {
  enum Layout {
    RECORDS,
    MATRIX,
    MATRIX_BY_NAME,
    TURNED_MATRIX,
    ROW_FOR_EACH_PAIR,
    TICKS,
    SETS_IN_CELLS,
    NAMES_AND_VALUES,
    TUPLES_BY_HEADER,
    TUPLES_BY_POSITION
  }

  /** The labels of a family are easily taken for each other. */
  private static final List<List<String>> FAMILIES =
      List.of(
          List.of("A", "A-", "A+", "-A", "A*", "A'"),
          List.of("C", "C#", "C++", "C--", "C.", "C!"),
          List.of("1", "-1", "+1", "1.5", "-1.5", "15", "1.234", "1234"),
          List.of("1-12", "11-2", "112", "1 12", "1_12", "1/12"),
          List.of("2026-01-11", "2026-11-01", "2026-03-01", "20260301", "1999-12-31"),
          List.of("08:30", "18:30", "00:00", "830", "8.3"),
          List.of("7", "007", "07", "70", "0.7"),
          List.of("Zoë", "Zoe", "Zoé", "zoe", "ZOE"),
          List.of("early shift", "early-shift", "early_shift", "Early Shift"),
          List.of("Lee, Ann", "Lee Ann", "Lee | Ann", "\"Lee\"", "Lee & <Ann>"));

  /** The table of {@code value}, and what {@code shown} must then be, as JSON. */
  private record Sample(
      String declaration, String name, List<List<String>> rows, String shown, Object expected) {}

  @TempDir Path folder;
  private Random random = new Random(0);
  private List<String> sites = List.of();
  private List<String> zones = List.of();

  @ParameterizedTest
  @EnumSource(Layout.class)
  void whatIsWrittenIsRead(Layout layout) throws IOException {
    for (long number = 0; number < Fuzzing.cases(20); number++) {
      random = Fuzzing.random(number + layout.name().hashCode());
      List<List<String>> families = shuffled(FAMILIES);
      sites = labels(families.get(0), families.get(1));
      zones = labels(families.get(2), families.get(3));
      Sample sample = sample(layout);
      boolean labelsRows = layout.compareTo(Layout.NAMES_AND_VALUES) < 0;
      String model =
          (labelsRows && random.nextBoolean() ? "enum Site;" : listed("Site", sites))
              + listed("Zone", zones)
              + "param "
              + sample.declaration
              + "; show result: "
              + sample.shown
              + ";";
      Path csv = Files.writeString(folder.resolve(sample.name + ".csv"), csv(sample.rows));
      Path workbook =
          new Xlsx()
              .from1904(random.nextBoolean())
              .inlineStrings(random.nextBoolean())
              .sheet("Notes", "Nothing to read here")
              .sheet(sample.name, sample.rows)
              .save(folder.resolve("book.xlsx"));
      for (Path file : List.of(csv, workbook)) {
        Run run = Run.on(folder, "solve", model, "--data", file.toString(), "--json");
        String context =
            "case "
                + number
                + ", "
                + file.getFileName()
                + "\n"
                + model
                + "\n"
                + sample.rows
                + "\n"
                + run.out();
        assertThat(run.status()).as(context).isZero();
        JsonElement result =
            run.json().getAsJsonArray("solutions").get(0).getAsJsonObject().get("result");
        assertThat(result).as(context).isEqualTo(new Gson().toJsonTree(sample.expected));
      }
    }
  }

  private Sample sample(Layout layout) {
    return switch (layout) {
      case RECORDS -> records();
      case MATRIX -> matrix("value", "table", false);
      case MATRIX_BY_NAME -> matrix(random.nextBoolean() ? "" : "Site", "value", false);
      case TURNED_MATRIX -> matrix("Zone", "value", true);
      case ROW_FOR_EACH_PAIR -> rowForEachPair();
      case TICKS -> sets(true);
      case SETS_IN_CELLS -> sets(false);
      case NAMES_AND_VALUES -> namesAndValues();
      case TUPLES_BY_HEADER -> tuples(true);
      case TUPLES_BY_POSITION -> tuples(false);
    };
  }

  private Sample records() {
    List<String> cents = draw(sites.size(), this::cents);
    List<String> homes = draw(sites.size(), () -> pick(zones));
    List<Boolean> open = draw(sites.size(), random::nextBoolean);
    List<List<String>> rows = new ArrayList<>();
    for (int i : order(sites)) {
      rows.add(List.of(sites.get(i), decimal(cents.get(i)), homes.get(i), open.get(i).toString()));
    }
    return new Sample(
        "value[Site]: real; param home[Site]: Zone; param open[Site]: bool",
        "table",
        inAnyColumnOrder(headed(List.of("Site", "value", "home", "open"), rows)),
        eachSite("(100 * value[s], home[s], open[s])"),
        IntStream.range(0, sites.size())
            .mapToObj(i -> List.of(cents.get(i), homes.get(i), open.get(i)))
            .toList());
  }

  private Sample matrix(String corner, String name, boolean turned) {
    List<List<String>> cents = draw(sites.size(), () -> draw(zones.size(), this::cents));
    List<String> down = turned ? zones : sites;
    List<String> across = turned ? sites : zones;
    List<Integer> columns = order(across);
    List<List<String>> rows = new ArrayList<>();
    rows.add(led(corner, columns.stream().map(across::get)));
    for (int i : order(down)) {
      rows.add(
          led(
              down.get(i),
              columns.stream().map(j -> decimal(cents.get(turned ? j : i).get(turned ? i : j)))));
    }
    return grid(name, rows, cents);
  }

  private Sample rowForEachPair() {
    List<List<String>> cents = draw(sites.size(), () -> draw(zones.size(), this::cents));
    List<List<String>> rows = new ArrayList<>();
    for (int i = 0; i < sites.size(); i++) {
      for (int j = 0; j < zones.size(); j++) {
        rows.add(List.of(sites.get(i), zones.get(j), decimal(cents.get(i).get(j))));
      }
    }
    return grid(
        "table", inAnyColumnOrder(headed(List.of("Site", "Zone", "value"), shuffled(rows))), cents);
  }

  private Sample grid(String name, List<List<String>> rows, List<List<String>> cents) {
    return new Sample(
        "value[Site, Zone]: real",
        name,
        rows,
        eachSite("[100 * value[s, z] for z in Zone]"),
        cents);
  }

  private Sample sets(boolean ticks) {
    List<List<String>> members =
        draw(sites.size(), () -> zones.stream().filter(zone -> random.nextBoolean()).toList());
    List<List<String>> rows = new ArrayList<>();
    rows.add(ticks ? led("value", zones.stream()) : List.of("Site", "value"));
    for (int i : order(sites)) {
      rows.add(
          ticks
              ? led(
                  sites.get(i),
                  zones.stream().map(zone -> members.get(i).contains(zone) ? "x" : ""))
              : List.of(sites.get(i), String.join("; ", shuffled(members.get(i)))));
    }
    return new Sample("value[Site]: set of Zone", "table", rows, eachSite("value[s]"), members);
  }

  private Sample namesAndValues() {
    String cents = cents();
    String home = pick(sites);
    List<String> route = draw(2 + random.nextInt(3), () -> pick(zones));
    List<List<String>> rows =
        shuffled(
            List.of(
                List.of("value", decimal(cents)),
                List.of("home", home),
                led("route", route.stream())));
    return new Sample(
        "value: real; param home: Site; param route: list of Zone",
        "table",
        random.nextBoolean() ? rows : headed(List.of("name", "setting"), rows),
        "(100 * value, home, route)",
        List.of(cents, home, route));
  }

  private Sample tuples(boolean named) {
    List<List<Object>> tuples =
        draw(
            1 + random.nextInt(5),
            () -> List.of(pick(sites), pick(sites), pick(zones), Integer.valueOf(cents())));
    List<List<String>> rows =
        tuples.stream().map(tuple -> tuple.stream().map(String::valueOf).toList()).toList();
    List<List<String>> headed = headed(List.of("start", "goal", "via", "points"), rows);
    return new Sample(
        named
            ? "value: list of (start: Site, goal: Site, via: Zone, points: int)"
            : "value: list of (Site, Site, Zone, int)",
        "value",
        named ? inAnyColumnOrder(headed) : random.nextBoolean() ? headed : rows,
        "[(t[1], t[2], t[3], t[4]) for t in value]",
        tuples);
  }

  /** In the order of {@link #sites}, whatever order the table gave the enum. */
  private String eachSite(String entry) {
    return "[" + entry + " for s in [" + names(sites) + "]]";
  }

  private static String listed(String enumeration, List<String> values) {
    return "enum " + enumeration + " = {" + names(values) + "};";
  }

  private static String names(List<String> values) {
    return values.stream().map(Names::write).collect(joining(", "));
  }

  private String csv(List<List<String>> rows) {
    String separator = pick(List.of(",", ";", "\t"));
    boolean always = random.nextBoolean();
    return rows.stream()
        .map(row -> row.stream().map(cell -> quoted(cell, always)).collect(joining(separator)))
        .collect(joining(pick(List.of("\n", "\r\n"))));
  }

  private static String quoted(String cell, boolean always) {
    return always || cell.matches(".*[,;\"].*") ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
  }

  private List<String> labels(List<String> many, List<String> few) {
    return shuffled(
        Stream.concat(
                shuffled(many).stream().limit(2L + random.nextInt(3)),
                shuffled(few).stream().limit(random.nextInt(3)))
            .toList());
  }

  private List<List<String>> inAnyColumnOrder(List<List<String>> rows) {
    List<Integer> columns = order(rows.get(0));
    return rows.stream().map(row -> columns.stream().map(row::get).toList()).toList();
  }

  private static List<List<String>> headed(List<String> header, List<List<String>> rows) {
    return Stream.concat(Stream.of(header), rows.stream()).toList();
  }

  private static List<String> led(String first, Stream<String> rest) {
    return Stream.concat(Stream.of(first), rest).toList();
  }

  /** As text, which is how JSON has a real. */
  private String cents() {
    return Integer.toString(random.nextInt(400_000) - 200_000);
  }

  private static String decimal(String cents) {
    return new BigDecimal(cents).movePointLeft(2).stripTrailingZeros().toPlainString();
  }

  private List<Integer> order(List<String> items) {
    return shuffled(IntStream.range(0, items.size()).boxed().toList());
  }

  private String pick(List<String> items) {
    return items.get(random.nextInt(items.size()));
  }

  private static <T> List<T> draw(int count, Supplier<T> one) {
    return Stream.generate(one).limit(count).toList();
  }

  private <T> List<T> shuffled(List<T> items) {
    List<T> copy = new ArrayList<>(items);
    Collections.shuffle(copy, random);
    return copy;
  }
}
