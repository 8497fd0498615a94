% Linear sums over a Boolean for each value. If the cover has every value once, the counts add up.
predicate fzn_global_cardinality(array[int] of var int: xs, array[int] of int: cover,
  array[int] of var int: count) =
  forall(place in index_set(cover))(count[place] = sum(value in xs)(bool2int(value = cover[place]))) /\
  if card(array2set(cover)) = length(cover) /\
    forall(value in xs)(has_bounds(value) /\ dom(value) subset array2set(cover))
  then sum(count) = length(xs) else sum(count) <= length(xs) endif;
