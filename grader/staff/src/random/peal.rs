//! Peal commands of the arguments `m` and `n`. They are well typed and they end, though perhaps in
//! an overflow or a division by zero.

use peal::subtype::coercion;
use peal::types::Data::{self, Bool, Int, Real};
use peal::types::Type::{self, Acc, Comm, Compl, Exp, Procedure, Product, Var};

use super::Dice;

/// The names of the arguments.
pub const PARAMETERS: [&str; 2] = ["m", "n"];

/// Few names, so that shadowing is common. The generator's own names are not among them.
const NAMES: [&str; 4] = ["a", "f", "x", "m"];

const DATA: [Data; 4] = [Int, Int, Real, Bool];

/// The program for `seed`. Odd seeds give `letrec`.
pub fn program(seed: u64) -> String {
    if seed % 2 == 1 { with_letrec(seed) } else { plain(seed) }
}

/// A program without `letrec`.
pub fn plain(seed: u64) -> String {
    generate(seed, false)
}

/// A program that may have `letrec`.
pub fn with_letrec(seed: u64) -> String {
    generate(seed, true)
}

fn generate(seed: u64, recursive: bool) -> String {
    let scope = PARAMETERS.map(|name| (name, Exp(Int))).into();
    let mut generator = Generator { dice: Dice::new(seed), scope, recursive };
    let [first, second] = [(); 2].map(|()| generator.phrase(&Comm, 4));
    let report = "((print_int := v_int); ((print_real := v_real); (print_bool := v_bool)))";
    let body = format!("((escape done in ({first}; {second})); {report})");
    [Int, Real, Bool].iter().fold(body, |c, data| format!("(newvar v_{data} {data} in {c})"))
}

struct Generator {
    dice: Dice,
    scope: Vec<(&'static str, Type)>,
    recursive: bool,
}

impl Generator {
    /// A type whose products and arrows nest at most `depth` deep.
    fn ty(&mut self, depth: u32) -> Type {
        match self.dice.below(if depth == 0 { 8 } else { 13 }) {
            0 | 1 => Comm,
            2 => Compl,
            3..=5 => Exp(self.dice.pick(&DATA)),
            6 => Acc(self.dice.pick(&DATA)),
            7 => Var(self.dice.pick(&DATA)),
            8 | 9 => Type::product(self.ty(depth - 1), self.ty(depth - 1)),
            _ => Type::procedure(self.ty(depth - 1), self.ty(depth - 1)),
        }
    }

    /// An atom whose type is `ty` or less, at most `depth` forms deep.
    fn phrase(&mut self, ty: &Type, depth: u32) -> String {
        let Some(depth) = depth.checked_sub(1) else { return self.leaf(ty) };
        match self.dice.below(12) {
            0 => {
                let (name, bound) = (self.dice.pick(&NAMES), self.ty(1));
                let value = self.phrase(&bound, depth);
                format!("(let {name} be {value} in {})", self.under(name, bound, ty, depth))
            }
            1 => {
                let from = self.ty(2);
                let procedure = self.phrase(&Type::procedure(from.clone(), ty.clone()), depth);
                format!("({procedure} {})", self.phrase(&from, depth))
            }
            2 if self.recursive => self.recursion(ty, depth),
            3..=6 => self.use_of_name(ty, depth).unwrap_or_else(|| self.form(ty, depth)),
            _ => self.form(ty, depth),
        }
    }

    /// A form that is proper to `ty`.
    fn form(&mut self, ty: &Type, depth: u32) -> String {
        match ty {
            Comm | Compl => self.command(ty, depth),
            Exp(data) => self.expression(*data, depth),
            Acc(_) | Var(_) => self.leaf(ty),
            Product(a, b) => format!("({}, {})", self.phrase(a, depth), self.phrase(b, depth)),
            Procedure(from, to) => {
                let (name, wider) = (self.dice.pick(&NAMES), self.supertype(from));
                format!("(\\{name} : {wider} . {})", self.under(name, wider.clone(), to, depth))
            }
        }
    }

    fn command(&mut self, ty: &Type, depth: u32) -> String {
        let (name, data) = (self.dice.pick(&NAMES), self.dice.pick(&DATA));
        match (self.dice.below(12), ty) {
            (0 | 1, _) => {
                let test = self.phrase(&Exp(Bool), depth);
                let (yes, no) = (self.phrase(ty, depth), self.phrase(ty, depth));
                format!("(if {test} then {yes} else {no})")
            }
            (2, Compl) => format!("(loop {})", self.phrase(ty, depth)),
            (2..=4, _) | (_, Compl) => {
                format!("({}; {})", self.phrase(&Comm, depth), self.phrase(ty, depth))
            }
            (5 | 6, _) => {
                format!("(newvar {name} {data} in {})", self.under(name, Var(data), ty, depth))
            }
            (7, _) => format!("(escape {name} in {})", self.under(name, Compl, ty, depth)),
            (8, _) => {
                let body = format!("({}; (i := (i + 1)))", self.phrase(ty, depth));
                match self.dice.below(2) {
                    0 => format!("(newvar i int in (while (i < 2) do {body}))"),
                    _ => format!(
                        "(escape o in (newvar i int in (loop (if (i > 1) then o else {body}))))"
                    ),
                }
            }
            _ => format!(
                "({} := {})",
                self.phrase(&Acc(data), depth),
                self.phrase(&Exp(data), depth)
            ),
        }
    }

    fn expression(&mut self, data: Data, depth: u32) -> String {
        let (operand, operators): (Data, &[&str]) = match (data, self.dice.below(6)) {
            (Bool, 0) => return format!("(~ {})", self.phrase(&Exp(Bool), depth)),
            (_, 0) => return format!("(- {})", self.phrase(&Exp(data), depth)),
            (Int, 1) => {
                let (operator, divisor) = (self.dice.pick(&["%", "rem"]), 2 + self.dice.below(2));
                return format!("({} {operator} {divisor})", self.phrase(&Exp(Int), depth));
            }
            (Real, 1) => return format!("({} / 4)", self.phrase(&Exp(Real), depth)),
            (Bool, 1 | 2) => (Bool, &["/\\", "\\/", "=>", "<=>"]),
            (Bool, _) => (self.dice.pick(&[Int, Real]), &["<", "<=", ">", ">=", "=", "!="]),
            _ => (data, &["+", "-", "*"]),
        };
        let (left, right) = (self.phrase(&Exp(operand), depth), self.phrase(&Exp(operand), depth));
        format!("({left} {} {right})", self.dice.pick(operators))
    }

    fn leaf(&mut self, ty: &Type) -> String {
        if let Some(used) = self.use_of_name(ty, 0).filter(|_| self.dice.below(4) > 0) {
            return used;
        }
        match (ty, self.dice.below(3)) {
            (Comm, 0) => "skip".into(),
            (Comm, 1) => "(v_int := (v_int + 1))".into(),
            (Comm, _) => format!("(print_int := {})", self.leaf(&Exp(Int))),
            (Compl, _) => "done".into(),
            (Var(data), _) | (Exp(data) | Acc(data), 0) => format!("v_{data}"),
            (Acc(Int), 1) => "print_real".into(),
            (Acc(data), _) => format!("print_{data}"),
            (Exp(Int), _) => self.dice.pick(&["0", "1", "2", "7", "n"]).into(),
            (Exp(Real), _) => self.dice.pick(&["0.5", "2.25", "3", "n"]).into(),
            (Exp(Bool), _) => self.dice.pick(&["true", "false", "(n < 1)"]).into(),
            (Product(..) | Procedure(..), _) => self.form(ty, 0),
        }
    }

    /// A name in scope, applied and projected until it has the type `ty`.
    fn use_of_name(&mut self, ty: &Type, depth: u32) -> Option<String> {
        let is_visible = |&at: &usize| self.scope[at + 1..].iter().all(|b| b.0 != self.scope[at].0);
        let visible = (0..self.scope.len()).filter(is_visible);
        let useful: Vec<_> = visible.filter(|&at| leads_to(&self.scope[at].1, ty, depth)).collect();
        let (name, mut found) =
            self.scope[*useful.get(self.dice.below(useful.len().max(1)))?].clone();
        let mut used = name.to_owned();
        while coercion(&found, ty).is_none() {
            (used, found) = match &found {
                Product(a, _) if leads_to(a, ty, depth) => {
                    (format!("(fst {used})"), Type::clone(a))
                }
                Product(_, b) => (format!("(snd {used})"), Type::clone(b)),
                Procedure(a, b) => {
                    (format!("({used} {})", self.phrase(a, depth - 1)), Type::clone(b))
                }
                _ => return None,
            };
        }
        Some(used)
    }

    /// A recursion, at any type, that counts down from a small number.
    fn recursion(&mut self, ty: &Type, depth: u32) -> String {
        let (name, bound, count) = (self.dice.pick(&NAMES), self.ty(2), self.dice.below(3));
        if self.dice.below(3) == 0 {
            let value = self.phrase(&bound, depth);
            let body = self.under(name, bound.clone(), ty, depth);
            return format!("(letrec go : {bound} be {value} in (let {name} be go in {body}))");
        }
        let base = self.phrase(&bound, depth);
        let step = self.under(name, bound.clone(), &bound, depth);
        let both = format!("({base}, (let {name} be (go (k - 1)) in {step}))");
        let value =
            format!("(let both be {both} in {})", choice(&bound, "(fst both)", "(snd both)"));
        let body = format!(
            "(let {name} be (go {count}) in {})",
            self.under(name, bound.clone(), ty, depth)
        );
        format!("(letrec go : intexp -> {bound} be (\\k : intexp . {value}) in {body})")
    }

    /// `ty`, or now and then a larger type, so that coercions are needed.
    fn supertype(&mut self, ty: &Type) -> Type {
        match (ty, self.dice.below(3)) {
            (Exp(Int), 0) => Exp(Real),
            (Acc(Real), 0) => Acc(Int),
            (Var(data), 0) => Exp(*data),
            (Compl, 0) => Comm,
            (Product(a, b), _) => Type::product(self.supertype(a), self.supertype(b)),
            (Procedure(a, b), _) => Type::procedure(Type::clone(a), self.supertype(b)),
            _ => ty.clone(),
        }
    }

    fn under(&mut self, name: &'static str, bound: Type, ty: &Type, depth: u32) -> String {
        self.scope.push((name, bound));
        let body = self.phrase(ty, depth);
        self.scope.pop();
        body
    }
}

/// Whether projections, and applications if `depth` leaves room for them, lead from `found` to `ty`.
fn leads_to(found: &Type, ty: &Type, depth: u32) -> bool {
    coercion(found, ty).is_some()
        || matches!(found, Product(a, b) if leads_to(a, ty, depth) || leads_to(b, ty, depth))
        || matches!(found, Procedure(_, b) if depth > 0 && leads_to(b, ty, depth))
}

/// `base` if `k` is 0, and otherwise `step`. Where the language cannot choose, it is `base`.
fn choice(ty: &Type, base: &str, step: &str) -> String {
    let inside = |ty, of: &dyn Fn(&str) -> String| choice(ty, &of(base), &of(step));
    match ty {
        Comm | Compl => format!("(if (k = 0) then {base} else {step})"),
        Exp(Bool) => format!("(((k = 0) /\\ {base}) \\/ ((k > 0) /\\ {step}))"),
        Product(a, b) => {
            let first = inside(a, &|p| format!("(fst {p})"));
            format!("({first}, {})", inside(b, &|p| format!("(snd {p})")))
        }
        Procedure(from, to) => {
            let name = format!("y{}", base.len());
            format!("(\\{name} : {from} . {})", inside(to, &|p| format!("({p} {name})")))
        }
        _ => base.to_owned(),
    }
}
