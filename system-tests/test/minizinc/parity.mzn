array[1..3] of var bool: b;
constraint iffall(b) \/ b[1];
solve satisfy;
