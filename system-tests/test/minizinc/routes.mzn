% Globals on sequences, with index sets that do not start at 1.
include "circuit.mzn";
include "inverse.mzn";
include "regular.mzn";

array[0..4] of var -1..4: next;
array[0..4] of var 0..5: previous;
array[2..6] of var 0..3: word;
constraint circuit(next);
constraint inverse(next, previous);
constraint regular(word, 3, 2, [| 2, 1 | 3, 1 | 0, 1 |], 1, {1, 2});
constraint word[2] = 1 -> next[0] = 1;
solve satisfy;
