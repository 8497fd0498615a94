include "disjunctive.mzn";

int: jobs;
int: machines;
array[1..jobs, 1..machines] of int: route;
array[1..jobs, 1..machines] of int: minutes;
array[int] of int: on = array1d(route);
array[int] of int: takes = array1d(minutes);
set of int: Tasks = index_set(on);

array[Tasks] of var 0..sum(takes): start;
var 0..sum(takes): end;
constraint forall(t in Tasks)(start[t] + takes[t] <= if t mod machines = 0 then end else start[t + 1] endif);
constraint forall(m in 0..machines - 1)(
  disjunctive([start[t] | t in Tasks where on[t] = m], [takes[t] | t in Tasks where on[t] = m]));

array[int] of var bool: first = [
  let { var bool: before = start[t] + takes[t] <= start[u]; constraint before xor start[u] + takes[u] <= start[t]; } in before
  | t, u in Tasks where t < u /\ on[t] = on[u]];

solve :: seq_search([bool_search(first, dom_w_deg, indomain_random), int_search(start ++ [end], input_order, indomain_min)])
  :: restart_geometric(1.3, 250) minimize end;
output [show(start)];
