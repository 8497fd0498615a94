include "alldifferent.mzn";

int: n;
array[1..n] of var 1..n: column;
constraint forall(slope in -1..1)(alldifferent(r in 1..n)(column[r] + slope * r));

solve :: int_search(column, first_fail, indomain_random) :: restart_luby(100) satisfy;
output [show(column)];
