% Seeded data that is the same in every version of MiniZinc, as that of `uniform` is not.
int: seed = 1;

function int: stir(int: x) = (x * x + 40503 * x + 12345) mod 2147483647;

% The k-th number of a stream, in the given range.
function int: draw(int: stream, int: k, set of int: range) =
  min(range) + stir(stir(stir(1000003 * seed + 7919 * stream + 104729 * k))) mod card(range);
