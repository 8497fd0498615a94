% FlatZinc's arrays count from 1, so the index sets come along.
predicate setm_inverse(array[int] of var int: f, set of int: of_f, array[int] of var int: g, set of int: of_g);

predicate fzn_inverse(array[int] of var int: f, array[int] of var int: g) =
  setm_inverse(f, index_set(f), g, index_set(g));
