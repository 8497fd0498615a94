include "global_cardinality.mzn";

array[int] of int: most;
array[int] of int: window;
array[int] of int: demand;
array[int] of set of int: options;
int: cars = sum(demand);
set of int: Classes = index_set(demand);

array[1..cars] of var Classes: line;
constraint global_cardinality(line, [c | c in Classes], demand);
constraint forall(o in index_set(most))(
  let {
    array[1..cars] of var bool: fitted = [line[s] in {c | c in Classes where o in options[c]} | s in 1..cars];
    int: needed = sum(c in Classes where o in options[c])(demand[c]);
  } in
  forall(s in 1..cars - window[o] + 1)(sum(fitted[s..s + window[o] - 1]) <= most[o]) /\
  forall(k in 0..(cars - 1) div window[o])(sum(fitted[1..cars - k * window[o]]) >= needed - k * most[o]));

solve :: int_search(line, input_order, indomain_random) :: restart_luby(100) satisfy;
output [show(line)];
