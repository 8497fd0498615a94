% Linear sums over a Boolean for each value. If the cover has every value once, the counts add up.
predicate fzn_global_cardinality(array[int] of var int: values, array[int] of int: cover,
  array[int] of var int: counts) =
  forall(place in index_set(cover))(counts[place] = sum(value in values)(bool2int(value = cover[place]))) /\
  if card(array2set(cover)) = length(cover) /\
    forall(value in values)(has_bounds(value) /\ dom(value) subset array2set(cover))
  then sum(counts) = length(values) else sum(counts) <= length(values) endif;
