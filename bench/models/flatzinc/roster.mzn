% Shifts that follow a rule given as an automaton, with the most wishes granted. Regular, and counts.
include "regular.mzn";
include "include/draw.mzn";

int: n = 24;
int: days = 10;
int: day = 1;
int: night = 2;
int: off = 3;
% At most three shifts in a row, and no day after a night. The states are: rested; 1 or 2 shifts
% that end with a day; 1 or 2 that end with a night; 3 shifts.
array[1..6, 1..3] of int: step = [| 2, 4, 1 | 3, 5, 1 | 6, 6, 1 | 0, 5, 1 | 0, 6, 1 | 0, 0, 1 |];

array[1..n, 1..days] of var day..off: shift;
var 0..5 * n * days: objective;
constraint forall(p in 1..n)(regular(shift[p, ..], 6, 3, step, 1, 1..6));
constraint forall(d in 1..days)(
  sum(p in 1..n)(shift[p, d] = day) = 3 * n div 8 /\ sum(p in 1..n)(shift[p, d] = night) = n div 4);
constraint objective = sum(p in 1..n, d in 1..days)(
  draw(1, p * days + d, 0..5) * (shift[p, d] = draw(2, p * days + d, day..off)));
solve maximize objective;
