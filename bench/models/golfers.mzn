include "partition_set.mzn";

int: groups;
int: perGroup;
int: weeks;
set of int: Golfers = 1..groups * perGroup;

array[1..weeks, 1..groups] of var set of Golfers: Group;
constraint forall(S in array1d(Group))(card(S) = perGroup);
constraint forall(w in 1..weeks)(partition_set(Group[w, ..], Golfers));
constraint forall(v, w in 1..weeks where v < w, A in Group[v, ..], B in Group[w, ..])(card(A intersect B) <= 1);

constraint forall(p in Golfers)(p in Group[1, (p - 1) div perGroup + 1]);
constraint forall(w in 2..weeks, p in 1..min(groups, perGroup))(p in Group[w, p]);

solve :: bool_search([p in Group[w, g] | p in Golfers, w in 1..weeks, g in 1..groups], input_order, indomain_max) satisfy;
output [show([p | S in array1d(fix(Group)), p in S])];
