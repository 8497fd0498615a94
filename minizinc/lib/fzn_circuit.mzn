% FlatZinc's arrays count from 1, so the first index comes along.
predicate setm_circuit(array[int] of var int: xs, int: first);

predicate fzn_circuit(array[int] of var int: xs) =
  if length(xs) <= 1 then length(xs) = 0
  else setm_circuit(xs, min(index_set(xs))) endif;
