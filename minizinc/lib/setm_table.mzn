% FlatZinc has only arrays of one dimension, so the rows come one after another.
predicate setm_table(array[int] of var int: values, array[int] of int: cells);
