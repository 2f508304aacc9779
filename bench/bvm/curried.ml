let rec ackermann row column =
  if row = 0 then column + 1
  else if column = 0 then ackermann (row - 1) 1 else ackermann (row - 1) (ackermann row (column - 1))
let () = print_endline (string_of_int (ackermann 3 10))
