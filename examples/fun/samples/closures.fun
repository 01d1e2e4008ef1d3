# Prints 3628820 : int
let rec factorial n = if n = 0 then 1 else n * factorial (n - 1) in
let twice f x = f (f x) in
let add n = fun x -> x + n in
twice twice (add 5) (factorial 10)
