% FlatZinc's arrays count from 1, so the first index comes along.
predicate setm_circuit(array[int] of var int: successors, int: first);

predicate fzn_circuit(array[int] of var int: successors) =
  if length(successors) <= 1 then length(successors) = 0
  else setm_circuit(successors, min(index_set(successors))) endif;
