% examples/golfers.setm, constraint for constraint.
include "partition_set.mzn";

int: groups;
int: perGroup;
int: weeks;
set of int: Golfers = 1..groups * perGroup;

array[1..weeks, 1..groups] of var set of Golfers: Group;
constraint forall(w in 1..weeks, g in 1..groups)(card(Group[w, g]) = perGroup);

constraint forall(w in 1..weeks)(partition_set(Group[w, ..], Golfers));
constraint forall(v, w in 1..weeks where v < w, g, h in 1..groups)(
  card(Group[v, g] intersect Group[w, h]) <= 1);

solve satisfy;
