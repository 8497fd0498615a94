% A sequence of signs that is least like its own shifts. Products and squares.
int: n = 17;

array[1..n] of var {-1, 1}: sign;
array[1..n - 1] of var -n..n: likeness;
var 0..n * n * n: objective;
constraint sign[1] = 1;
constraint forall(k in 1..n - 1)(likeness[k] = sum(i in 1..n - k)(sign[i] * sign[i + k]));
constraint objective = sum(k in 1..n - 1)(likeness[k] * likeness[k]);
solve minimize objective;
