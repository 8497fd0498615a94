% Tasks that last, and tasks that may take no time.
include "disjunctive.mzn";
include "disjunctive_strict.mzn";

array[1..3] of var 0..3: start;
var -1..1: pause;
constraint disjunctive(start[1..2], [2, 1]);
constraint disjunctive_strict([start[1], start[3]], [2, pause]);
solve satisfy;
