include "alldifferent.mzn";

int: box;
set of int: Line = 1..box * box;
array[Line, Line] of int: given;

array[Line, Line] of var Line: cell;
constraint forall(r, c in Line where given[r, c] > 0)(cell[r, c] = given[r, c]);
constraint forall(i in Line)(alldifferent(cell[i, ..]) :: domain /\ alldifferent(cell[.., i]) :: domain);
constraint forall(i, j in 0..box - 1)(alldifferent(r, c in 1..box)(cell[box * i + r, box * j + c]) :: domain);

solve :: int_search(array1d(cell), dom_w_deg, indomain_random) :: restart_luby(100) satisfy;
output [show(array1d(cell))];
