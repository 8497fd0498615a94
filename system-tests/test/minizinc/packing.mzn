% Globals on amounts, with a box that may have no width.
include "bin_packing_load.mzn";
include "diffn.mzn";
include "global_cardinality.mzn";

array[1..3] of var 0..1: x;
array[1..3] of var 0..2: y;
var 0..1: width;
array[0..2] of var 0..4: load;
array[1..2] of var 0..3: counts;
constraint diffn(x, y, [2, 1, width], [1, 2, 1]);
constraint bin_packing_load(load, y, [3, 2, 1]);
constraint global_cardinality(x ++ y, [1, 2], counts);
solve satisfy;
