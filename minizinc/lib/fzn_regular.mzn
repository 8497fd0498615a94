include "setm_table.mzn";

% A table of transitions for each step, which CP-SAT turns into a flow through the unrolled automaton.
predicate fzn_regular(array[int] of var int: word, int: states, int: symbols,
  array[int, int] of int: next, int: start, set of int: accepting) =
  let {
    array[int] of var int: letters = array1d(word);
    array[int] of int: transitions =
      [[from, symbol, next[from, symbol]][column]
       | from in 1..states, symbol in 1..symbols where next[from, symbol] != 0, column in 1..3];
    array[0..length(word)] of var 1..states: state;
  } in
  state[0] = start /\ state[length(word)] in accepting /\
  forall(step in 1..length(word))(setm_table([state[step - 1], letters[step], state[step]], transitions));
