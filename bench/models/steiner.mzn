% An exact cover of the pairs, with the triples through the first point given.
int: n;
array[1..n, 1..n, 1..n] of var bool: chosen;
constraint forall(a, b, c in 1..n where a >= b \/ b >= c)(not chosen[a, b, c]);
constraint forall(a, b in 1..n where a < b)(
  sum(c in 1..n)(chosen[c, a, b] + chosen[a, c, b] + chosen[a, b, c]) = 1);
constraint forall(b in 2..n where b mod 2 = 0)(chosen[1, b, b + 1]);

solve :: bool_search(array1d(chosen), dom_w_deg, indomain_max) :: restart_luby(100) satisfy;
output [show([p | a, b, c in 1..n where fix(chosen[a, b, c]), p in [a, b, c]])];
