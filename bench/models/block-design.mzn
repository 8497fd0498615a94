include "lex_lesseq.mzn";

int: v;
int: k;
int: lambda;
int: r = lambda * (v - 1) div (k - 1);
int: b = v * r div k;

array[1..v, 1..b] of var bool: holds;
constraint forall(p in 1..v)(sum(holds[p, ..]) = r);
constraint forall(j in 1..b)(sum(holds[.., j]) = k);
constraint forall(p, q in 1..v where p < q)(sum(j in 1..b)(holds[p, j] /\ holds[q, j]) = lambda);
constraint forall(p in 2..v)(lex_lesseq(holds[p - 1, ..], holds[p, ..]));
constraint forall(j in 2..b)(lex_lesseq(holds[.., j - 1], holds[.., j]));

solve :: bool_search(array1d(holds), input_order, indomain_min) satisfy;
output [show([j | p in 1..v, j in 1..b where fix(holds[p, j])])];
