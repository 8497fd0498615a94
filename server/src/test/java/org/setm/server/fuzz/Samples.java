package org.setm.server.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Sound files of each kind, which between them use most of their formats. */
public final class Samples {
  /** Small, so that they are quick to check and to solve. */
  public static final List<String> MODELS =
      List.of(
          """
          enum Friend = {ana, bo, 'Zoë Q', ‘O'Neil’};
          /* Who goes. */
          set A of Friend size 2; // two
          set B[i in 1..2] of Friend containing {bo} size i..3;
          Friend host;
          constraint apart: disjoint([A, B[1]]) and host not in A union B[2];
          assert few: |A inter B[2]| <= 1;
          show rest: Friend diff (A symdiff B[1]);
          """,
          """
          param n = 3;
          param cost[1..n]: list of int = [[1, 2], [3], []];
          int x[1..n] in 0..5;
          bool on;
          def gap(a, b) = let d = a - b: if d < 0 then -d else d;
          constraint alldifferent(x) xor on;
          constraint forall i, j in 1..n where i < j: gap(x[i], x[j]) mod 2 != 0 -> exists k in 1..n: x[k] div 2 = i;
          minimize max(x) * 2 + sum(length(cost[i]) * x[i] for i in 1..n) + nvalue(x);
          """,
          """
          enum Nurse = {ana, bo};
          param wishes: list of (who: Nurse, day: 1..3, off: set of int) = [(ana, 1, {}), (bo, 3, {2})];
          param need[Nurse, 1..3]: int default 0;
          int day[Nurse] in 1..3;
          int pick in 1..2;
          constraint forall (n, d, _) in wishes: (day[n], d) not in [(1, 1), (2, 3)];
          constraint wishes[pick].day > need[wishes[pick][1], 2];
          show rota[n in Nurse]: let (a, b) = (n, day[n]): (who: a, on: b);
          """,
          """
          enum prefer = {weight, priority};
          param points = [2, 0.5, 3];
          prefer mood;
          int x[1..3] in 0..2;
          prefer calm: mood = weight;
          prefer high for i in 1..3 where i != 2, j in 1..i weight points[i] priority 2: x[i] >= j;
          minimize total priority 3 - 1: sum(x);
          maximize first: x[1];
          """,
          """
          real a in 0..2.5;
          real b;
          set S of {1, 3..6};
          constraint a / 3 + b ≥ 0.25 ∧ ¬(b > 4) ↔ 3 ∈ S;
          constraint ∀ i ∈ S: i − 1 ≤ min(S) + card(S) ∨ S ⊆ ∅;
          maximize a + b;
          """,
          """
          param sets = [{1, 2}, {2, 3}, {3, 4}, {1, 4}];
          set Chosen of 1..length(sets);
          int start[1..2] in 0..4;
          set Piece[1..2] of 1..4;
          constraint cover(Chosen, sets, 1..4) and 1 in union(sets[i] for i in Chosen);
          constraint cumulative(start, [2, 1], [1, 1], 1) and table(start, [[0, 2], [1, 0]]);
          constraint partition(Piece, 1..4) and forall p in 1..2: placed(Piece[p], [[0, 0], [0, 1]], [2, 2]);
          show odd: {abs(i) for i in Chosen where i mod 2 = 1};
          """);

  /** Each is {@code a.setm}, beside a model that declares {@code n} and has a {@code b.setm}. */
  static final List<String> INCLUDED =
      List.of(
          """
          include "b.setm"; // shared
          include "./lib/../b.setm";
          Colour paint[1..n];
          def same(i, j) = paint[i] = paint[j];
          constraint apart: forall i in 1..n - 1: not same(i, i + 1);
          """,
          """
          int x in 1..n;
          include "b.setm";
          show warm: {c for c in Colour where c != blue};
          maximize x;
          """);

  /** Takes any of the data below, after a {@code data} statement. */
  public static final String STAFF =
      """
      enum Person;
      param hours[Person]: int = [1 for p in Person];
      param rate: real = 1;
      param away: set of Person = {};
      param days[Person]: set of 1..7 = [{} for p in Person];
      param far[Person, Person]: real = [[0 for p in Person] for q in Person];
      param free;
      set Team of Person diff away;
      constraint sum(hours[p] * rate + |days[p]| + far[p, p] for p in Team) >= 1;
      show extra: free;
      """;

  public static final List<String> JSON =
      List.of(
          """
          {"Person": ["ada", "Zoë Q"], // who
           "hours": {"ada": 3, "Zoë Q": -1}, "rate": "1/3", "away": [{"e": "ada"}],
           "days": [{"set": [1, [3, 5]]}, []], "far": [[0, 2.5e0], [1, 0]],
           "free": [[true], [false],]}
          """);

  static final List<String> TABLES =
      List.of(
          """
          Person,hours (h),days,away,rate,free
          ada,3,"1; 3..5",x,2.5,1
          "Zoë Q",-1,{2},,,2
          """,
          """
          sep=;
          Staff;;
          name;value
          Person;ada;Zoë Q
          hours;1.200,00 €;(5)
          rate;15%
          away;ada
          free;1,5
          """,
          "Person\tfree\nada\tyes\nbo\tno\n",
          """
          far,ada,bo
          ada,0,2.5
          bo,"1,200.50",0
          """,
          """
          from|to|far
          ada|ada|0
          ada|bo|1
          bo|ada|2
          bo|bo|0
          """);

  static final List<String> DZN =
      List.of(
          """
          % staff
          Person = {ada, 'Zoë Q'};
          hours = [ada: 0x1F, 'Zoë Q': -1]; rate = 25e-2; /* each */
          away = {"ada"}; days = [1..2 union {7}, {}];
          far = [| 0, 1 | 2.5, 0 |];
          free = array2d(1..2, 0..0, [true, false])
          """,
          """
          Person = {a, b}; rate = 2; days = array1d(Person, [1..rate, {rate}]);
          far = [| a: b: | a: 0, 1 | b: 1, 0 |];
          free = [| |1, 2|3, 4|, |5, 6|7, 8| |];
          """);

  static final List<String> PROP =
      List.of(
          "(rain > wet) & rain &\n~(wet & dry | F) & (x_1.2 = été = T)\n", "~~a > b > 17 | c\n");

  static final List<String> CNF =
      List.of("c two\np cnf 3 3\n1 -2 0\n2\n3 0 c more\n-1 -3 0\n%\n0\n");

  static final List<String> GRAPHS =
      List.of("c a triangle\np edge 4 4\ne 1 2\ne 2 1\ne 2 3\ne 1 3\n");

  static final List<String> COVERS = List.of("# three rows\n3 4\n5 2 2 9\n2 1 2\n3 1 2 4\n2 3 4\n");

  private Samples() {}

  static List<String> examples() throws IOException {
    List<String> texts = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of("..", "examples"))) {
      for (Path file : files.filter(one -> one.toString().endsWith(".setm")).sorted().toList()) {
        texts.add(Files.readString(file).replaceAll("(?m)^//.*\\R", ""));
      }
    }
    return texts;
  }
}
