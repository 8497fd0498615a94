predicate fzn_partition_set(array[int] of var set of int: parts, set of int: whole);
