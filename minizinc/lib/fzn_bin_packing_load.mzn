% Each load is a linear sum over a Boolean for each item, and nothing is lost on the way.
predicate fzn_bin_packing_load(array[int] of var int: loads, array[int] of var int: bins,
  array[int] of int: weights) =
  forall(bin in bins)(bin in index_set(loads)) /\
  forall(target in index_set(loads))(
    loads[target] = sum(item in index_set(bins) where weights[item] != 0)(weights[item] * bool2int(bins[item] = target))) /\
  sum(loads) = sum(weights);
