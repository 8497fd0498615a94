% With no bodies, these reach setm whole. It refuses those on floats by name.
predicate bool_clause_reif(array[int] of var bool: positive, array[int] of var bool: negative, var bool: holds);
predicate array_int_maximum(var int: most, array[int] of var int: values);
predicate array_int_minimum(var int: least, array[int] of var int: values);
predicate array_float_maximum(var float: most, array[int] of var float: values);
predicate array_float_minimum(var float: least, array[int] of var float: values);
