predicate fzn_disjoint(var set of int: first, var set of int: second);
