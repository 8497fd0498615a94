package org.setm.dsl.program;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The built-in functions, as the checker knows them and the editor describes them. */
public enum Builtin {
  CARD(Result.NUMBER, "The number of members of the set `S`. The same as `|S|`.", "S"),
  MIN(
      Result.ENTRY,
      "The least entry of a list, or member of a set. It is undefined if there is none.",
      "L",
      "S",
      "a, b, ..."),
  MAX(
      Result.ENTRY,
      "The greatest entry of a list, or member of a set. It is undefined if there is none.",
      "L",
      "S",
      "a, b, ..."),
  SUM(
      Result.NUMBER,
      "The sum of a list's entries or a set's members. A Boolean counts as 0 or 1.",
      "L",
      "a, b, ..."),
  PRODUCT(Result.NUMBER, "The product of a list's entries or a set's members.", "L", "a, b, ..."),
  COUNT(Result.NUMBER, "How many of the conditions are true.", "L", "a, b, ..."),
  LENGTH(Result.NUMBER, "The number of entries in the first dimension of a list.", "list"),
  ABS(Result.NUMBER, "The absolute value of `x`.", "x"),
  ORD(Result.NUMBER, "The position of the value `v` in its enum, from 1.", "v"),
  NEXT(Result.ENTRY, "The enum value after `v`. It is undefined for the last one.", "v"),
  PREV(Result.ENTRY, "The enum value before `v`. It is undefined for the first one.", "v"),
  UNION(Result.SET, "The set of what is in at least one of the sets.", "L", "A, B, ..."),
  INTER(
      Result.SET,
      "The set of what is in all of the sets. It is undefined if there are no sets.",
      "L",
      "A, B, ..."),
  DISJOINT(Result.CONDITION, "No two of the sets share a member.", "L", "A, B, ..."),
  PARTITION(
      Result.CONDITION,
      "The sets in `L` are disjoint, and their union is `S`. A part may be empty.",
      "L, S"),
  ALLDIFFERENT(
      Result.CONDITION,
      "No two entries are equal. They are integers, enum values or sets.",
      "L",
      "a, b, ..."),
  PERMUTATION(
      Result.CONDITION, "`L` takes each value of the constant set `S` exactly once.", "L, S"),
  CIRCUIT(Result.CONDITION, "Following `next` from any of its indices visits every index.", "next"),
  INVERSE(
      Result.CONDITION,
      "`f[i] = j` exactly when `g[j] = i`, and the values of each are indices of the other.",
      "f, g"),
  SUBSETS(
      Result.LIST,
      "The list of all subsets of the constant set `S` that have `k` members, in ascending order.",
      "S, k"),
  INCREASING(Result.CONDITION, "Each entry is strictly less than the next.", "L", "a, b, ..."),
  LEX_LESS(
      Result.CONDITION,
      "`L` comes strictly before `M` in dictionary order. A proper prefix is less.",
      "L, M"),
  NVALUE(Result.NUMBER, "The number of distinct values in `L`.", "L", "a, b, ..."),
  TABLE(Result.CONDITION, "`L` equals one of the `rows`.", "L, rows"),
  CUMULATIVE(
      Result.CONDITION,
      "The tasks never use more than `capacity` together. A task uses its demand from its start"
          + " until just before start + duration. Durations and demands are not negative.",
      "starts, durations, demands, capacity"),
  COVER(
      Result.CONDITION,
      "The union of `sets[i]` for `i in Chosen` includes `U`. `sets` and `U` are constants.",
      "Chosen, sets, U"),
  PLACED(
      Result.CONDITION,
      "`S` is the cells of a turned and shifted copy of `shape` (a list of coordinate lists) in"
          + " `box` (its 2 or 3 side lengths). Cells count from 1, last coordinate fastest.",
      "S, shape, box"),
  CANONICAL(
      Result.CONDITION,
      "Of the arrangements of the pieces `L` that a symmetry of `box` maps onto each other, this"
          + " is the least. A reflection also swaps each piece with its mirror twin in `shapes`.",
      "L, shapes, box");

  /** What a call gives. */
  public enum Result {
    NUMBER,
    CONDITION,
    SET,
    LIST,
    /** A value of the type that its argument has or holds. */
    ENTRY
  }

  private final Result result;
  private final String meaning;

  @SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable.
  private final List<String> parameterLists;

  Builtin(Result result, String meaning, String... parameterLists) {
    this.result = result;
    this.meaning = meaning;
    this.parameterLists = List.of(parameterLists);
  }

  public static Optional<Builtin> named(String name) {
    return Arrays.stream(values()).filter(one -> one.word().equals(name)).findFirst();
  }

  /** The name that a model calls it by. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public Result result() {
    return result;
  }

  /** The parameters of each way to call it. A last {@code ...} stands for any number more. */
  public List<List<String>> parameters() {
    return parameterLists.stream().map(list -> List.of(list.split(", "))).toList();
  }

  /** Each way to call it, such as {@code partition(L, S)}. */
  public List<String> signatures() {
    return parameterLists.stream().map(list -> word() + "(" + list + ")").toList();
  }

  /** Plain sentences, with code in backquotes. */
  public String documentation() {
    return meaning;
  }
}
