//! Reading a state of the CK or the CEK machine, so that a run can go on from any line of a trace.
//!
//! ```text
//! state ::= ⟨term, [env,] stack⟩ | ⟪value, stack⟫       env   ::= ∅ { (NAME ↦ value, …) }
//! stack ::= { [env ·] frame > } ε | (stack)             value ::= NUMBER | closfun(env, NAME, term)
//! frame ::= a term with one □ | value □                         | closfix(env, NAME, NAME, term)
//! ```
//!
//! Terms and frames go through the grammar of FD4, in which `□` is then a name.

mod reader;

use std::ops::Range;

use source::{Diagnostic, MAX_NESTING, Span};

use crate::elaborate::Elaborator;
use crate::parse;
use crate::reduction::cek::{self, Env, Value};
use crate::reduction::ck;
use crate::reduction::frame::Frame;
use crate::syntax::Name;
use crate::term::{Binder, Index, Term, TermKind};
use crate::token::{Token, tokens};
use crate::types::Type;
use reader::{HOLE, Reader};

type Result<T> = std::result::Result<T, Diagnostic>;

/// The spellings of the empty continuation.
const EMPTY: [Token; 2] = [Token::Name("ε"), Token::Name("eps")];

/// Whether `text` is meant as a state. The arrow before one in the lecture notes may come with it.
pub fn is_state(text: &str) -> bool {
    let first = tokens(text).find(|token| !matches!(token, Ok((_, Token::Arrow, _))));
    matches!(first, Some(Ok((_, Token::Mark('⟨' | '⟪'), _))))
}

/// Reads a state of the CK machine.
pub fn ck(text: &str) -> Result<ck::State> {
    let (mut reader, empty) = (Reader::new(text)?, &Env::default());
    let is_reducing = reader.open()?;
    let focus = reader.skip_term();
    let focus = reader.term(focus, empty, &[])?;
    reader.expect(',')?;
    let frames = reader.stack(|reader| reader.frame(empty, |function| function.clone()))?;
    let control = match is_reducing {
        true if !focus.is_value() => return Err(not_a_value(focus.span)),
        true => ck::Control::Reduce(focus),
        false => ck::Control::Search(focus),
    };
    Ok(ck::State { control, frames })
}

/// Reads a state of the CEK machine. One without an environment hands on a value, whatever its
/// brackets are.
pub fn cek(text: &str) -> Result<cek::State> {
    let mut reader = Reader::new(text)?;
    reader.open()?;
    let start = reader.at;
    let focus = reader.skip_term();
    reader.expect(',')?;
    let env = if reader.is_next('∅') { Some(reader.env(0)?) } else { None };
    let control = match env.filter(|_| reader.take(',')) {
        Some(env) => cek::Control::Search(reader.term(focus, &env, &[])?, env),
        None => {
            reader.at = start;
            let value = reader.value(0)?;
            reader.expect(',').map(|()| cek::Control::Reduce(value))?
        }
    };
    Ok(cek::State { control, frames: reader.stack(Reader::cek_frame)? })
}

impl Reader<'_> {
    /// Reads the opening bracket, and tells whether it is a double one.
    fn open(&mut self) -> Result<bool> {
        self.take(Token::Arrow);
        if self.take('⟪') { Ok(true) } else { self.expect('⟨').map(|()| self.take('⟨')) }
    }

    /// Reads the frames and all that is left. The top frame is written first, and given last.
    fn stack<F>(&mut self, frame: impl Fn(&mut Self) -> Result<F>) -> Result<Vec<F>> {
        let last = self.tokens.iter().rposition(|it| EMPTY.contains(&it.1));
        let after = last.and_then(|at| self.tokens.get(at + 1));
        let is_grouped = after.is_some_and(|it| it.1 == Token::Close) && self.take(Token::Open);
        let mut frames = Vec::new();
        while !EMPTY.into_iter().any(|empty| self.take(empty)) {
            if let [(_, Token::Name(_), _), (_, Token::Mark('⟩' | '⟫'), _), ..] =
                self.tokens[self.at..]
            {
                return Err(self.expected("`ε`, the empty continuation"));
            }
            frames.push(frame(self)?);
            self.expect('>')?;
        }
        if is_grouped {
            self.close()?;
        }
        if !self.take('⟫') {
            let bracket = if self.is_next('>') { '>' } else { '⟩' };
            self.expect(bracket).map(|()| self.take(bracket))?;
        }
        frames.reverse();
        if self.at < self.tokens.len() { Err(self.expected("one state only")) } else { Ok(frames) }
    }

    fn cek_frame(&mut self) -> Result<(Env, Frame<Value>)> {
        let mut env = Env::default();
        if self.is_next('∅') {
            env = self.env(0)?;
            if !self.take(Token::Dot) {
                self.expect('·')?;
            }
        }
        if self.is_next(Token::Name("closfun")) || self.is_next(Token::Name("closfix")) {
            let function = self.value(0)?;
            let has_hole = self.take(Token::Name(HOLE));
            return has_hole
                .then_some((env, Frame::Argument(function)))
                .ok_or(self.expected("`□`"));
        }
        let frame = self.frame(&env, |function| match &*function.kind {
            TermKind::Fun(x, body) => Value::Fun(env.clone(), x.clone(), body.clone()),
            TermKind::Fix(f, x, body) => {
                Value::Fix(env.clone(), f.clone(), x.clone(), body.clone())
            }
            _ => Value::Nat(function.as_nat().unwrap_or_default()),
        })?;
        Ok((env, frame))
    }

    /// `as_value` makes the `v` of `v □`. The hole is the outermost variable, so it shifts no other.
    fn frame<V>(&mut self, env: &Env, as_value: impl Fn(&Term) -> V) -> Result<Frame<V>> {
        let range = self.skip_term();
        let holes = self.tokens[range.clone()].iter().filter(|it| it.1 == Token::Name(HOLE));
        let has_one_hole = holes.count() == 1;
        let term = self.term(range, env, &[HOLE.into()])?;
        let hole = Index(env.bindings().count() as u32);
        let is_hole =
            |part: &Term| has_one_hole && matches!(*part.kind, TermKind::Var(x) if x == hole);
        Ok(match &*term.kind {
            TermKind::Unary(op, t) if is_hole(t) => Frame::Unary(*op),
            TermKind::Print(text, t) if is_hole(t) => Frame::Print(text.clone()),
            TermKind::Binary(op, t, u) if is_hole(t) => Frame::Left(*op, u.clone()),
            TermKind::Binary(op, n, t) if is_hole(t) => {
                Frame::Right(*op, n.as_nat().ok_or_else(|| not_a_value(n.span))?)
            }
            TermKind::Ifz(c, t, u) if is_hole(c) => Frame::Ifz(t.clone(), u.clone()),
            TermKind::Apply(t, u) if is_hole(t) => Frame::Function(u.clone()),
            TermKind::Apply(v, u) if is_hole(u) && v.is_value() => Frame::Argument(as_value(v)),
            TermKind::Let(x, u) if is_hole(&x.value) => Frame::Let(x.name.clone(), u.clone()),
            _ => {
                return Err(Diagnostic::new(term.span, "this is not a frame").with_help(
                    "a frame has one `□`, for its next operand, as in `□ + 1`; the last is `ε`",
                ));
            }
        })
    }

    fn env(&mut self, depth: usize) -> Result<Env> {
        self.expect('∅')?;
        let mut env = Env::default();
        while self.take(Token::Open) {
            loop {
                let name = self.binder()?.name;
                self.expect('↦')?;
                env = env.bind(&name, self.value(depth + 1)?);
                if !self.take(',') {
                    break self.close()?;
                }
            }
        }
        Ok(env)
    }

    fn value(&mut self, depth: usize) -> Result<Value> {
        let is_recursive = match self.tokens.get(self.at).map(|it| it.1.clone()) {
            _ if depth >= MAX_NESTING => return Err(Diagnostic::too_deep(self.span())),
            Some(Token::Number(n)) => return self.advanced(Value::Nat(n.into())),
            Some(Token::LargeNumber(n)) => return self.advanced(Value::Nat(n)),
            Some(Token::Name(kind @ ("closfun" | "closfix"))) => {
                self.advanced(kind == "closfix")?
            }
            _ => return Err(self.expected("a number or a closure, or a term with its environment")),
        };
        self.take(Token::Open).then_some(()).ok_or_else(|| self.expected("`(`"))?;
        let mut env = self.env(depth)?;
        let closed_over = env.clone();
        let mut binder = || {
            let binder = self.expect(',').and_then(|()| self.binder())?;
            env = env.bind(&binder.name, Value::Nat(0));
            Ok(binder)
        };
        let (itself, x) = (is_recursive.then(&mut binder).transpose()?, binder()?);
        self.expect(',')?;
        let body = self.skip_term();
        let body = self.term(body, &env, &[])?;
        self.close()?;
        Ok(match itself {
            Some(f) => Value::Fix(closed_over, f, x, body),
            None => Value::Fun(closed_over, x, body),
        })
    }

    fn binder(&mut self) -> Result<Binder> {
        match self.tokens.get(self.at) {
            Some(&(_, Token::Name(name), _)) if name != HOLE => {
                self.advanced(Binder { name: name.into(), ty: Type::UNKNOWN })
            }
            _ => Err(self.expected("a name")),
        }
    }

    /// The term in `range`. It sees the variables of `env`, and around those the `outer` ones.
    fn term(&self, range: Range<usize>, env: &Env, outer: &[Name]) -> Result<Term> {
        if range.is_empty() {
            return Err(self.expected("a term"));
        }
        let expr = parse::expression_of(self.text, self.tokens[range].iter().cloned().map(Ok))?;
        let inner: Vec<&Name> = env.bindings().map(|(name, _)| name).collect();
        Elaborator::within(outer.iter().chain(inner.into_iter().rev())).term(&expr)
    }
}

fn not_a_value(span: Span) -> Diagnostic {
    Diagnostic::new(span, "this must already be a value")
}
