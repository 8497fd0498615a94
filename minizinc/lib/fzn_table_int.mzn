include "setm_table.mzn";

predicate fzn_table_int(array[int] of var int: values, array[int, int] of int: rows) =
  if length(values) = 0 then card(index_set_1of2(rows)) > 0 else setm_table(values, array1d(rows)) endif;
