include "value_precede_chain.mzn";

int: vertices;
array[int, 1..2] of int: edges;
int: colours;

array[1..vertices] of var 1..colours: colour;
constraint forall(e in index_set_1of2(edges))(colour[edges[e, 1]] != colour[edges[e, 2]]);
constraint value_precede_chain([c | c in 1..colours], colour);

solve :: int_search(colour, dom_w_deg, indomain_min) satisfy;
output [show(colour)];
