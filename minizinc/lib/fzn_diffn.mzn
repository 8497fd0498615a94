include "fzn_cumulative.mzn";

% The boxes that one line crosses fit along it. This is implied, and lets a solver reason on areas.
predicate setm_fit_across(array[int] of var int: along, array[int] of var int: lengths,
  array[int] of var int: across, array[int] of var int: widths) =
  if length(along) > 2 /\ forall(i in index_set(along))(
    has_bounds(across[i]) /\ has_bounds(lengths[i]) /\ has_bounds(widths[i]) /\ lb(lengths[i]) >= 0 /\ lb(widths[i]) >= 0)
  then fzn_cumulative(along, lengths, widths,
    max(i in index_set(along))(across[i] + widths[i]) - min(across))
  else true endif;

predicate fzn_diffn(array[int] of var int: left, array[int] of var int: bottom,
  array[int] of var int: width, array[int] of var int: height) =
  forall(a, b in index_set(left) where a < b)(
    exists([left[a] + width[a] <= left[b], left[b] + width[b] <= left[a],
            bottom[a] + height[a] <= bottom[b], bottom[b] + height[b] <= bottom[a]])) /\
  setm_fit_across(left, width, bottom, height) /\ setm_fit_across(bottom, height, left, width);
