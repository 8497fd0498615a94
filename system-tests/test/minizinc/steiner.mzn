include "at_most1.mzn";

int: n;
array[1..n * (n - 1) div 6] of var set of 1..n: Triple;
constraint forall(T in Triple)(card(T) = 3);
constraint at_most1(Triple);
% Solvers order sets differently, so this orders them by a number.
constraint forall(i in 2..length(Triple))(
  sum(p in 1..n)(pow(2, p) * (p in Triple[i - 1])) < sum(p in 1..n)(pow(2, p) * (p in Triple[i])));
solve satisfy;
