//! Values, and the operators on numbers. An operator takes two numbers of one kind.

use std::fmt::{self, Display};

use crate::types::Data;

/// What a cell can hold.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Value {
    /// An integer.
    Int(i64),
    /// A real, which is always finite.
    Real(f64),
    /// A boolean.
    Bool(bool),
}

/// An operator that gives a number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Arithmetic {
    /// `+`
    Add,
    /// `-`
    Sub,
    /// `*`
    Mul,
    /// `/`, on reals only.
    Div,
    /// `%`, on integers only. It rounds toward zero.
    Quotient,
    /// `rem`, on integers only. It has the sign of its left operand.
    Rem,
}

/// `< <= > >= = !=`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "the names say it")]
pub enum Relation {
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    Equal,
    NotEqual,
}

/// Why an operator gives no value.
#[derive(Debug, PartialEq, thiserror::Error)]
#[allow(missing_docs, reason = "each message says it")]
pub enum ValueError {
    #[error("division by zero")]
    DivisionByZero,
    #[error("overflow: the result does not fit in 64 bits")]
    Overflow,
    #[error("this cannot take {0}, which has the type {ty}", ty = .0.data())]
    WrongOperand(Value),
    #[error("this operator cannot take {0} and {1}; integers become reals only by toReal")]
    WrongOperands(Value, Value),
}

type Result<T> = std::result::Result<T, ValueError>;

impl Value {
    /// What a new variable holds.
    pub fn initial(data: Data) -> Value {
        match data {
            Data::Int => Value::Int(0),
            Data::Real => Value::Real(0.0),
            Data::Bool => Value::Bool(false),
        }
    }

    /// Its type.
    pub fn data(self) -> Data {
        match self {
            Value::Int(_) => Data::Int,
            Value::Real(_) => Data::Real,
            Value::Bool(_) => Data::Bool,
        }
    }

    /// `-self`
    pub fn negated(self) -> Result<Value> {
        match self {
            Value::Int(n) => n.checked_neg().map(Value::Int).ok_or(ValueError::Overflow),
            Value::Real(x) => Ok(Value::Real(-x)),
            Value::Bool(_) => Err(ValueError::WrongOperand(self)),
        }
    }

    /// The real that is nearest to an integer.
    pub fn to_real(self) -> Result<Value> {
        match self {
            Value::Int(n) => Ok(Value::Real(n as f64)),
            _ => Err(ValueError::WrongOperand(self)),
        }
    }
}

impl Arithmetic {
    /// `left ⊕ right`
    pub fn apply(self, left: Value, right: Value) -> Result<Value> {
        use Value::{Int, Real};
        let finite = |x: f64| x.is_finite().then_some(Real(x));
        let result = match (self, left, right) {
            (Self::Quotient | Self::Rem, Int(_), Int(0)) | (Self::Div, Real(_), Real(0.0)) => {
                return Err(ValueError::DivisionByZero);
            }
            (Self::Add, Int(m), Int(n)) => m.checked_add(n).map(Int),
            (Self::Sub, Int(m), Int(n)) => m.checked_sub(n).map(Int),
            (Self::Mul, Int(m), Int(n)) => m.checked_mul(n).map(Int),
            (Self::Quotient, Int(m), Int(n)) => m.checked_div(n).map(Int),
            (Self::Rem, Int(m), Int(n)) => Some(Int(m.wrapping_rem(n))),
            (Self::Add, Real(x), Real(y)) => finite(x + y),
            (Self::Sub, Real(x), Real(y)) => finite(x - y),
            (Self::Mul, Real(x), Real(y)) => finite(x * y),
            (Self::Div, Real(x), Real(y)) => finite(x / y),
            _ => return Err(ValueError::WrongOperands(left, right)),
        };
        result.ok_or(ValueError::Overflow)
    }
}

impl Relation {
    /// `left ⊗ right`
    pub fn holds(self, left: Value, right: Value) -> Result<bool> {
        match (left, right) {
            (Value::Int(m), Value::Int(n)) => Ok(self.compare(m, n)),
            (Value::Real(x), Value::Real(y)) => Ok(self.compare(x, y)),
            _ => Err(ValueError::WrongOperands(left, right)),
        }
    }

    fn compare<T: PartialOrd>(self, left: T, right: T) -> bool {
        match self {
            Relation::Less => left < right,
            Relation::LessOrEqual => left <= right,
            Relation::Greater => left > right,
            Relation::GreaterOrEqual => left >= right,
            Relation::Equal => left == right,
            Relation::NotEqual => left != right,
        }
    }
}

/// A real always has a point and never an exponent.
impl Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Value::Int(n) => write!(f, "{n}"),
            Value::Real(x) if x.fract() == 0.0 => write!(f, "{x}.0"),
            Value::Real(x) => write!(f, "{x}"),
            Value::Bool(b) => write!(f, "{b}"),
        }
    }
}

impl Display for Arithmetic {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(match self {
            Arithmetic::Add => "+",
            Arithmetic::Sub => "-",
            Arithmetic::Mul => "*",
            Arithmetic::Div => "/",
            Arithmetic::Quotient => "%",
            Arithmetic::Rem => "rem",
        })
    }
}

impl Display for Relation {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(match self {
            Relation::Less => "<",
            Relation::LessOrEqual => "<=",
            Relation::Greater => ">",
            Relation::GreaterOrEqual => ">=",
            Relation::Equal => "=",
            Relation::NotEqual => "!=",
        })
    }
}
