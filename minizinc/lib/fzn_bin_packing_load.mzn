% Each load is a linear sum over a Boolean for each item, and nothing is lost on the way.
predicate fzn_bin_packing_load(array[int] of var int: load, array[int] of var int: bin,
  array[int] of int: weight) =
  forall(chosen in bin)(chosen in index_set(load)) /\
  forall(target in index_set(load))(
    load[target] = sum(item in index_set(bin) where weight[item] != 0)(weight[item] * bool2int(bin[item] = target))) /\
  sum(load) = sum(weight);
