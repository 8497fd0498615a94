% Order the products so that few customers' orders are open at once. Variable indices and reified sums.
include "alldifferent.mzn";
include "include/draw.mzn";

int: n = 9;
int: customers = 15;
array[1..customers, 1..n] of 0..1: wants =
  array2d(1..customers, 1..n, [bool2int(draw(1, k, 1..10) <= 3) | k in 1..customers * n]);

array[1..n] of var 1..n: made;
array[1..customers, 0..n] of var 0..n: filled;
var 0..customers: objective;
constraint alldifferent(made);
constraint forall(c in 1..customers)(
  filled[c, 0] = 0 /\ forall(t in 1..n)(filled[c, t] = filled[c, t - 1] + wants[c, made[t]]));
constraint forall(t in 1..n)(
  sum(c in 1..customers)(filled[c, t - 1] < sum(wants[c, ..]) /\ filled[c, t] > 0) <= objective);
solve minimize objective;
