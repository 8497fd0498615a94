% Resource-constrained project scheduling: precedences and cumulative resources.
include "cumulative.mzn";
include "include/draw.mzn";

int: n = 30;
int: resources = 4;
int: capacity = 16;
array[1..n] of int: duration = [draw(1, t, 1..10) | t in 1..n];
array[1..resources, 1..n] of int: use =
  array2d(1..resources, 1..n, [max(0, draw(2, k, -2..10)) | k in 1..resources * n]);

array[1..n] of var 0..sum(duration): start;
var 0..sum(duration): objective;
constraint forall(a, b in 1..n where a < b /\ draw(3, a * n + b, 1..8) = 1)(start[a] + duration[a] <= start[b]);
constraint forall(r in 1..resources)(cumulative(start, duration, use[r, ..], capacity));
constraint forall(t in 1..n)(start[t] + duration[t] <= objective);
solve minimize objective;
