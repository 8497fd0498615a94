array[int] of int: weight = [12, 7, 11, 8, 9, 15, 4, 6, 10, 13];
array[int] of int: worth = [24, 13, 23, 15, 16, 31, 5, 11, 22, 25];

var set of index_set(weight): Packed;
constraint sum(i in Packed)(weight[i]) <= 44;
solve maximize sum(i in Packed)(worth[i]);
