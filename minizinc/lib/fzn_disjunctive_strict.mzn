include "fzn_disjunctive.mzn";

% A task that takes no time uses no resource, so it is kept out of the others pair by pair.
predicate fzn_disjunctive_strict(array[int] of var int: start, array[int] of var int: duration) =
  let {
    set of int: Lasting =
      {i | i in index_set(start) where if has_bounds(duration[i]) then lb(duration[i]) > 0 else false endif};
  } in
  fzn_disjunctive(start, duration) /\
  forall(i, j in index_set(start) where i < j /\ not ({i, j} subset Lasting))(
    start[i] + duration[i] <= start[j] \/ start[j] + duration[j] <= start[i]);
