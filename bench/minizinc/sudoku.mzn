% examples/sudoku.setm, constraint for constraint.
include "partition_set.mzn";

array[1..9, 1..9] of int: given = [|
  8, 0, 0, 0, 0, 0, 0, 0, 0 |
  0, 0, 3, 6, 0, 0, 0, 0, 0 |
  0, 7, 0, 0, 9, 0, 2, 0, 0 |
  0, 5, 0, 0, 0, 7, 0, 0, 0 |
  0, 0, 0, 0, 4, 5, 7, 0, 0 |
  0, 0, 0, 1, 0, 0, 0, 3, 0 |
  0, 0, 1, 0, 0, 0, 0, 6, 8 |
  0, 0, 8, 5, 0, 0, 0, 1, 0 |
  0, 9, 0, 0, 0, 0, 4, 0, 0 |];

function int: cell(int: r, int: c) = 9 * (r - 1) + c;

array[1..9] of var set of 1..81: Places;
constraint forall(d in 1..9)(card(Places[d]) = 9);

constraint partition_set(Places, 1..81);
constraint forall(r, c in 1..9 where given[r, c] > 0)(cell(r, c) in Places[given[r, c]]);
constraint forall(d, r in 1..9)(card(Places[d] intersect {cell(r, c) | c in 1..9}) = 1);
constraint forall(d, c in 1..9)(card(Places[d] intersect {cell(r, c) | r in 1..9}) = 1);
constraint forall(d in 1..9, i, j in {0, 3, 6})(
  card(Places[d] intersect {cell(i + r, j + c) | r, c in 1..3}) = 1);

solve satisfy;
