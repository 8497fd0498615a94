% The fewest bins. Weighted reified sums.
include "include/draw.mzn";

int: n = 30;
int: bins = n div 2 + 2;
int: capacity = 150;
array[1..n] of int: weight = [draw(1, i, 20..100) | i in 1..n];

array[1..n] of var 1..bins: bin;
array[1..bins] of var 0..capacity: load;
var 0..bins: objective;
constraint forall(b in 1..bins)(load[b] = sum(i in 1..n)(weight[i] * (bin[i] = b)));
constraint sum(load) = sum(weight);
constraint objective = sum(b in 1..bins)(load[b] > 0);
constraint capacity * objective >= sum(weight);
solve minimize objective;
