include "fzn_cumulative.mzn";

% The boxes that one line crosses fit along it. This is implied, and lets a solver reason on areas.
predicate setm_fit_across(array[int] of var int: along, array[int] of var int: lengths,
  array[int] of var int: across, array[int] of var int: widths) =
  if length(along) > 2 /\ forall(i in index_set(along))(
    has_bounds(across[i]) /\ has_bounds(lengths[i]) /\ has_bounds(widths[i]) /\ lb(lengths[i]) >= 0 /\ lb(widths[i]) >= 0)
  then fzn_cumulative(along, lengths, widths,
    max(i in index_set(along))(across[i] + widths[i]) - min(across))
  else true endif;

predicate fzn_diffn(array[int] of var int: x, array[int] of var int: y,
  array[int] of var int: dx, array[int] of var int: dy) =
  forall(a, b in index_set(x) where a < b)(
    exists([x[a] + dx[a] <= x[b], x[b] + dx[b] <= x[a],
            y[a] + dy[a] <= y[b], y[b] + dy[b] <= y[a]])) /\
  setm_fit_across(x, dx, y, dy) /\ setm_fit_across(y, dy, x, dx);
