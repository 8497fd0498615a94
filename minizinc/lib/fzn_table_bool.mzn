include "fzn_table_int.mzn";

predicate fzn_table_bool(array[int] of var bool: values, array[int, int] of bool: rows) =
  fzn_table_int([bool2int(value) | value in values],
    array2d(index_set_1of2(rows), index_set_2of2(rows), [bool2int(cell) | cell in array1d(rows)]));
