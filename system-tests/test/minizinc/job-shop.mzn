include "cumulative.mzn";

array[1..4, 1..3] of int: machine = [| 1, 2, 3 | 2, 1, 3 | 3, 2, 1 | 1, 3, 2 |];
array[1..4, 1..3] of int: time = [| 3, 5, 2 | 4, 3, 6 | 2, 7, 4 | 5, 1, 3 |];

array[1..4, 1..3] of var 0..50: start;
constraint forall(j in 1..4, s in 2..3)(start[j, s - 1] + time[j, s - 1] <= start[j, s]);
constraint forall(m in 1..3)(cumulative(
  [start[j, s] | j in 1..4, s in 1..3 where machine[j, s] = m],
  [time[j, s] | j in 1..4, s in 1..3 where machine[j, s] = m], [1 | j in 1..4], 1));
solve minimize max(j in 1..4)(start[j, 3] + time[j, 3]);
