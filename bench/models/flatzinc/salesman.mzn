% The shortest tour, by successors. A circuit, and variable indices.
include "circuit.mzn";
include "include/draw.mzn";

int: n = 20;
array[1..n] of int: x = [draw(1, i, 0..99) | i in 1..n];
array[1..n] of int: y = [draw(2, i, 0..99) | i in 1..n];
array[1..n, 1..n] of int: distance = array2d(1..n, 1..n, [abs(x[a] - x[b]) + abs(y[a] - y[b]) | a, b in 1..n]);

array[1..n] of var 1..n: next;
var 0..n * max(distance): objective;
constraint circuit(next);
constraint objective = sum(i in 1..n)(distance[i, next[i]]);
solve minimize objective;
