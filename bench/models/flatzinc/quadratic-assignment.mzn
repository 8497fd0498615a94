% Put departments on a grid so that those with much traffic are close. Two variable indices.
include "alldifferent.mzn";
include "include/draw.mzn";

int: n = 9;
array[1..n, 1..n] of int: flow = array2d(1..n, 1..n, [max(0, draw(1, k, -4..9)) | k in 1..n * n]);
array[1..n, 1..n] of int: distance =
  array2d(1..n, 1..n, [abs(a div 3 - b div 3) + abs(a mod 3 - b mod 3) | a, b in 0..n - 1]);

array[1..n] of var 1..n: place;
var 0..sum(flow) * max(distance): objective;
constraint alldifferent(place);
constraint objective = sum(a, b in 1..n where a < b)(flow[a, b] * distance[place[a], place[b]]);
solve minimize objective;
