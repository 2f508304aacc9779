let rec fibonacci k = if k < 2 then k else fibonacci (k - 1) + fibonacci (k - 2)
let () = print_endline (string_of_int (fibonacci 35))
