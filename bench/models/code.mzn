include "lex_lesseq.mzn";

int: n;
int: distance;
int: weight;
int: words;

array[1..words, 1..n] of var bool: one;
constraint forall(a in 1..words)(sum(one[a, ..]) = weight);
constraint forall(a, b in 1..words where a < b)(sum(i in 1..n)(one[a, i] /\ one[b, i]) <= weight - distance div 2);
constraint forall(a in 2..words)(lex_lesseq(one[a - 1, ..], one[a, ..]));
constraint forall(i in 2..n)(lex_lesseq(one[.., i - 1], one[.., i]));

solve :: bool_search(array1d(one), input_order, indomain_min) satisfy;
output [show([i | a in 1..words, i in 1..n where fix(one[a, i])])];
