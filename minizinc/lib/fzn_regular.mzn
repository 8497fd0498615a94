include "setm_table.mzn";

% A table of transitions for each step, which CP-SAT turns into a flow through the unrolled automaton.
predicate fzn_regular(array[int] of var int: xs, int: states, int: alphabet,
  array[int, int] of int: transition, int: initial, set of int: accepting) =
  let {
    array[int] of var int: letters = array1d(xs);
    array[int] of int: steps =
      [[from, symbol, transition[from, symbol]][column]
       | from in 1..states, symbol in 1..alphabet where transition[from, symbol] != 0, column in 1..3];
    array[0..length(xs)] of var 1..states: state;
  } in
  state[0] = initial /\ state[length(xs)] in accepting /\
  forall(step in 1..length(xs))(setm_table([state[step - 1], letters[step], state[step]], steps));
