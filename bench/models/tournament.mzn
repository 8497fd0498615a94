% After Van Hentenryck, Michel, Perron and Régin: the weeks are a fixed round robin, and the search
% chooses each match's period.
include "alldifferent.mzn";
include "global_cardinality_low_up.mzn";

int: n;
set of int: Weeks = 1..n - 1;
set of int: Periods = 1..n div 2;
function int: first(int: w, int: m) = if m = 1 then n else (w + m - 2) mod (n - 1) + 1 endif;
function int: second(int: w, int: m) = (w - m + n - 1) mod (n - 1) + 1;

array[Weeks, Periods] of var Periods: match;
array[Weeks, Periods, 1..2] of var 1..n: team;
constraint forall(w in Weeks, p in Periods)(
  team[w, p, 1] = [first(w, m) | m in Periods][match[w, p]] /\
  team[w, p, 2] = [second(w, m) | m in Periods][match[w, p]]);
constraint forall(w in Weeks)(alldifferent(match[w, ..]) :: domain);
constraint forall(p in Periods)(
  global_cardinality_low_up([team[w, p, s] | w in Weeks, s in 1..2], [t | t in 1..n], [1 | t in 1..n], [2 | t in 1..n]));

solve :: int_search(array1d(match), dom_w_deg, indomain_random) :: restart_luby(100) satisfy;
output [show(array1d(team))];
