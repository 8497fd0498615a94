% Each global constraint that reaches setm whole, but for those that the other models have.
include "all_different.mzn";
include "cumulative.mzn";
include "disjoint.mzn";
include "nvalue.mzn";
include "table.mzn";

array[1..3] of var -1..2: x;
var 0..2: y;
array[1..2] of var bool: b;
array[1..2] of var set of 1..2: S;
constraint all_different(x);
constraint nvalue(3, x ++ [y]);
constraint table([x[1], y], [| -1, 0 | 0, 0 | 1, 2 | 2, 1 |]);
constraint table(b, [| true, false | false, true |]);
constraint disjoint(S[1], S[2]);
constraint cumulative(x, [2, 3, 2], [1, 1, 2], 3);
constraint b[1] -> x[2] div y in S[y];
solve satisfy;
