% examples/tournament.setm, constraint for constraint.
int: n;
set of int: Teams = 1..n;
set of int: Weeks = 1..n - 1;
set of int: Periods = 1..n div 2;

array[Weeks, Periods] of var set of Teams: Match;
constraint forall(w in Weeks, p in Periods)(card(Match[w, p]) = 2);

constraint forall(w in Weeks)(array_union(Match[w, ..]) = Teams);
constraint forall(p in Periods, u, v, w in Weeks where u < v /\ v < w)(
  Match[u, p] intersect Match[v, p] intersect Match[w, p] = {});
constraint forall(v, w in Weeks where v < w, p, q in Periods)(
  card(Match[v, p] intersect Match[w, q]) <= 1);

solve satisfy;
