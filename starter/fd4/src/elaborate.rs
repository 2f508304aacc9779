//! From surface syntax to core terms: removes sugar, expands synonyms, turns names into indices.

use std::collections::HashMap;

use source::{Diagnostic, MAX_NESTING, Span};

use crate::scope::Scope;
use crate::syntax::{Binding, Expr, ExprKind, Name, Parameter, TypeExpr, TypeExprKind};
use crate::term::{Binder, Definition, Index, Term, TermKind, UnaryOp};
use crate::token::too_large;
use crate::types::Type;

type Result<T> = std::result::Result<T, Diagnostic>;

/// What the declarations so far have named. After an error it is not to be used again.
#[derive(Clone, Debug, Default)]
pub struct Elaborator {
    scope: Scope,
    synonyms: HashMap<Name, Type>,
    depth: usize,
    /// Whether a literal may be as large as a number that a run prints.
    is_lone_term: bool,
    /// Whether the latest declaration or term states a type, and whether it leaves one out.
    states_a_type: bool,
    omits_a_type: bool,
}

impl Elaborator {
    /// An elaborator that knows the variables `names`, the outermost first.
    pub fn within<'n>(names: impl IntoIterator<Item = &'n Name>) -> Elaborator {
        let mut elaborator = Elaborator::default();
        names.into_iter().for_each(|name| elaborator.scope.push(name.clone()));
        elaborator
    }

    /// The top-level `type name = ty`.
    pub fn declare_type(&mut self, name: &Name, ty: &TypeExpr) -> Result<()> {
        let ty = self.ty(ty)?.named(name.clone());
        self.synonyms.insert(name.clone(), ty);
        Ok(())
    }

    /// A top-level `let`, whose name stays in scope.
    pub fn declare(&mut self, binding: &Binding) -> Result<Definition> {
        (self.states_a_type, self.omits_a_type) = (false, false);
        let definition = self.binding(binding)?;
        self.scope.push(definition.name.clone());
        Ok(definition)
    }

    /// Whether the latest declaration or term has parameters, and no type is written in it.
    pub fn was_untyped(&self) -> bool {
        self.omits_a_type && !self.states_a_type
    }

    /// The variables that are declared so far.
    pub fn scope(&self) -> &Scope {
        &self.scope
    }

    /// The core term for an expression by itself, which is evaluated and never compiled.
    pub fn term(&mut self, expr: &Expr) -> Result<Term> {
        (self.is_lone_term, self.states_a_type, self.omits_a_type) = (true, false, false);
        let term = self.expr(expr);
        self.is_lone_term = false;
        term
    }

    /// The core term for `expr`.
    pub fn expr(&mut self, expr: &Expr) -> Result<Term> {
        self.deeper(expr.span, |this| Ok(Term::new(this.kind(expr)?, expr.span)))
    }

    fn kind(&mut self, expr: &Expr) -> Result<TermKind> {
        Ok(match &*expr.kind {
            ExprKind::Number(n) => TermKind::Nat(u64::from(*n)),
            ExprKind::LargeNumber(n) if self.is_lone_term => TermKind::Nat(*n),
            ExprKind::LargeNumber(_) => return Err(too_large(expr.span)),
            ExprKind::Name(name) => self.variable(name, expr)?,
            ExprKind::Print(text, Some(operand)) => {
                TermKind::Print(text.clone(), self.expr(operand)?)
            }
            ExprKind::Print(text, None) => {
                as_function(expr.span, |n| TermKind::Print(text.clone(), n))
            }
            ExprKind::Binary(op, left, right) => {
                TermKind::Binary(*op, self.expr(left)?, self.expr(right)?)
            }
            ExprKind::Apply(function, argument) => match self.predefined(function) {
                Some(op) => TermKind::Unary(op, self.expr(argument)?),
                None => TermKind::Apply(self.expr(function)?, self.expr(argument)?),
            },
            ExprKind::Ifz(test, zero, other) => {
                TermKind::Ifz(self.expr(test)?, self.expr(zero)?, self.expr(other)?)
            }
            ExprKind::Fun(parameters, body) => {
                let (parameter, body) = self.abstraction(parameters, body, expr.span)?;
                TermKind::Fun(parameter, body)
            }
            ExprKind::Fix(function, parameters, body) => {
                let function = self.binder(function)?;
                self.fix(function, parameters, body, expr.span)?
            }
            ExprKind::Let(binding, body) => {
                let definition = self.binding(binding)?;
                let body = self.under(&definition.name, |this| this.expr(body))?;
                TermKind::Let(definition, body)
            }
        })
    }

    fn variable(&self, name: &str, expr: &Expr) -> Result<TermKind> {
        if let Some(op) = self.predefined(expr) {
            return Ok(as_function(expr.span, |n| TermKind::Unary(op, n)));
        }
        self.scope.index_of(name).map(TermKind::Var).ok_or_else(|| {
            Diagnostic::new(expr.span, format!("`{name}` is not defined")).with_help(format!(
                "put `let {name} = …` before it, or `let rec` for a recursive call"
            ))
        })
    }

    /// The operator that `expr` names, if it is `succ` or `pred` and is not shadowed.
    fn predefined(&self, expr: &Expr) -> Option<UnaryOp> {
        let ExprKind::Name(name) = &*expr.kind else { return None };
        let op = [UnaryOp::Succ, UnaryOp::Pred].into_iter().find(|op| op.name() == &**name)?;
        self.scope.index_of(name).is_none().then_some(op)
    }

    /// ```text
    /// let     f (x : A) … : R = e   ⇒   let f : A -> … -> R = fun (x : A) … -> e
    /// let rec f (x : A) … : R = e   ⇒   let f : A -> … -> R = fix (f : …) (x : A) … -> e
    /// ```
    fn binding(&mut self, Binding { recursive, head, value }: &Binding) -> Result<Definition> {
        let name = head.name.clone();
        let annotation = match &head.result {
            Some(result) => Some(self.function_type(&head.parameters, result)?),
            None => None,
        };
        let value = match (recursive, &annotation) {
            (false, _) => self.curried(&head.parameters, value, head.span)?,
            (true, Some(ty)) => {
                let function = Binder { name: name.clone(), ty: ty.clone() };
                Term::new(self.fix(function, &head.parameters, value, head.span)?, head.span)
            }
            (true, None) => return Err(no_parameter(head.span)),
        };
        Ok(Definition { name, annotation, value })
    }

    /// `fix f x y … -> e  ⇒  fix f x -> fun y … -> e`
    fn fix(&mut self, f: Binder, all: &[Parameter], body: &Expr, span: Span) -> Result<TermKind> {
        let (parameter, body) = self.under(&f.name, |this| this.abstraction(all, body, span))?;
        Ok(TermKind::Fix(f, parameter, body))
    }

    /// `fun x y … -> e  ⇒  fun x -> fun y … -> e`, and just `e` without parameters.
    fn curried(&mut self, parameters: &[Parameter], body: &Expr, span: Span) -> Result<Term> {
        if parameters.is_empty() {
            return self.expr(body);
        }
        let (first, body) = self.deeper(span, |this| this.abstraction(parameters, body, span))?;
        Ok(Term::new(TermKind::Fun(first, body), span))
    }

    /// The first parameter, and under it the function of the others.
    fn abstraction(&mut self, all: &[Parameter], body: &Expr, at: Span) -> Result<(Binder, Term)> {
        let (first, others) = all.split_first().ok_or_else(|| no_parameter(at))?;
        let first = self.binder(first)?;
        let body = self.under(&first.name, |this| this.curried(others, body, at))?;
        Ok((first, body))
    }

    fn binder(&mut self, Parameter { name, ty }: &Parameter) -> Result<Binder> {
        Ok(Binder { name: name.clone(), ty: self.ty(ty)? })
    }

    fn function_type(&mut self, parameters: &[Parameter], result: &TypeExpr) -> Result<Type> {
        parameters.iter().try_rfold(self.ty(result)?, |to, parameter| {
            Type::arrow(self.ty(&parameter.ty)?, to, parameter.ty.span)
        })
    }

    fn ty(&mut self, ty: &TypeExpr) -> Result<Type> {
        match *ty.kind {
            TypeExprKind::Unknown => self.omits_a_type = true,
            _ => self.states_a_type = true,
        }
        self.deeper(ty.span, |this| match &*ty.kind {
            TypeExprKind::Nat => Ok(Type::NAT),
            TypeExprKind::Unknown => Ok(Type::UNKNOWN),
            TypeExprKind::Arrow(from, to) => Type::arrow(this.ty(from)?, this.ty(to)?, ty.span),
            TypeExprKind::Named(name) => this.synonyms.get(name).cloned().ok_or_else(|| {
                Diagnostic::new(ty.span, format!("the type `{name}` is not defined"))
                    .with_help(format!("use `Nat`, or declare it first: `type {name} = Nat`"))
            }),
        })
    }

    /// Does `work` with `name` as the innermost variable.
    fn under<T>(&mut self, name: &Name, work: impl FnOnce(&mut Self) -> T) -> T {
        self.scope.push(name.clone());
        let result = work(self);
        self.scope.pop();
        result
    }

    /// Does `work` one level down. This one check bounds the recursion of every later phase.
    fn deeper<T>(&mut self, span: Span, work: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        if self.depth == MAX_NESTING {
            return Err(Diagnostic::too_deep(span));
        }
        self.depth += 1;
        let result = work(self);
        self.depth -= 1;
        result
    }
}

/// An operator without its operand: `succ  ⇒  fun (n : Nat) -> succ n`.
fn as_function(span: Span, operator: impl FnOnce(Term) -> TermKind) -> TermKind {
    let body = operator(Term::new(TermKind::Var(Index(0)), span));
    TermKind::Fun(Binder { name: "n".into(), ty: Type::NAT }, Term::new(body, span))
}

fn no_parameter(span: Span) -> Diagnostic {
    Diagnostic::new(span, "a recursive definition needs a parameter")
        .with_help("write it as `let rec f (x : Nat) : Nat = …`")
}
