predicate fzn_nvalue(var int: number, array[int] of var int: values);
