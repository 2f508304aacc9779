// auto-generated: "lalrpop 0.23.2"
// sha3: 6c430e3dcc877c8590049e1ee9b9935c60425b4d3ba8b77dac57b55fa7052f66
// features: 
use source::{Diagnostic, Span};
use crate::parse::{conditional, function, number, truth};
use crate::syntax::*;
use crate::token::Token;
#[allow(unused_extern_crates)]
extern crate lalrpop_util as __lalrpop_util;
#[allow(unused_imports)]
use self::__lalrpop_util::state_machine as __state_machine;
#[allow(unused_extern_crates)]
extern crate alloc;

#[rustfmt::skip]
#[allow(explicit_outlives_requirements, non_snake_case, non_camel_case_types, unused_mut, unused_variables, unused_imports, unused_parens, clippy::needless_lifetimes, clippy::type_complexity, clippy::needless_return, clippy::too_many_arguments, clippy::match_single_binding, clippy::clone_on_copy, clippy::unit_arg)]
mod __parse__Expr {

    use source::{Diagnostic, Span};
    use crate::parse::{conditional, function, number, truth};
    use crate::syntax::*;
    use crate::token::Token;
    #[allow(unused_extern_crates)]
    extern crate lalrpop_util as __lalrpop_util;
    #[allow(unused_imports)]
    use self::__lalrpop_util::state_machine as __state_machine;
    #[allow(unused_extern_crates)]
    extern crate alloc;
    use super::__ToTriple;
    #[allow(dead_code)]
    pub(crate) enum __Symbol<'text>
     {
        Variant0(Token<'text>),
        Variant1(Comparison),
        Variant2(i64),
        Variant3(&'text str),
        Variant4(Option<Token<'text>>),
        Variant5(usize),
        Variant6(Expr),
        Variant7(ExprKind),
        Variant8(BinaryOp),
        Variant9(Name),
    }
    const __ACTION: &[i8] = &[
        // State 0
        8, 14, 9, 0, 0, 76, 75, 10, 12, 0, 13, 11, 6, 0, 0, 0, 0, 0, 5, 0, 0, 0, 7, 0, 0, 0, 0, 78, 77,
        // State 1
        0, 0, 0, 0, -72, 76, 75, 0, 0, -72, 0, 0, 6, -72, 0, 0, -72, -72, 0, -72, -72, -72, -72, -72, -72, -72, -72, 78, 77,
        // State 2
        0, 0, 0, 0, -66, 0, 0, 0, 0, -66, 0, 0, 0, -66, 0, 0, -66, -66, 0, -66, -66, -66, -66, 81, 82, 80, -66, 0, 0,
        // State 3
        0, 0, 0, 0, -34, 0, 0, 0, 0, -34, 0, 0, 0, -34, 0, 0, -34, -34, 0, -34, -34, 83, 84, 0, 0, 0, 85, 0, 0,
        // State 4
        8, 14, 9, 0, 0, 76, 75, 10, 12, 0, 13, 11, 6, 0, 0, 0, 0, 0, 5, 0, 0, 0, 7, 0, 0, 0, 0, 78, 77,
        // State 5
        8, 14, 9, 0, 0, 76, 75, 10, 12, 0, 13, 11, 6, 0, 0, 0, 0, 0, 5, 0, 0, 0, 7, 0, 0, 0, 0, 78, 77,
        // State 6
        8, 14, 9, 0, 0, 76, 75, 10, 12, 0, 13, 11, 6, 0, 0, 0, 0, 0, 5, 0, 0, 0, 7, 0, 0, 0, 0, 78, 77,
        // State 7
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 77,
        // State 8
        0, 0, 0, 21, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 77,
        // State 9
        0, 0, 0, 0, 0, 76, 75, 0, 0, 0, 0, 0, 6, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 78, 77,
        // State 10
        8, 14, 9, 0, 0, 76, 75, 10, 12, 0, 13, 11, 6, 0, 0, 0, 0, 0, 5, 0, 0, 0, 7, 0, 0, 0, 0, 78, 77,
        // State 11
        8, 14, 9, 0, 0, 76, 75, 10, 12, 0, 13, 11, 6, 0, 0, 0, 0, 0, 5, 0, 0, 0, 7, 0, 0, 0, 0, 78, 77,
        // State 12
        0, 0, 0, 0, 0, 76, 75, 0, 0, 0, 0, 0, 6, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 78, 77,
        // State 13
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 77,
        // State 14
        8, 14, 9, 0, 0, 76, 75, 10, 12, 0, 13, 11, 6, 0, 0, 0, 0, 0, 5, 0, 0, 0, 7, 0, 0, 0, 0, 78, 77,
        // State 15
        8, 14, 9, 0, 0, 76, 75, 10, 12, 0, 13, 11, 6, 0, 0, 0, 0, 0, 5, 0, 0, 0, 7, 0, 0, 0, 0, 78, 77,
        // State 16
        8, 14, 9, 0, 0, 76, 75, 10, 12, 0, 13, 11, 6, 0, 0, 0, 0, 0, 5, 0, 0, 0, 7, 0, 0, 0, 0, 78, 77,
        // State 17
        8, 14, 9, 0, 0, 76, 75, 10, 12, 0, 13, 11, 6, 0, 0, 0, 0, 0, 5, 0, 0, 0, 7, 0, 0, 0, 0, 78, 77,
        // State 18
        8, 14, 9, 0, 0, 76, 75, 10, 12, 0, 13, 11, 6, 0, 0, 0, 0, 0, 5, 0, 0, 0, 7, 0, 0, 0, 0, 78, 77,
        // State 19
        8, 14, 9, 0, 0, 76, 75, 10, 12, 0, 13, 11, 6, 0, 0, 0, 0, 0, 5, 0, 0, 0, 7, 0, 0, 0, 0, 78, 77,
        // State 20
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 77,
        // State 21
        0, 0, 0, 0, -30, 0, 0, 0, 0, -30, 0, 0, 0, -30, 0, 0, -30, -30, 0, -30, -30, 83, 84, 0, 0, 0, 0, 0, 0,
        // State 22
        0, 0, 0, 0, -32, 0, 0, 0, 0, -32, 0, 0, 0, -32, 0, 0, -32, -32, 0, -32, -32, -32, -32, 81, 82, 80, -32, 0, 0,
        // State 23
        8, 14, 9, 0, 0, 76, 75, 10, 12, 0, 13, 11, 6, 0, 0, 0, 0, 0, 5, 0, 0, 0, 7, 0, 0, 0, 0, 78, 77,
        // State 24
        8, 14, 9, 0, 0, 76, 75, 10, 12, 0, 13, 11, 6, 0, 0, 0, 0, 0, 5, 0, 0, 0, 7, 0, 0, 0, 0, 78, 77,
        // State 25
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 77,
        // State 26
        8, 14, 9, 0, 0, 76, 75, 10, 12, 0, 13, 11, 6, 0, 0, 0, 0, 0, 5, 0, 0, 0, 7, 0, 0, 0, 0, 78, 77,
        // State 27
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 77,
        // State 28
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 77,
        // State 29
        8, 14, 9, 0, 0, 76, 75, 10, 12, 0, 13, 11, 6, 0, 0, 0, 0, 0, 5, 0, 0, 0, 7, 0, 0, 0, 0, 78, 77,
        // State 30
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 77,
        // State 31
        8, 14, 9, 0, 0, 76, 75, 10, 12, 0, 13, 11, 6, 0, 0, 0, 0, 0, 5, 0, 0, 0, 7, 0, 0, 0, 0, 78, 77,
        // State 32
        8, 14, 9, 0, 0, 76, 75, 10, 12, 0, 13, 11, 6, 0, 0, 0, 0, 0, 5, 0, 0, 0, 7, 0, 0, 0, 0, 78, 77,
        // State 33
        8, 14, 9, 0, 0, 76, 75, 10, 12, 0, 13, 11, 6, 0, 0, 0, 0, 0, 5, 0, 0, 0, 7, 0, 0, 0, 0, 78, 77,
        // State 34
        8, 14, 9, 0, 0, 76, 75, 10, 12, 0, 13, 11, 6, 0, 0, 0, 0, 0, 5, 0, 0, 0, 7, 0, 0, 0, 0, 78, 77,
        // State 35
        8, 14, 9, 0, 0, 76, 75, 10, 12, 0, 13, 11, 6, 0, 0, 0, 0, 0, 5, 0, 0, 0, 7, 0, 0, 0, 0, 78, 77,
        // State 36
        8, 14, 9, 0, 0, 76, 75, 10, 12, 0, 13, 11, 6, 0, 0, 0, 0, 0, 5, 0, 0, 0, 7, 0, 0, 0, 0, 78, 77,
        // State 37
        0, 0, 0, 0, -52, 0, 0, 0, 0, -52, 0, 0, 0, -52, 0, 0, -52, -52, 0, 15, -52, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 38
        0, 0, 0, 0, -54, 0, 0, 0, 0, -54, 0, 0, 0, -54, 0, 0, 0, -54, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 39
        0, 0, 0, 0, -14, -14, -14, 0, 0, -14, 0, 0, -14, -14, 0, 0, -14, -14, 0, -14, -14, -14, -14, -14, -14, -14, -14, -14, -14,
        // State 40
        0, 0, 0, 0, -10, -10, -10, 0, 0, -10, 0, 0, -10, -10, 0, 0, -10, -10, 0, -10, -10, -10, -10, -10, -10, -10, -10, -10, -10,
        // State 41
        0, 0, 0, 0, -60, 0, 0, 0, 0, -60, 0, 0, 0, -60, 0, 0, -60, -60, 0, -60, -60, -60, -60, -60, -60, -60, -60, 0, 0,
        // State 42
        0, 0, 0, 0, -62, 0, 0, 0, 0, -62, 0, 0, 0, -62, 0, 0, 0, -62, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 43
        0, 0, 0, 0, -35, 0, 0, 0, 0, -35, 0, 0, 0, -35, 0, 0, -35, -35, 0, -35, -35, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 44
        0, 0, 0, 0, -37, 0, 0, 0, 0, -37, 0, 0, 0, -37, 0, 0, 0, -37, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 45
        0, 0, 0, 0, -67, 0, 0, 0, 0, -67, 0, 0, 0, -67, 0, 0, -67, -67, 0, -67, -67, -67, -67, 0, 0, 0, -67, 0, 0,
        // State 46
        0, 0, 0, 0, -69, 0, 0, 0, 0, -69, 0, 0, 0, -69, 0, 0, 0, -69, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 47
        0, 0, 0, 0, -42, 0, 0, 0, 0, -42, 0, 0, 0, -42, 0, 0, 0, -42, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 48
        0, 0, 0, 0, -74, 0, 0, 0, 0, -74, 0, 0, 0, -74, 0, 0, 0, -74, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 49
        0, 0, 0, 0, -73, 0, 0, 0, 0, -73, 0, 0, 0, -73, 0, 0, -73, -73, 0, -73, -73, -73, -73, -73, -73, -73, -73, 0, 0,
        // State 50
        0, 0, 0, 0, -75, 0, 0, 0, 0, -75, 0, 0, 0, -75, 0, 0, 0, -75, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 51
        0, 0, 0, 0, -26, -26, -26, 0, 0, -26, 0, 0, -26, -26, 0, 0, -26, -26, 0, -26, -26, -26, -26, -26, -26, -26, -26, -26, -26,
        // State 52
        0, 0, 0, 0, -9, -9, -9, 0, 0, -9, 0, 0, -9, -9, 0, 0, -9, -9, 0, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9,
        // State 53
        0, 0, 0, 0, -15, 0, 0, 0, 0, -15, 0, 0, 0, -15, 0, 0, -15, -15, 0, -15, -15, -15, -15, -15, -15, -15, -15, 0, 0,
        // State 54
        0, 0, 0, 0, -16, 0, 0, 0, 0, -16, 0, 0, 0, -16, 0, 0, 0, -16, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 55
        0, 0, 0, 0, -17, 0, 0, 0, 0, -17, 0, 0, 0, -17, 0, 0, -17, -17, 0, -17, -17, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 56
        0, 0, 0, 0, -18, 0, 0, 0, 0, -18, 0, 0, 0, -18, 0, 0, 0, -18, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 57
        0, 0, 0, 0, -19, 0, 0, 0, 0, -19, 0, 0, 0, -19, 0, 0, -19, -19, 0, -19, -19, -19, -19, 0, 0, 0, -19, 0, 0,
        // State 58
        0, 0, 0, 0, -20, 0, 0, 0, 0, -20, 0, 0, 0, -20, 0, 0, 0, -20, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 59
        0, 0, 0, 0, -6, 0, 0, 0, 0, -6, 0, 0, 0, -6, 0, 0, -6, -6, 0, -6, -6, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 60
        0, 0, 0, 0, -8, 0, 0, 0, 0, -8, 0, 0, 0, -8, 0, 0, 0, -8, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 61
        0, 0, 0, 0, -21, 0, 0, 0, 0, -21, 0, 0, 0, -21, 0, 0, 0, -21, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 62
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 63
        0, 0, 0, 0, -79, -79, -79, 0, 0, -79, 0, 0, -79, -79, 0, 0, -79, -79, 0, -79, -79, -79, -79, -79, -79, -79, -79, -79, -79,
        // State 64
        0, 0, 0, 0, -22, 0, 0, 0, 0, -22, 0, 0, 0, -22, 0, 0, 0, -22, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 65
        0, 0, 0, 0, -40, 0, 0, 0, 0, -40, 0, 0, 0, -40, 0, 0, 16, -40, 0, 0, 17, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 66
        0, 0, 0, 0, -41, 0, 0, 0, 0, -41, 0, 0, 0, -41, 0, 0, 0, -41, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 67
        0, 0, 0, 0, -23, 0, 0, 0, 0, -23, 0, 0, 0, -23, 0, 0, -23, -23, 0, -23, -23, -23, -23, -23, -23, -23, -23, 0, 0,
        // State 68
        0, 0, 0, 0, -24, 0, 0, 0, 0, -24, 0, 0, 0, -24, 0, 0, 0, -24, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 69
        0, 0, 0, 0, -68, 0, 0, 0, 0, -68, 0, 0, 0, -68, 0, 0, 0, -68, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 70
        0, 0, 0, 0, -36, 0, 0, 0, 0, -36, 0, 0, 0, -36, 0, 0, 0, -36, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 71
        0, 0, 0, 0, -59, 0, 0, 0, 0, -59, 0, 0, 0, -59, 0, 0, -59, -59, 0, -59, -59, -59, -59, -59, -59, -59, -59, 0, 0,
        // State 72
        0, 0, 0, 0, -61, 0, 0, 0, 0, -61, 0, 0, 0, -61, 0, 0, 0, -61, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 73
        0, 0, 0, 0, -25, -25, -25, 0, 0, -25, 0, 0, -25, -25, 0, 0, -25, -25, 0, -25, -25, -25, -25, -25, -25, -25, -25, -25, -25,
        // State 74
        0, 0, 0, 0, -78, -78, -78, 0, 0, -78, 0, 0, -78, -78, 0, 0, -78, -78, 0, -78, -78, -78, -78, -78, -78, -78, -78, -78, -78,
        // State 75
        0, 0, 0, 0, -77, -77, -77, 0, 0, -77, 0, 0, -77, -77, 0, 0, -77, -77, 0, -77, -77, -77, -77, -77, -77, -77, -77, -77, -77,
        // State 76
        -43, 0, 0, 0, -43, -43, -43, 0, 0, -43, 0, 0, -43, -43, -43, -43, -43, -43, 0, -43, -43, -43, -43, -43, -43, -43, -43, -43, -43,
        // State 77
        0, 0, 0, 0, -76, -76, -76, 0, 0, -76, 0, 0, -76, -76, 0, 0, -76, -76, 0, -76, -76, -76, -76, -76, -76, -76, -76, -76, -76,
        // State 78
        0, 0, 0, 0, -11, -11, -11, 0, 0, -11, 0, 0, -11, -11, 0, 0, -11, -11, 0, -11, -11, -11, -11, -11, -11, -11, -11, -11, -11,
        // State 79
        -65, -65, -65, 0, 0, -65, -65, -65, -65, 0, -65, -65, -65, 0, 0, 0, 0, 0, -65, 0, 0, 0, -65, 0, 0, 0, 0, -65, -65,
        // State 80
        -63, -63, -63, 0, 0, -63, -63, -63, -63, 0, -63, -63, -63, 0, 0, 0, 0, 0, -63, 0, 0, 0, -63, 0, 0, 0, 0, -63, -63,
        // State 81
        -64, -64, -64, 0, 0, -64, -64, -64, -64, 0, -64, -64, -64, 0, 0, 0, 0, 0, -64, 0, 0, 0, -64, 0, 0, 0, 0, -64, -64,
        // State 82
        -70, -70, -70, 0, 0, -70, -70, -70, -70, 0, -70, -70, -70, 0, 0, 0, 0, 0, -70, 0, 0, 0, -70, 0, 0, 0, 0, -70, -70,
        // State 83
        -71, -71, -71, 0, 0, -71, -71, -71, -71, 0, -71, -71, -71, 0, 0, 0, 0, 0, -71, 0, 0, 0, -71, 0, 0, 0, 0, -71, -71,
        // State 84
        -38, -38, -38, 0, 0, -38, -38, -38, -38, 0, -38, -38, -38, 0, 0, 0, 0, 0, -38, 0, 0, 0, -38, 0, 0, 0, 0, -38, -38,
        // State 85
        0, 0, 0, 0, -56, 0, 0, 0, 0, -56, 0, 0, 0, -56, 0, 0, -56, -56, 0, -56, -56, -56, -56, -56, -56, -56, -56, 0, 0,
        // State 86
        0, 0, 0, 0, -58, 0, 0, 0, 0, -58, 0, 0, 0, -58, 0, 0, 0, -58, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 87
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 107, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 88
        0, 0, 0, 0, -55, 0, 0, 0, 0, -55, 0, 0, 0, -55, 0, 0, -55, -55, 0, -55, -55, -55, -55, -55, -55, -55, -55, 0, 0,
        // State 89
        0, 0, 0, 0, -57, 0, 0, 0, 0, -57, 0, 0, 0, -57, 0, 0, 0, -57, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 90
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 24, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 91
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 25, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 92
        0, 0, 0, 0, -12, -12, -12, 0, 0, -12, 0, 0, -12, -12, 0, 0, -12, -12, 0, -12, -12, -12, -12, -12, -12, -12, -12, -12, -12,
        // State 93
        0, 0, 0, 0, 27, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 94
        0, 0, 0, 0, 0, 0, 0, 0, 0, 28, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 95
        0, 0, 0, 0, -13, -13, -13, 0, 0, -13, 0, 0, -13, -13, 0, 0, -13, -13, 0, -13, -13, -13, -13, -13, -13, -13, -13, -13, -13,
        // State 96
        29, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 108, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 97
        0, 0, 0, 0, -5, 0, 0, 0, 0, -5, 0, 0, 0, -5, 0, 0, -5, -5, 0, -5, -5, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 98
        0, 0, 0, 0, -7, 0, 0, 0, 0, -7, 0, 0, 0, -7, 0, 0, 0, -7, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 99
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 30, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 100
        0, 0, 0, 0, -51, 0, 0, 0, 0, -51, 0, 0, 0, -51, 0, 0, -51, -51, 0, 15, -51, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 101
        0, 0, 0, 0, -53, 0, 0, 0, 0, -53, 0, 0, 0, -53, 0, 0, 0, -53, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 102
        0, 0, 0, 0, -28, 0, 0, 0, 0, -28, 0, 0, 0, -28, 0, 0, -28, -28, 0, -28, -28, -28, -28, -28, -28, -28, -28, 0, 0,
        // State 103
        0, 0, 0, 0, -29, 0, 0, 0, 0, -29, 0, 0, 0, -29, 0, 0, 0, -29, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 104
        0, 0, 0, 0, -31, 0, 0, 0, 0, -31, 0, 0, 0, -31, 0, 0, 0, -31, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 105
        0, 0, 0, 0, -33, 0, 0, 0, 0, -33, 0, 0, 0, -33, 0, 0, 0, -33, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 106
        0, 0, 0, 0, -27, -27, -27, 0, 0, -27, 0, 0, -27, -27, 0, 0, -27, -27, 0, -27, -27, -27, -27, -27, -27, -27, -27, -27, -27,
        // State 107
        31, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 108
        0, 0, 0, 0, -44, 0, 0, 0, 0, -44, 0, 0, 0, -44, 0, 0, 0, -44, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 109
        0, 0, 0, 0, 32, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 110
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 33, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 111
        0, 0, 0, 0, -50, 0, 0, 0, 0, -50, 0, 0, 0, -50, 0, 0, 0, -50, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 112
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 34, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 113
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 35, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 114
        0, 0, 0, 0, -39, 0, 0, 0, 0, -39, 0, 0, 0, -39, 0, 0, 0, -39, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 115
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 36, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 116
        0, 0, 0, 0, -45, 0, 0, 0, 0, -45, 0, 0, 0, -45, 0, 0, 0, -45, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 117
        0, 0, 0, 0, 37, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 118
        0, 0, 0, 0, -49, 0, 0, 0, 0, -49, 0, 0, 0, -49, 0, 0, 0, -49, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 119
        0, 0, 0, 0, -48, 0, 0, 0, 0, -48, 0, 0, 0, -48, 0, 0, 0, -48, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 120
        0, 0, 0, 0, -47, 0, 0, 0, 0, -47, 0, 0, 0, -47, 0, 0, 0, -47, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 121
        0, 0, 0, 0, -46, 0, 0, 0, 0, -46, 0, 0, 0, -46, 0, 0, 0, -46, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    ];
    fn __action(state: i8, integer: usize) -> i8 {
        __ACTION[(state as usize) * 29 + integer]
    }
    const __EOF_ACTION: &[i8] = &[
        // State 0
        0,
        // State 1
        -72,
        // State 2
        -66,
        // State 3
        -34,
        // State 4
        0,
        // State 5
        0,
        // State 6
        0,
        // State 7
        0,
        // State 8
        0,
        // State 9
        0,
        // State 10
        0,
        // State 11
        0,
        // State 12
        0,
        // State 13
        0,
        // State 14
        0,
        // State 15
        0,
        // State 16
        0,
        // State 17
        0,
        // State 18
        0,
        // State 19
        0,
        // State 20
        0,
        // State 21
        -30,
        // State 22
        -32,
        // State 23
        0,
        // State 24
        0,
        // State 25
        0,
        // State 26
        0,
        // State 27
        0,
        // State 28
        0,
        // State 29
        0,
        // State 30
        0,
        // State 31
        0,
        // State 32
        0,
        // State 33
        0,
        // State 34
        0,
        // State 35
        0,
        // State 36
        0,
        // State 37
        -52,
        // State 38
        -54,
        // State 39
        -14,
        // State 40
        -10,
        // State 41
        -60,
        // State 42
        -62,
        // State 43
        -35,
        // State 44
        -37,
        // State 45
        -67,
        // State 46
        -69,
        // State 47
        -42,
        // State 48
        -74,
        // State 49
        -73,
        // State 50
        -75,
        // State 51
        -26,
        // State 52
        -9,
        // State 53
        -15,
        // State 54
        -16,
        // State 55
        -17,
        // State 56
        -18,
        // State 57
        -19,
        // State 58
        -20,
        // State 59
        -6,
        // State 60
        -8,
        // State 61
        -21,
        // State 62
        -80,
        // State 63
        -79,
        // State 64
        -22,
        // State 65
        -40,
        // State 66
        -41,
        // State 67
        -23,
        // State 68
        -24,
        // State 69
        -68,
        // State 70
        -36,
        // State 71
        -59,
        // State 72
        -61,
        // State 73
        -25,
        // State 74
        -78,
        // State 75
        -77,
        // State 76
        -43,
        // State 77
        -76,
        // State 78
        -11,
        // State 79
        0,
        // State 80
        0,
        // State 81
        0,
        // State 82
        0,
        // State 83
        0,
        // State 84
        0,
        // State 85
        -56,
        // State 86
        -58,
        // State 87
        0,
        // State 88
        -55,
        // State 89
        -57,
        // State 90
        0,
        // State 91
        0,
        // State 92
        -12,
        // State 93
        0,
        // State 94
        0,
        // State 95
        -13,
        // State 96
        0,
        // State 97
        -5,
        // State 98
        -7,
        // State 99
        0,
        // State 100
        -51,
        // State 101
        -53,
        // State 102
        -28,
        // State 103
        -29,
        // State 104
        -31,
        // State 105
        -33,
        // State 106
        -27,
        // State 107
        0,
        // State 108
        -44,
        // State 109
        0,
        // State 110
        0,
        // State 111
        -50,
        // State 112
        0,
        // State 113
        0,
        // State 114
        -39,
        // State 115
        0,
        // State 116
        -45,
        // State 117
        0,
        // State 118
        -49,
        // State 119
        -48,
        // State 120
        -47,
        // State 121
        -46,
    ];
    fn __goto(state: i8, nt: usize) -> i8 {
        match nt {
            3 => match state {
                16 => 100,
                _ => 37,
            },
            4 => match state {
                16 => 101,
                _ => 38,
            },
            5 => 1,
            6 => 39,
            7 => 40,
            8 => 41,
            9 => 42,
            10 => 43,
            11 => 44,
            12 => 45,
            13 => 46,
            14 => 47,
            15 => 48,
            16 => 49,
            17 => 50,
            18 => 51,
            19 => match state {
                1 => 78,
                9 => 92,
                12 => 95,
                _ => 52,
            },
            20 => 53,
            21 => 54,
            22 => 55,
            23 => 56,
            24 => 57,
            25 => 58,
            26 => match state {
                14 => 97,
                _ => 59,
            },
            27 => match state {
                14 => 98,
                _ => 60,
            },
            28 => 18,
            29 => 61,
            30 => match state {
                5 => 87,
                10 => 93,
                11 => 94,
                15 => 99,
                23 => 108,
                24 => 109,
                26 => 111,
                29 => 114,
                31 => 116,
                32 => 117,
                33 => 118,
                34 => 119,
                35 => 120,
                36 => 121,
                _ => 62,
            },
            31 => match state {
                20 => 25,
                7 => 90,
                8 => 91,
                13 => 96,
                25 => 110,
                27 => 112,
                28 => 113,
                30 => 115,
                _ => 63,
            },
            32 => 64,
            33 => 65,
            34 => 66,
            35 => 67,
            36 => 68,
            37 => match state {
                19 => 22,
                _ => 2,
            },
            38 => match state {
                19 => 105,
                _ => 69,
            },
            39 => 17,
            40 => match state {
                18 => 21,
                _ => 3,
            },
            41 => match state {
                18 => 104,
                _ => 70,
            },
            42 => 19,
            43 => match state {
                4 => 85,
                6 => 88,
                17 => 102,
                _ => 71,
            },
            44 => match state {
                4 => 86,
                6 => 89,
                17 => 103,
                _ => 72,
            },
            45 => 73,
            _ => 0,
        }
    }
    #[allow(clippy::needless_raw_string_hashes)]
    const __TERMINAL: &[&str] = &[
        r###""fun""###,
        r###""μ""###,
        r###""let""###,
        r###""rec""###,
        r###""in""###,
        r###""true""###,
        r###""false""###,
        r###""raise""###,
        r###""try""###,
        r###""with""###,
        r###""yield""###,
        r###""spawn""###,
        r###""(""###,
        r###"")""###,
        r###""->""###,
        r###""=""###,
        r###""?""###,
        r###"":""###,
        r###""!""###,
        r###""&&""###,
        r###""||""###,
        r###""+""###,
        r###""-""###,
        r###""*""###,
        r###""/""###,
        r###""%""###,
        r###"COMPARISON"###,
        r###"NUMBER"###,
        r###"NAME"###,
    ];
    fn __expected_tokens(__state: i8) -> alloc::vec::Vec<alloc::string::String> {
        __TERMINAL.iter().enumerate().filter_map(|(index, terminal)| {
            let next_state = __action(__state, index);
            if next_state == 0 {
                None
            } else {
                Some(alloc::string::ToString::to_string(terminal))
            }
        }).collect()
    }
    fn __expected_tokens_from_states<
        'text,
    >(
        __states: &[i8],
        _: core::marker::PhantomData<(&'text ())>,
    ) -> alloc::vec::Vec<alloc::string::String>
    {
        __TERMINAL.iter().enumerate().filter_map(|(index, terminal)| {
            if __accepts(None, __states, Some(index), core::marker::PhantomData::<(&())>) {
                Some(alloc::string::ToString::to_string(terminal))
            } else {
                None
            }
        }).collect()
    }
    struct __StateMachine<'text>
    where 
    {
        __phantom: core::marker::PhantomData<(&'text ())>,
    }
    impl<'text> __state_machine::ParserDefinition for __StateMachine<'text>
    where 
    {
        type Location = usize;
        type Error = Diagnostic;
        type Token = Token<'text>;
        type TokenIndex = usize;
        type Symbol = __Symbol<'text>;
        type Success = Expr;
        type StateIndex = i8;
        type Action = i8;
        type ReduceIndex = i8;
        type NonterminalIndex = usize;

        #[inline]
        fn start_location(&self) -> Self::Location {
              Default::default()
        }

        #[inline]
        fn start_state(&self) -> Self::StateIndex {
              0
        }

        #[inline]
        fn token_to_index(&self, token: &Self::Token) -> Option<usize> {
            __token_to_integer(token, core::marker::PhantomData::<(&())>)
        }

        #[inline]
        fn action(&self, state: i8, integer: usize) -> i8 {
            __action(state, integer)
        }

        #[inline]
        fn error_action(&self, state: i8) -> i8 {
            __action(state, 29 - 1)
        }

        #[inline]
        fn eof_action(&self, state: i8) -> i8 {
            __EOF_ACTION[state as usize]
        }

        #[inline]
        fn goto(&self, state: i8, nt: usize) -> i8 {
            __goto(state, nt)
        }

        fn token_to_symbol(&self, token_index: usize, token: Self::Token) -> Self::Symbol {
            __token_to_symbol(token_index, token, core::marker::PhantomData::<(&())>)
        }

        fn expected_tokens(&self, state: i8) -> alloc::vec::Vec<alloc::string::String> {
            __expected_tokens(state)
        }

        fn expected_tokens_from_states(&self, states: &[i8]) -> alloc::vec::Vec<alloc::string::String> {
            __expected_tokens_from_states(states, core::marker::PhantomData::<(&())>)
        }

        #[inline]
        fn uses_error_recovery(&self) -> bool {
            false
        }

        #[inline]
        fn error_recovery_symbol(
            &self,
            recovery: __state_machine::ErrorRecovery<Self>,
        ) -> Self::Symbol {
            panic!("error recovery not enabled for this grammar")
        }

        fn reduce(
            &mut self,
            action: i8,
            start_location: Option<&Self::Location>,
            states: &mut alloc::vec::Vec<i8>,
            symbols: &mut alloc::vec::Vec<__state_machine::SymbolTriple<Self>>,
        ) -> Option<__state_machine::ParseResult<Self>> {
            __reduce(
                action,
                start_location,
                states,
                symbols,
                core::marker::PhantomData::<(&())>,
            )
        }

        fn simulate_reduce(&self, action: i8) -> __state_machine::SimulatedReduce<Self> {
            __simulate_reduce(action, core::marker::PhantomData::<(&())>)
        }
    }
    fn __token_to_integer<
        'text,
    >(
        __token: &Token<'text>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> Option<usize>
    {
        #[warn(unused_variables)]
        match __token {
            Token::Fun if true => Some(0),
            Token::Mu if true => Some(1),
            Token::Let if true => Some(2),
            Token::Rec if true => Some(3),
            Token::In if true => Some(4),
            Token::True if true => Some(5),
            Token::False if true => Some(6),
            Token::Raise if true => Some(7),
            Token::Try if true => Some(8),
            Token::With if true => Some(9),
            Token::Yield if true => Some(10),
            Token::Spawn if true => Some(11),
            Token::Open if true => Some(12),
            Token::Close if true => Some(13),
            Token::Arrow if true => Some(14),
            Token::Equals if true => Some(15),
            Token::Question if true => Some(16),
            Token::Colon if true => Some(17),
            Token::Not if true => Some(18),
            Token::And if true => Some(19),
            Token::Or if true => Some(20),
            Token::Arithmetic(Arithmetic::Add) if true => Some(21),
            Token::Arithmetic(Arithmetic::Sub) if true => Some(22),
            Token::Arithmetic(Arithmetic::Mul) if true => Some(23),
            Token::Arithmetic(Arithmetic::Div) if true => Some(24),
            Token::Arithmetic(Arithmetic::Rem) if true => Some(25),
            Token::Comparison(_) if true => Some(26),
            Token::Number(_) if true => Some(27),
            Token::Name(_) if true => Some(28),
            _ => None,
        }
    }
    fn __token_to_symbol<
        'text,
    >(
        __token_index: usize,
        __token: Token<'text>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> __Symbol<'text>
    {
        #[allow(clippy::manual_range_patterns)]match __token_index {
            0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 12 | 13 | 14 | 15 | 16 | 17 | 18 | 19 | 20 | 21 | 22 | 23 | 24 | 25 => __Symbol::Variant0(__token),
            26 => match __token {
                Token::Comparison(__tok0) if true => __Symbol::Variant1(__tok0),
                _ => unreachable!(),
            },
            27 => match __token {
                Token::Number(__tok0) if true => __Symbol::Variant2(__tok0),
                _ => unreachable!(),
            },
            28 => match __token {
                Token::Name(__tok0) if true => __Symbol::Variant3(__tok0),
                _ => unreachable!(),
            },
            _ => unreachable!(),
        }
    }
    fn __simulate_reduce<
        'text,
    >(
        __reduce_index: i8,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> __state_machine::SimulatedReduce<__StateMachine<'text>>
    {
        match __reduce_index {
            0 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 0,
                }
            }
            1 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 0,
                    nonterminal_produced: 0,
                }
            }
            2 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 0,
                    nonterminal_produced: 1,
                }
            }
            3 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 0,
                    nonterminal_produced: 2,
                }
            }
            4 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 3,
                    nonterminal_produced: 3,
                }
            }
            5 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 3,
                }
            }
            6 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 3,
                    nonterminal_produced: 4,
                }
            }
            7 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 4,
                }
            }
            8 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 5,
                }
            }
            9 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 5,
                }
            }
            10 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 2,
                    nonterminal_produced: 6,
                }
            }
            11 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 2,
                    nonterminal_produced: 6,
                }
            }
            12 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 2,
                    nonterminal_produced: 6,
                }
            }
            13 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 7,
                }
            }
            14 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 8,
                }
            }
            15 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 9,
                }
            }
            16 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 10,
                }
            }
            17 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 11,
                }
            }
            18 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 12,
                }
            }
            19 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 13,
                }
            }
            20 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 14,
                }
            }
            21 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 15,
                }
            }
            22 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 16,
                }
            }
            23 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 17,
                }
            }
            24 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 18,
                }
            }
            25 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 19,
                }
            }
            26 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 3,
                    nonterminal_produced: 19,
                }
            }
            27 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 3,
                    nonterminal_produced: 20,
                }
            }
            28 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 3,
                    nonterminal_produced: 21,
                }
            }
            29 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 3,
                    nonterminal_produced: 22,
                }
            }
            30 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 3,
                    nonterminal_produced: 23,
                }
            }
            31 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 3,
                    nonterminal_produced: 24,
                }
            }
            32 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 3,
                    nonterminal_produced: 25,
                }
            }
            33 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 26,
                }
            }
            34 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 26,
                }
            }
            35 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 27,
                }
            }
            36 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 27,
                }
            }
            37 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 28,
                }
            }
            38 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 5,
                    nonterminal_produced: 29,
                }
            }
            39 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 30,
                }
            }
            40 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 30,
                }
            }
            41 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 30,
                }
            }
            42 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 31,
                }
            }
            43 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 4,
                    nonterminal_produced: 32,
                }
            }
            44 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 6,
                    nonterminal_produced: 32,
                }
            }
            45 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 8,
                    nonterminal_produced: 32,
                }
            }
            46 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 7,
                    nonterminal_produced: 32,
                }
            }
            47 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 6,
                    nonterminal_produced: 32,
                }
            }
            48 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 6,
                    nonterminal_produced: 32,
                }
            }
            49 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 4,
                    nonterminal_produced: 32,
                }
            }
            50 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 3,
                    nonterminal_produced: 33,
                }
            }
            51 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 33,
                }
            }
            52 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 3,
                    nonterminal_produced: 34,
                }
            }
            53 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 34,
                }
            }
            54 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 2,
                    nonterminal_produced: 35,
                }
            }
            55 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 2,
                    nonterminal_produced: 35,
                }
            }
            56 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 2,
                    nonterminal_produced: 36,
                }
            }
            57 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 2,
                    nonterminal_produced: 36,
                }
            }
            58 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 37,
                }
            }
            59 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 37,
                }
            }
            60 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 38,
                }
            }
            61 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 38,
                }
            }
            62 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 39,
                }
            }
            63 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 39,
                }
            }
            64 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 39,
                }
            }
            65 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 40,
                }
            }
            66 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 40,
                }
            }
            67 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 41,
                }
            }
            68 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 41,
                }
            }
            69 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 42,
                }
            }
            70 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 42,
                }
            }
            71 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 43,
                }
            }
            72 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 43,
                }
            }
            73 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 44,
                }
            }
            74 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 44,
                }
            }
            75 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 45,
                }
            }
            76 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 45,
                }
            }
            77 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 45,
                }
            }
            78 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 45,
                }
            }
            79 => __state_machine::SimulatedReduce::Accept,
            _ => panic!("invalid reduction index {__reduce_index}")
        }
    }
    pub struct ExprParser {
        _priv: (),
    }

    impl Default for ExprParser { fn default() -> Self { Self::new() } }
    impl ExprParser {
        pub fn new() -> ExprParser {
            ExprParser {
                _priv: (),
            }
        }

        #[allow(dead_code)]
        pub fn parse<
            'text,
            __TOKEN: __ToTriple<'text, >,
            __TOKENS: IntoIterator<Item=__TOKEN>,
        >(
            &self,
            __tokens0: __TOKENS,
        ) -> Result<Expr, __lalrpop_util::ParseError<usize, Token<'text>, Diagnostic>>
        {
            let __tokens = __tokens0.into_iter();
            let mut __tokens = __tokens.map(|t| __ToTriple::to_triple(t));
            __state_machine::Parser::drive(
                __StateMachine {
                    __phantom: core::marker::PhantomData::<(&())>,
                },
                __tokens,
            )
        }
    }
    fn __accepts<
        'text,
    >(
        __error_state: Option<i8>,
        __states: &[i8],
        __opt_integer: Option<usize>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> bool
    {
        let mut __states = __states.to_vec();
        __states.extend(__error_state);
        loop {
            let mut __states_len = __states.len();
            let __top = __states[__states_len - 1];
            let __action = match __opt_integer {
                None => __EOF_ACTION[__top as usize],
                Some(__integer) => __action(__top, __integer),
            };
            if __action == 0 { return false; }
            if __action > 0 { return true; }
            let (__to_pop, __nt) = match __simulate_reduce(-(__action + 1), core::marker::PhantomData::<(&())>) {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop, nonterminal_produced
                } => (states_to_pop, nonterminal_produced),
                __state_machine::SimulatedReduce::Accept => return true,
            };
            __states_len -= __to_pop;
            __states.truncate(__states_len);
            let __top = __states[__states_len - 1];
            let __next_state = __goto(__top, __nt);
            __states.push(__next_state);
        }
    }
    fn __reduce<
        'text,
    >(
        __action: i8,
        __lookahead_start: Option<&usize>,
        __states: &mut alloc::vec::Vec<i8>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> Option<Result<Expr,__lalrpop_util::ParseError<usize, Token<'text>, Diagnostic>>>
    {
        let (__pop_states, __nonterminal) = match __action {
            0 => {
                __reduce0(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            1 => {
                __reduce1(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            2 => {
                __reduce2(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            3 => {
                __reduce3(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            4 => {
                __reduce4(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            5 => {
                __reduce5(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            6 => {
                __reduce6(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            7 => {
                __reduce7(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            8 => {
                __reduce8(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            9 => {
                __reduce9(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            10 => {
                __reduce10(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            11 => {
                __reduce11(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            12 => {
                __reduce12(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            13 => {
                __reduce13(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            14 => {
                __reduce14(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            15 => {
                __reduce15(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            16 => {
                __reduce16(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            17 => {
                __reduce17(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            18 => {
                __reduce18(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            19 => {
                __reduce19(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            20 => {
                __reduce20(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            21 => {
                __reduce21(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            22 => {
                __reduce22(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            23 => {
                __reduce23(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            24 => {
                __reduce24(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            25 => {
                __reduce25(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            26 => {
                __reduce26(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            27 => {
                __reduce27(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            28 => {
                __reduce28(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            29 => {
                __reduce29(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            30 => {
                __reduce30(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            31 => {
                __reduce31(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            32 => {
                __reduce32(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            33 => {
                __reduce33(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            34 => {
                __reduce34(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            35 => {
                __reduce35(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            36 => {
                __reduce36(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            37 => {
                __reduce37(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            38 => {
                __reduce38(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            39 => {
                __reduce39(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            40 => {
                __reduce40(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            41 => {
                __reduce41(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            42 => {
                __reduce42(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            43 => {
                __reduce43(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            44 => {
                __reduce44(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            45 => {
                __reduce45(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            46 => {
                __reduce46(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            47 => {
                __reduce47(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            48 => {
                __reduce48(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            49 => {
                __reduce49(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            50 => {
                __reduce50(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            51 => {
                __reduce51(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            52 => {
                __reduce52(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            53 => {
                __reduce53(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            54 => {
                __reduce54(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            55 => {
                __reduce55(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            56 => {
                __reduce56(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            57 => {
                __reduce57(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            58 => {
                __reduce58(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            59 => {
                __reduce59(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            60 => {
                __reduce60(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            61 => {
                __reduce61(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            62 => {
                __reduce62(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            63 => {
                __reduce63(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            64 => {
                __reduce64(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            65 => {
                __reduce65(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            66 => {
                __reduce66(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            67 => {
                __reduce67(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            68 => {
                __reduce68(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            69 => {
                __reduce69(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            70 => {
                __reduce70(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            71 => {
                __reduce71(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            72 => {
                __reduce72(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            73 => {
                __reduce73(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            74 => {
                __reduce74(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            75 => {
                __reduce75(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            76 => {
                __reduce76(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            77 => {
                __reduce77(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            78 => {
                __reduce78(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            79 => {
                // __Expr = Expr => ActionFn(0);
                let __sym0 = __pop_Variant6(__symbols);
                let __start = __sym0.0.clone();
                let __end = __sym0.2.clone();
                let __nt = super::__action0::<>(__sym0);
                return Some(Ok(__nt));
            }
            _ => panic!("invalid action code {__action}")
        };
        let __states_len = __states.len();
        __states.truncate(__states_len - __pop_states);
        let __state = *__states.last().unwrap();
        let __next_state = __goto(__state, __nonterminal);
        __states.push(__next_state);
        None
    }
    #[inline(never)]
    fn __symbol_type_mismatch() -> ! {
        panic!("symbol type mismatch")
    }
    fn __pop_Variant8<
      'text,
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>
    ) -> (usize, BinaryOp, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant8(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __pop_Variant1<
      'text,
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>
    ) -> (usize, Comparison, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant1(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __pop_Variant6<
      'text,
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>
    ) -> (usize, Expr, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant6(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __pop_Variant7<
      'text,
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>
    ) -> (usize, ExprKind, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant7(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __pop_Variant9<
      'text,
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>
    ) -> (usize, Name, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant9(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __pop_Variant4<
      'text,
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>
    ) -> (usize, Option<Token<'text>>, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant4(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __pop_Variant0<
      'text,
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>
    ) -> (usize, Token<'text>, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant0(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __pop_Variant2<
      'text,
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>
    ) -> (usize, i64, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant2(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __pop_Variant5<
      'text,
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>
    ) -> (usize, usize, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant5(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __pop_Variant3<
      'text,
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>
    ) -> (usize, &'text str, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant3(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __reduce0<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // "->"? = "->" => ActionFn(31);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action31::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant4(__nt), __end));
        (1, 0)
    }
    fn __reduce1<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // "->"? =  => ActionFn(32);
        let __start = __lookahead_start.cloned().or_else(|| __symbols.last().map(|s| s.2.clone())).unwrap_or_default();
        let __end = __start.clone();
        let __nt = super::__action32::<>(&__start, &__end);
        __symbols.push((__start, __Symbol::Variant4(__nt), __end));
        (0, 0)
    }
    fn __reduce2<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // @L =  => ActionFn(34);
        let __start = __lookahead_start.cloned().or_else(|| __symbols.last().map(|s| s.2.clone())).unwrap_or_default();
        let __end = __start.clone();
        let __nt = super::__action34::<>(&__start, &__end);
        __symbols.push((__start, __Symbol::Variant5(__nt), __end));
        (0, 1)
    }
    fn __reduce3<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // @R =  => ActionFn(33);
        let __start = __lookahead_start.cloned().or_else(|| __symbols.last().map(|s| s.2.clone())).unwrap_or_default();
        let __end = __start.clone();
        let __nt = super::__action33::<>(&__start, &__end);
        __symbols.push((__start, __Symbol::Variant5(__nt), __end));
        (0, 2)
    }
    fn __reduce4<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // And<Application> = And<Application>, "&&", Compare<Application> => ActionFn(41);
        assert!(__symbols.len() >= 3);
        let __sym2 = __pop_Variant6(__symbols);
        let __sym1 = __pop_Variant0(__symbols);
        let __sym0 = __pop_Variant6(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym2.2.clone();
        let __nt = super::__action41::<>(__sym0, __sym1, __sym2);
        __symbols.push((__start, __Symbol::Variant6(__nt), __end));
        (3, 3)
    }
    fn __reduce5<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // And<Application> = Compare<Application> => ActionFn(42);
        let __sym0 = __pop_Variant6(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action42::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant6(__nt), __end));
        (1, 3)
    }
    fn __reduce6<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // And<At<Open>> = And<Application>, "&&", Compare<At<Open>> => ActionFn(43);
        assert!(__symbols.len() >= 3);
        let __sym2 = __pop_Variant6(__symbols);
        let __sym1 = __pop_Variant0(__symbols);
        let __sym0 = __pop_Variant6(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym2.2.clone();
        let __nt = super::__action43::<>(__sym0, __sym1, __sym2);
        __symbols.push((__start, __Symbol::Variant6(__nt), __end));
        (3, 4)
    }
    fn __reduce7<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // And<At<Open>> = Compare<At<Open>> => ActionFn(44);
        let __sym0 = __pop_Variant6(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action44::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant6(__nt), __end));
        (1, 4)
    }
    fn __reduce8<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Application = Atom => ActionFn(17);
        let __sym0 = __pop_Variant6(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action17::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant6(__nt), __end));
        (1, 5)
    }
    fn __reduce9<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Application = At<Applied> => ActionFn(18);
        let __sym0 = __pop_Variant6(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action18::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant6(__nt), __end));
        (1, 5)
    }
    fn __reduce10<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Applied = Application, Atom => ActionFn(19);
        assert!(__symbols.len() >= 2);
        let __sym1 = __pop_Variant6(__symbols);
        let __sym0 = __pop_Variant6(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym1.2.clone();
        let __nt = super::__action19::<>(__sym0, __sym1);
        __symbols.push((__start, __Symbol::Variant7(__nt), __end));
        (2, 6)
    }
    fn __reduce11<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Applied = "raise", Atom => ActionFn(20);
        assert!(__symbols.len() >= 2);
        let __sym1 = __pop_Variant6(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym1.2.clone();
        let __nt = super::__action20::<>(__sym0, __sym1);
        __symbols.push((__start, __Symbol::Variant7(__nt), __end));
        (2, 6)
    }
    fn __reduce12<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Applied = "yield", Atom => ActionFn(21);
        assert!(__symbols.len() >= 2);
        let __sym1 = __pop_Variant6(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym1.2.clone();
        let __nt = super::__action21::<>(__sym0, __sym1);
        __symbols.push((__start, __Symbol::Variant7(__nt), __end));
        (2, 6)
    }
    fn __reduce13<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // At<Applied> = Applied => ActionFn(96);
        let __sym0 = __pop_Variant7(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action96::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant6(__nt), __end));
        (1, 7)
    }
    fn __reduce14<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // At<Binary<Product<Application>, ProductOp, Unary<Application>>> = Binary<Product<Application>, ProductOp, Unary<Application>> => ActionFn(97);
        let __sym0 = __pop_Variant7(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action97::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant6(__nt), __end));
        (1, 8)
    }
    fn __reduce15<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // At<Binary<Product<Application>, ProductOp, Unary<At<Open>>>> = Binary<Product<Application>, ProductOp, Unary<At<Open>>> => ActionFn(98);
        let __sym0 = __pop_Variant7(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action98::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant6(__nt), __end));
        (1, 9)
    }
    fn __reduce16<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // At<Binary<Sum<Application>, CompareOp, Sum<Application>>> = Binary<Sum<Application>, CompareOp, Sum<Application>> => ActionFn(99);
        let __sym0 = __pop_Variant7(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action99::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant6(__nt), __end));
        (1, 10)
    }
    fn __reduce17<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // At<Binary<Sum<Application>, CompareOp, Sum<At<Open>>>> = Binary<Sum<Application>, CompareOp, Sum<At<Open>>> => ActionFn(100);
        let __sym0 = __pop_Variant7(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action100::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant6(__nt), __end));
        (1, 11)
    }
    fn __reduce18<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // At<Binary<Sum<Application>, SumOp, Product<Application>>> = Binary<Sum<Application>, SumOp, Product<Application>> => ActionFn(101);
        let __sym0 = __pop_Variant7(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action101::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant6(__nt), __end));
        (1, 12)
    }
    fn __reduce19<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // At<Binary<Sum<Application>, SumOp, Product<At<Open>>>> = Binary<Sum<Application>, SumOp, Product<At<Open>>> => ActionFn(102);
        let __sym0 = __pop_Variant7(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action102::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant6(__nt), __end));
        (1, 13)
    }
    fn __reduce20<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // At<Conditional> = Conditional => ActionFn(103);
        let __sym0 = __pop_Variant7(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action103::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant6(__nt), __end));
        (1, 14)
    }
    fn __reduce21<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // At<Open> = Open => ActionFn(104);
        let __sym0 = __pop_Variant7(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action104::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant6(__nt), __end));
        (1, 15)
    }
    fn __reduce22<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // At<Prefixed<Application>> = Prefixed<Application> => ActionFn(105);
        let __sym0 = __pop_Variant7(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action105::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant6(__nt), __end));
        (1, 16)
    }
    fn __reduce23<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // At<Prefixed<At<Open>>> = Prefixed<At<Open>> => ActionFn(106);
        let __sym0 = __pop_Variant7(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action106::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant6(__nt), __end));
        (1, 17)
    }
    fn __reduce24<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // At<Word> = Word => ActionFn(107);
        let __sym0 = __pop_Variant7(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action107::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant6(__nt), __end));
        (1, 18)
    }
    fn __reduce25<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Atom = At<Word> => ActionFn(22);
        let __sym0 = __pop_Variant6(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action22::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant6(__nt), __end));
        (1, 19)
    }
    fn __reduce26<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Atom = "(", Expr, ")" => ActionFn(23);
        assert!(__symbols.len() >= 3);
        let __sym2 = __pop_Variant0(__symbols);
        let __sym1 = __pop_Variant6(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym2.2.clone();
        let __nt = super::__action23::<>(__sym0, __sym1, __sym2);
        __symbols.push((__start, __Symbol::Variant6(__nt), __end));
        (3, 19)
    }
    fn __reduce27<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Binary<Product<Application>, ProductOp, Unary<Application>> = Product<Application>, ProductOp, Unary<Application> => ActionFn(66);
        assert!(__symbols.len() >= 3);
        let __sym2 = __pop_Variant6(__symbols);
        let __sym1 = __pop_Variant8(__symbols);
        let __sym0 = __pop_Variant6(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym2.2.clone();
        let __nt = super::__action66::<>(__sym0, __sym1, __sym2);
        __symbols.push((__start, __Symbol::Variant7(__nt), __end));
        (3, 20)
    }
    fn __reduce28<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Binary<Product<Application>, ProductOp, Unary<At<Open>>> = Product<Application>, ProductOp, Unary<At<Open>> => ActionFn(70);
        assert!(__symbols.len() >= 3);
        let __sym2 = __pop_Variant6(__symbols);
        let __sym1 = __pop_Variant8(__symbols);
        let __sym0 = __pop_Variant6(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym2.2.clone();
        let __nt = super::__action70::<>(__sym0, __sym1, __sym2);
        __symbols.push((__start, __Symbol::Variant7(__nt), __end));
        (3, 21)
    }
    fn __reduce29<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Binary<Sum<Application>, CompareOp, Sum<Application>> = Sum<Application>, CompareOp, Sum<Application> => ActionFn(50);
        assert!(__symbols.len() >= 3);
        let __sym2 = __pop_Variant6(__symbols);
        let __sym1 = __pop_Variant8(__symbols);
        let __sym0 = __pop_Variant6(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym2.2.clone();
        let __nt = super::__action50::<>(__sym0, __sym1, __sym2);
        __symbols.push((__start, __Symbol::Variant7(__nt), __end));
        (3, 22)
    }
    fn __reduce30<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Binary<Sum<Application>, CompareOp, Sum<At<Open>>> = Sum<Application>, CompareOp, Sum<At<Open>> => ActionFn(52);
        assert!(__symbols.len() >= 3);
        let __sym2 = __pop_Variant6(__symbols);
        let __sym1 = __pop_Variant8(__symbols);
        let __sym0 = __pop_Variant6(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym2.2.clone();
        let __nt = super::__action52::<>(__sym0, __sym1, __sym2);
        __symbols.push((__start, __Symbol::Variant7(__nt), __end));
        (3, 23)
    }
    fn __reduce31<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Binary<Sum<Application>, SumOp, Product<Application>> = Sum<Application>, SumOp, Product<Application> => ActionFn(62);
        assert!(__symbols.len() >= 3);
        let __sym2 = __pop_Variant6(__symbols);
        let __sym1 = __pop_Variant8(__symbols);
        let __sym0 = __pop_Variant6(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym2.2.clone();
        let __nt = super::__action62::<>(__sym0, __sym1, __sym2);
        __symbols.push((__start, __Symbol::Variant7(__nt), __end));
        (3, 24)
    }
    fn __reduce32<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Binary<Sum<Application>, SumOp, Product<At<Open>>> = Sum<Application>, SumOp, Product<At<Open>> => ActionFn(58);
        assert!(__symbols.len() >= 3);
        let __sym2 = __pop_Variant6(__symbols);
        let __sym1 = __pop_Variant8(__symbols);
        let __sym0 = __pop_Variant6(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym2.2.clone();
        let __nt = super::__action58::<>(__sym0, __sym1, __sym2);
        __symbols.push((__start, __Symbol::Variant7(__nt), __end));
        (3, 25)
    }
    fn __reduce33<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Compare<Application> = Sum<Application> => ActionFn(47);
        let __sym0 = __pop_Variant6(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action47::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant6(__nt), __end));
        (1, 26)
    }
    fn __reduce34<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Compare<Application> = At<Binary<Sum<Application>, CompareOp, Sum<Application>>> => ActionFn(48);
        let __sym0 = __pop_Variant6(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action48::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant6(__nt), __end));
        (1, 26)
    }
    fn __reduce35<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Compare<At<Open>> = Sum<At<Open>> => ActionFn(45);
        let __sym0 = __pop_Variant6(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action45::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant6(__nt), __end));
        (1, 27)
    }
    fn __reduce36<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Compare<At<Open>> = At<Binary<Sum<Application>, CompareOp, Sum<At<Open>>>> => ActionFn(46);
        let __sym0 = __pop_Variant6(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action46::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant6(__nt), __end));
        (1, 27)
    }
    fn __reduce37<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // CompareOp = COMPARISON => ActionFn(11);
        let __sym0 = __pop_Variant1(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action11::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant8(__nt), __end));
        (1, 28)
    }
    fn __reduce38<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Conditional = Or<Application>, "?", Expr, ":", Expr => ActionFn(4);
        assert!(__symbols.len() >= 5);
        let __sym4 = __pop_Variant6(__symbols);
        let __sym3 = __pop_Variant0(__symbols);
        let __sym2 = __pop_Variant6(__symbols);
        let __sym1 = __pop_Variant0(__symbols);
        let __sym0 = __pop_Variant6(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym4.2.clone();
        let __nt = super::__action4::<>(__sym0, __sym1, __sym2, __sym3, __sym4);
        __symbols.push((__start, __Symbol::Variant7(__nt), __end));
        (5, 29)
    }
    fn __reduce39<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Expr = Or<Application> => ActionFn(1);
        let __sym0 = __pop_Variant6(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action1::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant6(__nt), __end));
        (1, 30)
    }
    fn __reduce40<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Expr = Or<At<Open>> => ActionFn(2);
        let __sym0 = __pop_Variant6(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action2::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant6(__nt), __end));
        (1, 30)
    }
    fn __reduce41<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Expr = At<Conditional> => ActionFn(3);
        let __sym0 = __pop_Variant6(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action3::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant6(__nt), __end));
        (1, 30)
    }
    fn __reduce42<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Name = NAME => ActionFn(28);
        let __sym0 = __pop_Variant3(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action28::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant9(__nt), __end));
        (1, 31)
    }
    fn __reduce43<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Open = "fun", Name, "->", Expr => ActionFn(5);
        assert!(__symbols.len() >= 4);
        let __sym3 = __pop_Variant6(__symbols);
        let __sym2 = __pop_Variant0(__symbols);
        let __sym1 = __pop_Variant9(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym3.2.clone();
        let __nt = super::__action5::<>(__sym0, __sym1, __sym2, __sym3);
        __symbols.push((__start, __Symbol::Variant7(__nt), __end));
        (4, 32)
    }
    fn __reduce44<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Open = "let", Name, "=", Expr, "in", Expr => ActionFn(6);
        assert!(__symbols.len() >= 6);
        let __sym5 = __pop_Variant6(__symbols);
        let __sym4 = __pop_Variant0(__symbols);
        let __sym3 = __pop_Variant6(__symbols);
        let __sym2 = __pop_Variant0(__symbols);
        let __sym1 = __pop_Variant9(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym5.2.clone();
        let __nt = super::__action6::<>(__sym0, __sym1, __sym2, __sym3, __sym4, __sym5);
        __symbols.push((__start, __Symbol::Variant7(__nt), __end));
        (6, 32)
    }
    fn __reduce45<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Open = "let", "rec", Name, Name, "=", Expr, "in", Expr => ActionFn(108);
        assert!(__symbols.len() >= 8);
        let __sym7 = __pop_Variant6(__symbols);
        let __sym6 = __pop_Variant0(__symbols);
        let __sym5 = __pop_Variant6(__symbols);
        let __sym4 = __pop_Variant0(__symbols);
        let __sym3 = __pop_Variant9(__symbols);
        let __sym2 = __pop_Variant9(__symbols);
        let __sym1 = __pop_Variant0(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym7.2.clone();
        let __nt = super::__action108::<>(__sym0, __sym1, __sym2, __sym3, __sym4, __sym5, __sym6, __sym7);
        __symbols.push((__start, __Symbol::Variant7(__nt), __end));
        (8, 32)
    }
    fn __reduce46<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Open = "μ", Name, "->", "fun", Name, "->", Expr => ActionFn(109);
        assert!(__symbols.len() >= 7);
        let __sym6 = __pop_Variant6(__symbols);
        let __sym5 = __pop_Variant0(__symbols);
        let __sym4 = __pop_Variant9(__symbols);
        let __sym3 = __pop_Variant0(__symbols);
        let __sym2 = __pop_Variant0(__symbols);
        let __sym1 = __pop_Variant9(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym6.2.clone();
        let __nt = super::__action109::<>(__sym0, __sym1, __sym2, __sym3, __sym4, __sym5, __sym6);
        __symbols.push((__start, __Symbol::Variant7(__nt), __end));
        (7, 32)
    }
    fn __reduce47<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Open = "μ", Name, "fun", Name, "->", Expr => ActionFn(110);
        assert!(__symbols.len() >= 6);
        let __sym5 = __pop_Variant6(__symbols);
        let __sym4 = __pop_Variant0(__symbols);
        let __sym3 = __pop_Variant9(__symbols);
        let __sym2 = __pop_Variant0(__symbols);
        let __sym1 = __pop_Variant9(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym5.2.clone();
        let __nt = super::__action110::<>(__sym0, __sym1, __sym2, __sym3, __sym4, __sym5);
        __symbols.push((__start, __Symbol::Variant7(__nt), __end));
        (6, 32)
    }
    fn __reduce48<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Open = "try", Expr, "with", Name, "->", Expr => ActionFn(9);
        assert!(__symbols.len() >= 6);
        let __sym5 = __pop_Variant6(__symbols);
        let __sym4 = __pop_Variant0(__symbols);
        let __sym3 = __pop_Variant9(__symbols);
        let __sym2 = __pop_Variant0(__symbols);
        let __sym1 = __pop_Variant6(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym5.2.clone();
        let __nt = super::__action9::<>(__sym0, __sym1, __sym2, __sym3, __sym4, __sym5);
        __symbols.push((__start, __Symbol::Variant7(__nt), __end));
        (6, 32)
    }
    fn __reduce49<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Open = "spawn", Expr, "in", Expr => ActionFn(10);
        assert!(__symbols.len() >= 4);
        let __sym3 = __pop_Variant6(__symbols);
        let __sym2 = __pop_Variant0(__symbols);
        let __sym1 = __pop_Variant6(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym3.2.clone();
        let __nt = super::__action10::<>(__sym0, __sym1, __sym2, __sym3);
        __symbols.push((__start, __Symbol::Variant7(__nt), __end));
        (4, 32)
    }
    fn __reduce50<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Or<Application> = Or<Application>, "||", And<Application> => ActionFn(39);
        assert!(__symbols.len() >= 3);
        let __sym2 = __pop_Variant6(__symbols);
        let __sym1 = __pop_Variant0(__symbols);
        let __sym0 = __pop_Variant6(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym2.2.clone();
        let __nt = super::__action39::<>(__sym0, __sym1, __sym2);
        __symbols.push((__start, __Symbol::Variant6(__nt), __end));
        (3, 33)
    }
    fn __reduce51<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Or<Application> = And<Application> => ActionFn(40);
        let __sym0 = __pop_Variant6(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action40::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant6(__nt), __end));
        (1, 33)
    }
    fn __reduce52<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Or<At<Open>> = Or<Application>, "||", And<At<Open>> => ActionFn(36);
        assert!(__symbols.len() >= 3);
        let __sym2 = __pop_Variant6(__symbols);
        let __sym1 = __pop_Variant0(__symbols);
        let __sym0 = __pop_Variant6(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym2.2.clone();
        let __nt = super::__action36::<>(__sym0, __sym1, __sym2);
        __symbols.push((__start, __Symbol::Variant6(__nt), __end));
        (3, 34)
    }
    fn __reduce53<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Or<At<Open>> = And<At<Open>> => ActionFn(37);
        let __sym0 = __pop_Variant6(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action37::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant6(__nt), __end));
        (1, 34)
    }
    fn __reduce54<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Prefixed<Application> = "-", Unary<Application> => ActionFn(77);
        assert!(__symbols.len() >= 2);
        let __sym1 = __pop_Variant6(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym1.2.clone();
        let __nt = super::__action77::<>(__sym0, __sym1);
        __symbols.push((__start, __Symbol::Variant7(__nt), __end));
        (2, 35)
    }
    fn __reduce55<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Prefixed<Application> = "!", Unary<Application> => ActionFn(78);
        assert!(__symbols.len() >= 2);
        let __sym1 = __pop_Variant6(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym1.2.clone();
        let __nt = super::__action78::<>(__sym0, __sym1);
        __symbols.push((__start, __Symbol::Variant7(__nt), __end));
        (2, 35)
    }
    fn __reduce56<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Prefixed<At<Open>> = "-", Unary<At<Open>> => ActionFn(74);
        assert!(__symbols.len() >= 2);
        let __sym1 = __pop_Variant6(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym1.2.clone();
        let __nt = super::__action74::<>(__sym0, __sym1);
        __symbols.push((__start, __Symbol::Variant7(__nt), __end));
        (2, 36)
    }
    fn __reduce57<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Prefixed<At<Open>> = "!", Unary<At<Open>> => ActionFn(75);
        assert!(__symbols.len() >= 2);
        let __sym1 = __pop_Variant6(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym1.2.clone();
        let __nt = super::__action75::<>(__sym0, __sym1);
        __symbols.push((__start, __Symbol::Variant7(__nt), __end));
        (2, 36)
    }
    fn __reduce58<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Product<Application> = Unary<Application> => ActionFn(63);
        let __sym0 = __pop_Variant6(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action63::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant6(__nt), __end));
        (1, 37)
    }
    fn __reduce59<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Product<Application> = At<Binary<Product<Application>, ProductOp, Unary<Application>>> => ActionFn(64);
        let __sym0 = __pop_Variant6(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action64::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant6(__nt), __end));
        (1, 37)
    }
    fn __reduce60<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Product<At<Open>> = Unary<At<Open>> => ActionFn(59);
        let __sym0 = __pop_Variant6(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action59::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant6(__nt), __end));
        (1, 38)
    }
    fn __reduce61<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Product<At<Open>> = At<Binary<Product<Application>, ProductOp, Unary<At<Open>>>> => ActionFn(60);
        let __sym0 = __pop_Variant6(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action60::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant6(__nt), __end));
        (1, 38)
    }
    fn __reduce62<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // ProductOp = "*" => ActionFn(14);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action14::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant8(__nt), __end));
        (1, 39)
    }
    fn __reduce63<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // ProductOp = "/" => ActionFn(15);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action15::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant8(__nt), __end));
        (1, 39)
    }
    fn __reduce64<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // ProductOp = "%" => ActionFn(16);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action16::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant8(__nt), __end));
        (1, 39)
    }
    fn __reduce65<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Sum<Application> = Product<Application> => ActionFn(53);
        let __sym0 = __pop_Variant6(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action53::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant6(__nt), __end));
        (1, 40)
    }
    fn __reduce66<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Sum<Application> = At<Binary<Sum<Application>, SumOp, Product<Application>>> => ActionFn(54);
        let __sym0 = __pop_Variant6(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action54::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant6(__nt), __end));
        (1, 40)
    }
    fn __reduce67<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Sum<At<Open>> = Product<At<Open>> => ActionFn(55);
        let __sym0 = __pop_Variant6(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action55::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant6(__nt), __end));
        (1, 41)
    }
    fn __reduce68<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Sum<At<Open>> = At<Binary<Sum<Application>, SumOp, Product<At<Open>>>> => ActionFn(56);
        let __sym0 = __pop_Variant6(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action56::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant6(__nt), __end));
        (1, 41)
    }
    fn __reduce69<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // SumOp = "+" => ActionFn(12);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action12::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant8(__nt), __end));
        (1, 42)
    }
    fn __reduce70<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // SumOp = "-" => ActionFn(13);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action13::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant8(__nt), __end));
        (1, 42)
    }
    fn __reduce71<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Unary<Application> = Application => ActionFn(67);
        let __sym0 = __pop_Variant6(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action67::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant6(__nt), __end));
        (1, 43)
    }
    fn __reduce72<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Unary<Application> = At<Prefixed<Application>> => ActionFn(68);
        let __sym0 = __pop_Variant6(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action68::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant6(__nt), __end));
        (1, 43)
    }
    fn __reduce73<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Unary<At<Open>> = At<Open> => ActionFn(71);
        let __sym0 = __pop_Variant6(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action71::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant6(__nt), __end));
        (1, 44)
    }
    fn __reduce74<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Unary<At<Open>> = At<Prefixed<At<Open>>> => ActionFn(72);
        let __sym0 = __pop_Variant6(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action72::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant6(__nt), __end));
        (1, 44)
    }
    fn __reduce75<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Word = NUMBER => ActionFn(24);
        let __sym0 = __pop_Variant2(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action24::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant7(__nt), __end));
        (1, 45)
    }
    fn __reduce76<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Word = "true" => ActionFn(25);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action25::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant7(__nt), __end));
        (1, 45)
    }
    fn __reduce77<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Word = "false" => ActionFn(26);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action26::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant7(__nt), __end));
        (1, 45)
    }
    fn __reduce78<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Word = Name => ActionFn(27);
        let __sym0 = __pop_Variant9(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action27::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant7(__nt), __end));
        (1, 45)
    }
}
#[allow(unused_imports)]
pub use self::__parse__Expr::ExprParser;

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action0<
    'text,
>(
    (_, __0, _): (usize, Expr, usize),
) -> Expr
{
    __0
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action1<
    'text,
>(
    (_, __0, _): (usize, Expr, usize),
) -> Expr
{
    __0
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action2<
    'text,
>(
    (_, __0, _): (usize, Expr, usize),
) -> Expr
{
    __0
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action3<
    'text,
>(
    (_, __0, _): (usize, Expr, usize),
) -> Expr
{
    __0
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action4<
    'text,
>(
    (_, __0, _): (usize, Expr, usize),
    (_, _, _): (usize, Token<'text>, usize),
    (_, __1, _): (usize, Expr, usize),
    (_, _, _): (usize, Token<'text>, usize),
    (_, __2, _): (usize, Expr, usize),
) -> ExprKind
{
    ExprKind::If(__0, __1, __2)
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action5<
    'text,
>(
    (_, _, _): (usize, Token<'text>, usize),
    (_, x, _): (usize, Name, usize),
    (_, _, _): (usize, Token<'text>, usize),
    (_, body, _): (usize, Expr, usize),
) -> ExprKind
{
    function(None, x, body)
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action6<
    'text,
>(
    (_, _, _): (usize, Token<'text>, usize),
    (_, __0, _): (usize, Name, usize),
    (_, _, _): (usize, Token<'text>, usize),
    (_, __1, _): (usize, Expr, usize),
    (_, _, _): (usize, Token<'text>, usize),
    (_, __2, _): (usize, Expr, usize),
) -> ExprKind
{
    ExprKind::Let(__0, __1, __2)
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action7<
    'text,
>(
    (_, _, _): (usize, Token<'text>, usize),
    (_, _, _): (usize, Token<'text>, usize),
    (_, l, _): (usize, usize, usize),
    (_, f, _): (usize, Name, usize),
    (_, r, _): (usize, usize, usize),
    (_, x, _): (usize, Name, usize),
    (_, _, _): (usize, Token<'text>, usize),
    (_, value, _): (usize, Expr, usize),
    (_, _, _): (usize, Token<'text>, usize),
    (_, body, _): (usize, Expr, usize),
) -> ExprKind
{
    {
        let kind = Box::new(function(Some(f.clone()), x, value));
        ExprKind::Let(f, Expr { kind, span: Span::from(l..r) }, body)
    }
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action8<
    'text,
>(
    (_, _, _): (usize, Token<'text>, usize),
    (_, l, _): (usize, usize, usize),
    (_, f, _): (usize, Name, usize),
    (_, r, _): (usize, usize, usize),
    (_, _, _): (usize, Option<Token<'text>>, usize),
    (_, _, _): (usize, Token<'text>, usize),
    (_, x, _): (usize, Name, usize),
    (_, _, _): (usize, Token<'text>, usize),
    (_, value, _): (usize, Expr, usize),
) -> ExprKind
{
    {
        let at = |kind| Expr { kind: Box::new(kind), span: Span::from(l..r) };
        ExprKind::Let(f.clone(), at(function(Some(f.clone()), x, value)), at(ExprKind::Var(f)))
    }
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action9<
    'text,
>(
    (_, _, _): (usize, Token<'text>, usize),
    (_, __0, _): (usize, Expr, usize),
    (_, _, _): (usize, Token<'text>, usize),
    (_, __1, _): (usize, Name, usize),
    (_, _, _): (usize, Token<'text>, usize),
    (_, __2, _): (usize, Expr, usize),
) -> ExprKind
{
    ExprKind::Try(__0, __1, __2)
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action10<
    'text,
>(
    (_, _, _): (usize, Token<'text>, usize),
    (_, __0, _): (usize, Expr, usize),
    (_, _, _): (usize, Token<'text>, usize),
    (_, __1, _): (usize, Expr, usize),
) -> ExprKind
{
    ExprKind::Spawn(__0, __1)
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action11<
    'text,
>(
    (_, __0, _): (usize, Comparison, usize),
) -> BinaryOp
{
    BinaryOp::Comparison(__0)
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action12<
    'text,
>(
    (_, __0, _): (usize, Token<'text>, usize),
) -> BinaryOp
{
    BinaryOp::Arithmetic(Arithmetic::Add)
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action13<
    'text,
>(
    (_, __0, _): (usize, Token<'text>, usize),
) -> BinaryOp
{
    BinaryOp::Arithmetic(Arithmetic::Sub)
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action14<
    'text,
>(
    (_, __0, _): (usize, Token<'text>, usize),
) -> BinaryOp
{
    BinaryOp::Arithmetic(Arithmetic::Mul)
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action15<
    'text,
>(
    (_, __0, _): (usize, Token<'text>, usize),
) -> BinaryOp
{
    BinaryOp::Arithmetic(Arithmetic::Div)
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action16<
    'text,
>(
    (_, __0, _): (usize, Token<'text>, usize),
) -> BinaryOp
{
    BinaryOp::Arithmetic(Arithmetic::Rem)
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action17<
    'text,
>(
    (_, __0, _): (usize, Expr, usize),
) -> Expr
{
    __0
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action18<
    'text,
>(
    (_, __0, _): (usize, Expr, usize),
) -> Expr
{
    __0
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action19<
    'text,
>(
    (_, __0, _): (usize, Expr, usize),
    (_, __1, _): (usize, Expr, usize),
) -> ExprKind
{
    ExprKind::Apply(__0, __1)
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action20<
    'text,
>(
    (_, _, _): (usize, Token<'text>, usize),
    (_, __0, _): (usize, Expr, usize),
) -> ExprKind
{
    ExprKind::Raise(__0)
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action21<
    'text,
>(
    (_, _, _): (usize, Token<'text>, usize),
    (_, __0, _): (usize, Expr, usize),
) -> ExprKind
{
    ExprKind::Yield(__0)
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action22<
    'text,
>(
    (_, __0, _): (usize, Expr, usize),
) -> Expr
{
    __0
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action23<
    'text,
>(
    (_, _, _): (usize, Token<'text>, usize),
    (_, __0, _): (usize, Expr, usize),
    (_, _, _): (usize, Token<'text>, usize),
) -> Expr
{
    __0
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action24<
    'text,
>(
    (_, __0, _): (usize, i64, usize),
) -> ExprKind
{
    ExprKind::Int(__0)
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action25<
    'text,
>(
    (_, __0, _): (usize, Token<'text>, usize),
) -> ExprKind
{
    ExprKind::Int(1)
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action26<
    'text,
>(
    (_, __0, _): (usize, Token<'text>, usize),
) -> ExprKind
{
    ExprKind::Int(0)
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action27<
    'text,
>(
    (_, __0, _): (usize, Name, usize),
) -> ExprKind
{
    ExprKind::Var(__0)
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action28<
    'text,
>(
    (_, __0, _): (usize, &'text str, usize),
) -> Name
{
    __0.into()
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action29<
    'text,
>(
    (_, l, _): (usize, usize, usize),
    (_, kind, _): (usize, ExprKind, usize),
    (_, r, _): (usize, usize, usize),
) -> Expr
{
    Expr { kind: Box::new(kind), span: Span::from(l..r) }
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action30<
    'text,
>(
    (_, l, _): (usize, usize, usize),
    (_, kind, _): (usize, ExprKind, usize),
    (_, r, _): (usize, usize, usize),
) -> Expr
{
    Expr { kind: Box::new(kind), span: Span::from(l..r) }
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action31<
    'text,
>(
    (_, __0, _): (usize, Token<'text>, usize),
) -> Option<Token<'text>>
{
    Some(__0)
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action32<
    'text,
>(
    __lookbehind: &usize,
    __lookahead: &usize,
) -> Option<Token<'text>>
{
    None
}

#[allow(clippy::needless_lifetimes)]
fn __action33<
    'text,
>(
    __lookbehind: &usize,
    __lookahead: &usize,
) -> usize
{
    *__lookbehind
}

#[allow(clippy::needless_lifetimes)]
fn __action34<
    'text,
>(
    __lookbehind: &usize,
    __lookahead: &usize,
) -> usize
{
    *__lookahead
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action35<
    'text,
>(
    (_, l, _): (usize, usize, usize),
    (_, kind, _): (usize, ExprKind, usize),
    (_, r, _): (usize, usize, usize),
) -> Expr
{
    Expr { kind: Box::new(kind), span: Span::from(l..r) }
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action36<
    'text,
>(
    (_, a, _): (usize, Expr, usize),
    (_, _, _): (usize, Token<'text>, usize),
    (_, b, _): (usize, Expr, usize),
) -> Expr
{
    conditional(a, number(1, &b), truth(b))
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action37<
    'text,
>(
    (_, __0, _): (usize, Expr, usize),
) -> Expr
{
    __0
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action38<
    'text,
>(
    (_, l, _): (usize, usize, usize),
    (_, kind, _): (usize, ExprKind, usize),
    (_, r, _): (usize, usize, usize),
) -> Expr
{
    Expr { kind: Box::new(kind), span: Span::from(l..r) }
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action39<
    'text,
>(
    (_, a, _): (usize, Expr, usize),
    (_, _, _): (usize, Token<'text>, usize),
    (_, b, _): (usize, Expr, usize),
) -> Expr
{
    conditional(a, number(1, &b), truth(b))
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action40<
    'text,
>(
    (_, __0, _): (usize, Expr, usize),
) -> Expr
{
    __0
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action41<
    'text,
>(
    (_, a, _): (usize, Expr, usize),
    (_, _, _): (usize, Token<'text>, usize),
    (_, b, _): (usize, Expr, usize),
) -> Expr
{
    {
        let no = number(0, &b);
        conditional(a, truth(b), no)
    }
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action42<
    'text,
>(
    (_, __0, _): (usize, Expr, usize),
) -> Expr
{
    __0
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action43<
    'text,
>(
    (_, a, _): (usize, Expr, usize),
    (_, _, _): (usize, Token<'text>, usize),
    (_, b, _): (usize, Expr, usize),
) -> Expr
{
    {
        let no = number(0, &b);
        conditional(a, truth(b), no)
    }
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action44<
    'text,
>(
    (_, __0, _): (usize, Expr, usize),
) -> Expr
{
    __0
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action45<
    'text,
>(
    (_, __0, _): (usize, Expr, usize),
) -> Expr
{
    __0
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action46<
    'text,
>(
    (_, __0, _): (usize, Expr, usize),
) -> Expr
{
    __0
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action47<
    'text,
>(
    (_, __0, _): (usize, Expr, usize),
) -> Expr
{
    __0
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action48<
    'text,
>(
    (_, __0, _): (usize, Expr, usize),
) -> Expr
{
    __0
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action49<
    'text,
>(
    (_, l, _): (usize, usize, usize),
    (_, kind, _): (usize, ExprKind, usize),
    (_, r, _): (usize, usize, usize),
) -> Expr
{
    Expr { kind: Box::new(kind), span: Span::from(l..r) }
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action50<
    'text,
>(
    (_, a, _): (usize, Expr, usize),
    (_, op, _): (usize, BinaryOp, usize),
    (_, b, _): (usize, Expr, usize),
) -> ExprKind
{
    ExprKind::Binary(op, a, b)
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action51<
    'text,
>(
    (_, l, _): (usize, usize, usize),
    (_, kind, _): (usize, ExprKind, usize),
    (_, r, _): (usize, usize, usize),
) -> Expr
{
    Expr { kind: Box::new(kind), span: Span::from(l..r) }
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action52<
    'text,
>(
    (_, a, _): (usize, Expr, usize),
    (_, op, _): (usize, BinaryOp, usize),
    (_, b, _): (usize, Expr, usize),
) -> ExprKind
{
    ExprKind::Binary(op, a, b)
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action53<
    'text,
>(
    (_, __0, _): (usize, Expr, usize),
) -> Expr
{
    __0
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action54<
    'text,
>(
    (_, __0, _): (usize, Expr, usize),
) -> Expr
{
    __0
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action55<
    'text,
>(
    (_, __0, _): (usize, Expr, usize),
) -> Expr
{
    __0
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action56<
    'text,
>(
    (_, __0, _): (usize, Expr, usize),
) -> Expr
{
    __0
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action57<
    'text,
>(
    (_, l, _): (usize, usize, usize),
    (_, kind, _): (usize, ExprKind, usize),
    (_, r, _): (usize, usize, usize),
) -> Expr
{
    Expr { kind: Box::new(kind), span: Span::from(l..r) }
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action58<
    'text,
>(
    (_, a, _): (usize, Expr, usize),
    (_, op, _): (usize, BinaryOp, usize),
    (_, b, _): (usize, Expr, usize),
) -> ExprKind
{
    ExprKind::Binary(op, a, b)
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action59<
    'text,
>(
    (_, __0, _): (usize, Expr, usize),
) -> Expr
{
    __0
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action60<
    'text,
>(
    (_, __0, _): (usize, Expr, usize),
) -> Expr
{
    __0
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action61<
    'text,
>(
    (_, l, _): (usize, usize, usize),
    (_, kind, _): (usize, ExprKind, usize),
    (_, r, _): (usize, usize, usize),
) -> Expr
{
    Expr { kind: Box::new(kind), span: Span::from(l..r) }
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action62<
    'text,
>(
    (_, a, _): (usize, Expr, usize),
    (_, op, _): (usize, BinaryOp, usize),
    (_, b, _): (usize, Expr, usize),
) -> ExprKind
{
    ExprKind::Binary(op, a, b)
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action63<
    'text,
>(
    (_, __0, _): (usize, Expr, usize),
) -> Expr
{
    __0
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action64<
    'text,
>(
    (_, __0, _): (usize, Expr, usize),
) -> Expr
{
    __0
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action65<
    'text,
>(
    (_, l, _): (usize, usize, usize),
    (_, kind, _): (usize, ExprKind, usize),
    (_, r, _): (usize, usize, usize),
) -> Expr
{
    Expr { kind: Box::new(kind), span: Span::from(l..r) }
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action66<
    'text,
>(
    (_, a, _): (usize, Expr, usize),
    (_, op, _): (usize, BinaryOp, usize),
    (_, b, _): (usize, Expr, usize),
) -> ExprKind
{
    ExprKind::Binary(op, a, b)
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action67<
    'text,
>(
    (_, __0, _): (usize, Expr, usize),
) -> Expr
{
    __0
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action68<
    'text,
>(
    (_, __0, _): (usize, Expr, usize),
) -> Expr
{
    __0
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action69<
    'text,
>(
    (_, l, _): (usize, usize, usize),
    (_, kind, _): (usize, ExprKind, usize),
    (_, r, _): (usize, usize, usize),
) -> Expr
{
    Expr { kind: Box::new(kind), span: Span::from(l..r) }
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action70<
    'text,
>(
    (_, a, _): (usize, Expr, usize),
    (_, op, _): (usize, BinaryOp, usize),
    (_, b, _): (usize, Expr, usize),
) -> ExprKind
{
    ExprKind::Binary(op, a, b)
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action71<
    'text,
>(
    (_, __0, _): (usize, Expr, usize),
) -> Expr
{
    __0
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action72<
    'text,
>(
    (_, __0, _): (usize, Expr, usize),
) -> Expr
{
    __0
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action73<
    'text,
>(
    (_, l, _): (usize, usize, usize),
    (_, kind, _): (usize, ExprKind, usize),
    (_, r, _): (usize, usize, usize),
) -> Expr
{
    Expr { kind: Box::new(kind), span: Span::from(l..r) }
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action74<
    'text,
>(
    (_, _, _): (usize, Token<'text>, usize),
    (_, __0, _): (usize, Expr, usize),
) -> ExprKind
{
    ExprKind::Negate(__0)
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action75<
    'text,
>(
    (_, _, _): (usize, Token<'text>, usize),
    (_, e, _): (usize, Expr, usize),
) -> ExprKind
{
    {
        let (no, yes) = (number(0, &e), number(1, &e));
        ExprKind::If(e, no, yes)
    }
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action76<
    'text,
>(
    (_, l, _): (usize, usize, usize),
    (_, kind, _): (usize, ExprKind, usize),
    (_, r, _): (usize, usize, usize),
) -> Expr
{
    Expr { kind: Box::new(kind), span: Span::from(l..r) }
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action77<
    'text,
>(
    (_, _, _): (usize, Token<'text>, usize),
    (_, __0, _): (usize, Expr, usize),
) -> ExprKind
{
    ExprKind::Negate(__0)
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action78<
    'text,
>(
    (_, _, _): (usize, Token<'text>, usize),
    (_, e, _): (usize, Expr, usize),
) -> ExprKind
{
    {
        let (no, yes) = (number(0, &e), number(1, &e));
        ExprKind::If(e, no, yes)
    }
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action79<
    'text,
>(
    __0: (usize, Token<'text>, usize),
    __1: (usize, usize, usize),
    __2: (usize, Name, usize),
    __3: (usize, usize, usize),
    __4: (usize, Token<'text>, usize),
    __5: (usize, Token<'text>, usize),
    __6: (usize, Name, usize),
    __7: (usize, Token<'text>, usize),
    __8: (usize, Expr, usize),
) -> ExprKind
{
    let __start0 = __4.0.clone();
    let __end0 = __4.2.clone();
    let __temp0 = __action31(
        __4,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action8(
        __0,
        __1,
        __2,
        __3,
        __temp0,
        __5,
        __6,
        __7,
        __8,
    )
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action80<
    'text,
>(
    __0: (usize, Token<'text>, usize),
    __1: (usize, usize, usize),
    __2: (usize, Name, usize),
    __3: (usize, usize, usize),
    __4: (usize, Token<'text>, usize),
    __5: (usize, Name, usize),
    __6: (usize, Token<'text>, usize),
    __7: (usize, Expr, usize),
) -> ExprKind
{
    let __start0 = __3.2.clone();
    let __end0 = __4.0.clone();
    let __temp0 = __action32(
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action8(
        __0,
        __1,
        __2,
        __3,
        __temp0,
        __4,
        __5,
        __6,
        __7,
    )
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action81<
    'text,
>(
    __0: (usize, ExprKind, usize),
    __1: (usize, usize, usize),
) -> Expr
{
    let __start0 = __0.0.clone();
    let __end0 = __0.0.clone();
    let __temp0 = __action34(
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action30(
        __temp0,
        __0,
        __1,
    )
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action82<
    'text,
>(
    __0: (usize, ExprKind, usize),
    __1: (usize, usize, usize),
) -> Expr
{
    let __start0 = __0.0.clone();
    let __end0 = __0.0.clone();
    let __temp0 = __action34(
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action65(
        __temp0,
        __0,
        __1,
    )
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action83<
    'text,
>(
    __0: (usize, ExprKind, usize),
    __1: (usize, usize, usize),
) -> Expr
{
    let __start0 = __0.0.clone();
    let __end0 = __0.0.clone();
    let __temp0 = __action34(
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action69(
        __temp0,
        __0,
        __1,
    )
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action84<
    'text,
>(
    __0: (usize, ExprKind, usize),
    __1: (usize, usize, usize),
) -> Expr
{
    let __start0 = __0.0.clone();
    let __end0 = __0.0.clone();
    let __temp0 = __action34(
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action49(
        __temp0,
        __0,
        __1,
    )
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action85<
    'text,
>(
    __0: (usize, ExprKind, usize),
    __1: (usize, usize, usize),
) -> Expr
{
    let __start0 = __0.0.clone();
    let __end0 = __0.0.clone();
    let __temp0 = __action34(
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action51(
        __temp0,
        __0,
        __1,
    )
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action86<
    'text,
>(
    __0: (usize, ExprKind, usize),
    __1: (usize, usize, usize),
) -> Expr
{
    let __start0 = __0.0.clone();
    let __end0 = __0.0.clone();
    let __temp0 = __action34(
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action61(
        __temp0,
        __0,
        __1,
    )
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action87<
    'text,
>(
    __0: (usize, ExprKind, usize),
    __1: (usize, usize, usize),
) -> Expr
{
    let __start0 = __0.0.clone();
    let __end0 = __0.0.clone();
    let __temp0 = __action34(
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action57(
        __temp0,
        __0,
        __1,
    )
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action88<
    'text,
>(
    __0: (usize, ExprKind, usize),
    __1: (usize, usize, usize),
) -> Expr
{
    let __start0 = __0.0.clone();
    let __end0 = __0.0.clone();
    let __temp0 = __action34(
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action35(
        __temp0,
        __0,
        __1,
    )
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action89<
    'text,
>(
    __0: (usize, ExprKind, usize),
    __1: (usize, usize, usize),
) -> Expr
{
    let __start0 = __0.0.clone();
    let __end0 = __0.0.clone();
    let __temp0 = __action34(
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action38(
        __temp0,
        __0,
        __1,
    )
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action90<
    'text,
>(
    __0: (usize, ExprKind, usize),
    __1: (usize, usize, usize),
) -> Expr
{
    let __start0 = __0.0.clone();
    let __end0 = __0.0.clone();
    let __temp0 = __action34(
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action76(
        __temp0,
        __0,
        __1,
    )
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action91<
    'text,
>(
    __0: (usize, ExprKind, usize),
    __1: (usize, usize, usize),
) -> Expr
{
    let __start0 = __0.0.clone();
    let __end0 = __0.0.clone();
    let __temp0 = __action34(
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action73(
        __temp0,
        __0,
        __1,
    )
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action92<
    'text,
>(
    __0: (usize, ExprKind, usize),
    __1: (usize, usize, usize),
) -> Expr
{
    let __start0 = __0.0.clone();
    let __end0 = __0.0.clone();
    let __temp0 = __action34(
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action29(
        __temp0,
        __0,
        __1,
    )
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action93<
    'text,
>(
    __0: (usize, Token<'text>, usize),
    __1: (usize, Token<'text>, usize),
    __2: (usize, Name, usize),
    __3: (usize, usize, usize),
    __4: (usize, Name, usize),
    __5: (usize, Token<'text>, usize),
    __6: (usize, Expr, usize),
    __7: (usize, Token<'text>, usize),
    __8: (usize, Expr, usize),
) -> ExprKind
{
    let __start0 = __1.2.clone();
    let __end0 = __2.0.clone();
    let __temp0 = __action34(
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action7(
        __0,
        __1,
        __temp0,
        __2,
        __3,
        __4,
        __5,
        __6,
        __7,
        __8,
    )
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action94<
    'text,
>(
    __0: (usize, Token<'text>, usize),
    __1: (usize, Name, usize),
    __2: (usize, usize, usize),
    __3: (usize, Token<'text>, usize),
    __4: (usize, Token<'text>, usize),
    __5: (usize, Name, usize),
    __6: (usize, Token<'text>, usize),
    __7: (usize, Expr, usize),
) -> ExprKind
{
    let __start0 = __0.2.clone();
    let __end0 = __1.0.clone();
    let __temp0 = __action34(
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action79(
        __0,
        __temp0,
        __1,
        __2,
        __3,
        __4,
        __5,
        __6,
        __7,
    )
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action95<
    'text,
>(
    __0: (usize, Token<'text>, usize),
    __1: (usize, Name, usize),
    __2: (usize, usize, usize),
    __3: (usize, Token<'text>, usize),
    __4: (usize, Name, usize),
    __5: (usize, Token<'text>, usize),
    __6: (usize, Expr, usize),
) -> ExprKind
{
    let __start0 = __0.2.clone();
    let __end0 = __1.0.clone();
    let __temp0 = __action34(
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action80(
        __0,
        __temp0,
        __1,
        __2,
        __3,
        __4,
        __5,
        __6,
    )
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action96<
    'text,
>(
    __0: (usize, ExprKind, usize),
) -> Expr
{
    let __start0 = __0.2.clone();
    let __end0 = __0.2.clone();
    let __temp0 = __action33(
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action81(
        __0,
        __temp0,
    )
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action97<
    'text,
>(
    __0: (usize, ExprKind, usize),
) -> Expr
{
    let __start0 = __0.2.clone();
    let __end0 = __0.2.clone();
    let __temp0 = __action33(
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action82(
        __0,
        __temp0,
    )
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action98<
    'text,
>(
    __0: (usize, ExprKind, usize),
) -> Expr
{
    let __start0 = __0.2.clone();
    let __end0 = __0.2.clone();
    let __temp0 = __action33(
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action83(
        __0,
        __temp0,
    )
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action99<
    'text,
>(
    __0: (usize, ExprKind, usize),
) -> Expr
{
    let __start0 = __0.2.clone();
    let __end0 = __0.2.clone();
    let __temp0 = __action33(
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action84(
        __0,
        __temp0,
    )
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action100<
    'text,
>(
    __0: (usize, ExprKind, usize),
) -> Expr
{
    let __start0 = __0.2.clone();
    let __end0 = __0.2.clone();
    let __temp0 = __action33(
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action85(
        __0,
        __temp0,
    )
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action101<
    'text,
>(
    __0: (usize, ExprKind, usize),
) -> Expr
{
    let __start0 = __0.2.clone();
    let __end0 = __0.2.clone();
    let __temp0 = __action33(
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action86(
        __0,
        __temp0,
    )
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action102<
    'text,
>(
    __0: (usize, ExprKind, usize),
) -> Expr
{
    let __start0 = __0.2.clone();
    let __end0 = __0.2.clone();
    let __temp0 = __action33(
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action87(
        __0,
        __temp0,
    )
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action103<
    'text,
>(
    __0: (usize, ExprKind, usize),
) -> Expr
{
    let __start0 = __0.2.clone();
    let __end0 = __0.2.clone();
    let __temp0 = __action33(
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action88(
        __0,
        __temp0,
    )
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action104<
    'text,
>(
    __0: (usize, ExprKind, usize),
) -> Expr
{
    let __start0 = __0.2.clone();
    let __end0 = __0.2.clone();
    let __temp0 = __action33(
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action89(
        __0,
        __temp0,
    )
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action105<
    'text,
>(
    __0: (usize, ExprKind, usize),
) -> Expr
{
    let __start0 = __0.2.clone();
    let __end0 = __0.2.clone();
    let __temp0 = __action33(
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action90(
        __0,
        __temp0,
    )
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action106<
    'text,
>(
    __0: (usize, ExprKind, usize),
) -> Expr
{
    let __start0 = __0.2.clone();
    let __end0 = __0.2.clone();
    let __temp0 = __action33(
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action91(
        __0,
        __temp0,
    )
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action107<
    'text,
>(
    __0: (usize, ExprKind, usize),
) -> Expr
{
    let __start0 = __0.2.clone();
    let __end0 = __0.2.clone();
    let __temp0 = __action33(
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action92(
        __0,
        __temp0,
    )
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action108<
    'text,
>(
    __0: (usize, Token<'text>, usize),
    __1: (usize, Token<'text>, usize),
    __2: (usize, Name, usize),
    __3: (usize, Name, usize),
    __4: (usize, Token<'text>, usize),
    __5: (usize, Expr, usize),
    __6: (usize, Token<'text>, usize),
    __7: (usize, Expr, usize),
) -> ExprKind
{
    let __start0 = __2.2.clone();
    let __end0 = __3.0.clone();
    let __temp0 = __action33(
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action93(
        __0,
        __1,
        __2,
        __temp0,
        __3,
        __4,
        __5,
        __6,
        __7,
    )
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action109<
    'text,
>(
    __0: (usize, Token<'text>, usize),
    __1: (usize, Name, usize),
    __2: (usize, Token<'text>, usize),
    __3: (usize, Token<'text>, usize),
    __4: (usize, Name, usize),
    __5: (usize, Token<'text>, usize),
    __6: (usize, Expr, usize),
) -> ExprKind
{
    let __start0 = __1.2.clone();
    let __end0 = __2.0.clone();
    let __temp0 = __action33(
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action94(
        __0,
        __1,
        __temp0,
        __2,
        __3,
        __4,
        __5,
        __6,
    )
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action110<
    'text,
>(
    __0: (usize, Token<'text>, usize),
    __1: (usize, Name, usize),
    __2: (usize, Token<'text>, usize),
    __3: (usize, Name, usize),
    __4: (usize, Token<'text>, usize),
    __5: (usize, Expr, usize),
) -> ExprKind
{
    let __start0 = __1.2.clone();
    let __end0 = __2.0.clone();
    let __temp0 = __action33(
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action95(
        __0,
        __1,
        __temp0,
        __2,
        __3,
        __4,
        __5,
    )
}

#[allow(clippy::type_complexity, dead_code)]
pub trait __ToTriple<'text, >
{
    fn to_triple(self) -> Result<(usize,Token<'text>,usize), __lalrpop_util::ParseError<usize, Token<'text>, Diagnostic>>;
}

impl<'text, > __ToTriple<'text, > for (usize, Token<'text>, usize)
{
    fn to_triple(self) -> Result<(usize,Token<'text>,usize), __lalrpop_util::ParseError<usize, Token<'text>, Diagnostic>> {
        Ok(self)
    }
}
impl<'text, > __ToTriple<'text, > for Result<(usize, Token<'text>, usize), Diagnostic>
{
    fn to_triple(self) -> Result<(usize,Token<'text>,usize), __lalrpop_util::ParseError<usize, Token<'text>, Diagnostic>> {
        self.map_err(|error| __lalrpop_util::ParseError::User { error })
    }
}
