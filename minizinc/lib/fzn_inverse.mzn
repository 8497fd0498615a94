% FlatZinc's arrays count from 1, so the index sets come along.
predicate setm_inverse(array[int] of var int: f, set of int: of_f, array[int] of var int: invf, set of int: of_invf);

predicate fzn_inverse(array[int] of var int: f, array[int] of var int: invf) =
  setm_inverse(f, index_set(f), invf, index_set(invf));
