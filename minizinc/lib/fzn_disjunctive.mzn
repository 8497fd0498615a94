include "fzn_cumulative.mzn";

predicate fzn_disjunctive(array[int] of var int: start, array[int] of var int: duration) =
  fzn_cumulative(start, duration, [1 | task in start], 1);
