% A permutation in which no two pairs of dots have the same offset. Alldifferent on differences.
include "alldifferent.mzn";

int: n = 15;

array[1..n] of var 1..n: dot;
constraint alldifferent(dot);
constraint forall(gap in 1..n - 2)(alldifferent([dot[i + gap] - dot[i] | i in 1..n - gap]));
constraint dot[1] < dot[n];
solve satisfy;
