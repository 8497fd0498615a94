% Entry i says how often i occurs. Reified sums.
int: n = 100;

array[0..n - 1] of var 0..n - 1: times;
constraint forall(i in 0..n - 1)(times[i] = sum(j in 0..n - 1)(times[j] = i));
constraint sum(times) = n;
solve satisfy;
