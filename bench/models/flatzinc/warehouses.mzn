% Capacitated warehouse location. Variable indices into costs and into variables, and reified sums.
include "include/draw.mzn";

int: n = 36;
int: sites = 12;
array[1..sites] of int: rent = [draw(1, s, 60..140) | s in 1..sites];
array[1..sites] of int: capacity = [draw(2, s, 3..7) | s in 1..sites];
array[1..n, 1..sites] of int: cost = array2d(1..n, 1..sites, [draw(3, k, 1..99) | k in 1..n * sites]);

array[1..n] of var 1..sites: supplier;
array[1..sites] of var bool: open;
var 0..sum(rent) + 99 * n: objective;
constraint forall(shop in 1..n)(open[supplier[shop]]);
constraint forall(s in 1..sites)(sum(shop in 1..n)(supplier[shop] = s) <= capacity[s]);
constraint objective = sum(s in 1..sites)(rent[s] * open[s]) + sum(shop in 1..n)(cost[shop, supplier[shop]]);
solve minimize objective;
