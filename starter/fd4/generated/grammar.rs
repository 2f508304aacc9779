// auto-generated: "lalrpop 0.23.2"
// sha3: 7fa709dc1923e64ab6460a9d732ffa99cf0181a269cbcdc2e27d0c3fa9eb55bd
// features: 
use std::rc::Rc;
use source::{Diagnostic, Span};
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
mod __parse__Expression {

    use std::rc::Rc;
    use source::{Diagnostic, Span};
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
        Variant1(u32),
        Variant2(u64),
        Variant3(&'text str),
        Variant4(String),
        Variant5(Option<Token<'text>>),
        Variant6(TypeExpr),
        Variant7(Option<TypeExpr>),
        Variant8(usize),
        Variant9(Expr),
        Variant10(ExprKind),
        Variant11(TypeExprKind),
        Variant12(Option<Expr>),
        Variant13(Vec<Parameter>),
        Variant14(alloc::vec::Vec<Vec<Parameter>>),
        Variant15(Binding),
        Variant16(Declaration),
        Variant17(alloc::vec::Vec<Declaration>),
        Variant18(Head),
        Variant19(Parameter),
        Variant20(Name),
        Variant21(alloc::vec::Vec<Name>),
        Variant22(Rc<str>),
        Variant23(Option<String>),
    }
    const __ACTION: &[i8] = &[
        // State 0
        8, 0, 0, 0, 0, 6, 5, 7, 0, 0, 60, 4, 0, 0, 0, 0, 0, 0, 0, 0, 63, 61, 62, 0,
        // State 1
        0, 0, -65, 0, 0, 0, 0, 0, -65, -65, 60, 4, -65, -65, 0, 0, 0, 0, -65, -65, 63, 61, 62, 0,
        // State 2
        0, 0, -27, 0, 0, 0, 0, 0, -27, -27, 60, 4, -27, -27, 0, 0, 0, 0, -27, -27, 63, 61, 62, 0,
        // State 3
        8, 0, 0, 0, 0, 6, 5, 7, 0, 0, 60, 4, 0, 0, 0, 0, 0, 0, 0, 0, 63, 61, 62, 0,
        // State 4
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 13, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 62, 0,
        // State 5
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 16, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 62, 0,
        // State 6
        8, 0, 0, 0, 0, 6, 5, 7, 0, 0, 60, 4, 0, 0, 0, 0, 0, 0, 0, 0, 63, 61, 62, 0,
        // State 7
        0, 19, 0, 0, 0, 0, 0, 0, 0, 0, 0, 18, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 62, 0,
        // State 8
        0, 0, 0, 0, 88, 0, 0, 0, 0, 0, 0, 20, 0, 0, 0, 0, 0, 87, 0, 0, 0, 0, 62, 0,
        // State 9
        8, 0, 0, 0, 0, 6, 5, 7, 0, 0, 60, 4, 0, 0, 0, 0, 0, 0, 0, 0, 63, 61, 62, 0,
        // State 10
        8, 0, 0, 0, 0, 6, 5, 7, 0, 0, 60, 4, 0, 0, 0, 0, 0, 0, 0, 0, 63, 61, 62, 0,
        // State 11
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 16, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 62, 0,
        // State 12
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 62, 0,
        // State 13
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 16, 0, 0, 0, -36, -36, 0, 0, 0, 0, 0, 62, 0,
        // State 14
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 22, 23, 0, 0, 0, 0, 0, 0, 0,
        // State 15
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 62, 0,
        // State 16
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 16, -53, 29, -53, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 17
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 62, 0,
        // State 18
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 18, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 62, 0,
        // State 19
        0, 0, 0, 0, 88, 0, 0, 0, 0, 0, 0, 20, 0, 0, 0, 0, 0, 87, 0, 0, 0, 0, 62, 0,
        // State 20
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 22, 23, 0, 0, 0, 0, 0, 0, 0,
        // State 21
        8, 0, 0, 0, 0, 6, 5, 7, 0, 0, 60, 4, 0, 0, 0, 0, 0, 0, 0, 0, 63, 61, 62, 0,
        // State 22
        8, 0, 0, 0, 0, 6, 5, 7, 0, 0, 60, 4, 0, 0, 0, 0, 0, 0, 0, 0, 63, 61, 62, 0,
        // State 23
        0, 0, 0, 0, 88, 0, 0, 0, 0, 0, 0, 20, 0, 0, 0, 0, 0, 87, 0, 0, 0, 0, 62, 0,
        // State 24
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 33, 0, 0, 0, 0, 0, 0, 0, 0, 62, 0,
        // State 25
        8, 0, 0, 0, 0, 6, 5, 7, 0, 0, 60, 4, 0, 0, 0, 0, 0, 0, 0, 0, 63, 61, 62, 0,
        // State 26
        8, 0, 0, 0, 0, 6, 5, 7, 0, 0, 60, 4, 0, 0, 0, 0, 0, 0, 0, 0, 63, 61, 62, 0,
        // State 27
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 16, 0, -73, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 28
        0, 0, 0, 0, 88, 0, 0, 0, 0, 0, 0, 20, 0, 0, 0, 0, 0, 87, 0, 0, 0, 0, 62, 0,
        // State 29
        8, 0, 0, 0, 0, 6, 5, 7, 0, 0, 60, 4, 0, 0, 0, 0, 0, 0, 0, 0, 63, 61, 62, 0,
        // State 30
        0, 0, 0, 0, 88, 0, 0, 0, 0, 0, 0, 20, 0, 0, 0, 0, 0, 87, 0, 0, 0, 0, 62, 0,
        // State 31
        0, 0, 0, 0, 88, 0, 0, 0, 0, 0, 0, 20, 0, 0, 0, 0, 0, 87, 0, 0, 0, 0, 62, 0,
        // State 32
        0, 0, 0, 0, 88, 0, 0, 0, 0, 0, 0, 20, 0, 0, 0, 0, 0, 87, 0, 0, 0, 0, 62, 0,
        // State 33
        0, 0, 0, 0, 88, 0, 0, 0, 0, 0, 0, 20, 0, 0, 0, 0, 0, 87, 0, 0, 0, 0, 62, 0,
        // State 34
        8, 0, 0, 0, 0, 6, 5, 7, 0, 0, 60, 4, 0, 0, 0, 0, 0, 0, 0, 0, 63, 61, 62, 0,
        // State 35
        8, 0, 0, 0, 0, 6, 5, 7, 0, 0, 60, 4, 0, 0, 0, 0, 0, 0, 0, 0, 63, 61, 62, 0,
        // State 36
        8, 0, 0, 0, 0, 6, 5, 7, 0, 0, 60, 4, 0, 0, 0, 0, 0, 0, 0, 0, 63, 61, 62, 0,
        // State 37
        0, 0, -14, 0, 0, 0, 0, 0, -14, -14, 0, 0, -14, -14, 0, 0, 0, 0, -14, -14, 0, 0, 0, 0,
        // State 38
        0, 0, -15, 0, 0, 0, 0, 0, -15, -15, -15, -15, -15, -15, 0, 0, 0, 0, -15, -15, -15, -15, -15, 0,
        // State 39
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 40
        0, 0, -67, 0, 0, 0, 0, 0, -67, -67, 0, 0, -67, -67, 0, 0, 0, 0, -67, -67, 0, 0, 0, 0,
        // State 41
        0, 0, -9, 0, 0, 0, 0, 0, -9, -9, -9, -9, -9, -9, 0, 0, 0, 0, -9, -9, -9, -9, -9, 0,
        // State 42
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 43
        0, 0, -66, 0, 0, 0, 0, 0, -66, -66, 0, 0, -66, -66, 0, 0, 0, 0, -66, -66, 0, 0, 0, 0,
        // State 44
        0, 0, -49, 0, 0, 0, 0, 0, -49, -49, 0, 0, -49, -49, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 45
        0, 0, -85, 0, 0, 0, 0, 0, -85, -85, 0, 0, -85, -85, 0, 0, 0, 0, -85, -85, 0, 0, 0, 0,
        // State 46
        0, 0, -48, 0, 0, 0, 0, 0, -48, -48, 0, 0, -48, -48, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 47
        0, 0, -24, 0, 0, 0, 0, 0, -24, -24, -24, -24, -24, -24, 0, 0, 0, 0, -24, -24, -24, -24, -24, 0,
        // State 48
        0, 0, -8, 0, 0, 0, 0, 0, -8, -8, -8, -8, -8, -8, 0, 0, 0, 0, -8, -8, -8, -8, -8, 0,
        // State 49
        0, 0, -17, 0, 0, 0, 0, 0, -17, -17, 0, 0, -17, -17, 0, 0, 0, 0, -17, -17, 0, 0, 0, 0,
        // State 50
        0, 0, -20, 0, 0, 0, 0, 0, -20, -20, 0, 0, -20, -20, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 51
        0, 0, -21, 0, 0, 0, 0, 0, -21, -21, 0, 0, -21, -21, 0, 0, 0, 0, -21, -21, 0, 0, 0, 0,
        // State 52
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 9, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 53
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 54
        0, 0, -82, 0, 0, 0, 0, 0, -82, -82, -82, -82, -82, -82, 0, 0, 0, 0, -82, -82, -82, -82, -82, 0,
        // State 55
        0, 0, -22, 0, 0, 0, 0, 0, -22, -22, 0, 0, -22, -22, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 56
        0, 0, -84, 0, 0, 0, 0, 0, -84, -84, 0, 0, -84, -84, 0, 0, 0, 0, -84, -84, 0, 0, 0, 0,
        // State 57
        0, 0, -23, 0, 0, 0, 0, 0, -23, -23, -23, -23, -23, -23, 0, 0, 0, 0, -23, -23, -23, -23, -23, 0,
        // State 58
        0, 0, -47, 0, 0, 0, 0, 0, -47, -47, 0, 0, -47, -47, 0, 0, 0, 0, 10, 11, 0, 0, 0, 0,
        // State 59
        0, 0, -75, 0, 0, 0, 0, 0, -75, -75, -75, -75, -75, -75, 0, 0, 0, 0, -75, -75, -75, -75, -75, 79,
        // State 60
        0, 0, -81, 0, 0, 0, 0, 0, -81, -81, -81, -81, -81, -81, 0, 0, 0, 0, -81, -81, -81, -81, -81, 0,
        // State 61
        0, 0, -57, 0, 0, 0, 0, 0, -57, -57, -57, -57, -57, -57, -57, -57, -57, 0, -57, -57, -57, -57, -57, 0,
        // State 62
        0, 0, -80, 0, 0, 0, 0, 0, -80, -80, -80, -80, -80, -80, 0, 0, 0, 0, -80, -80, -80, -80, -80, 0,
        // State 63
        0, 0, -10, 0, 0, 0, 0, 0, -10, -10, 0, 0, -10, -10, 0, 0, 0, 0, -10, -10, 0, 0, 0, 0,
        // State 64
        0, 0, -11, 0, 0, 0, 0, 0, -11, -11, -11, -11, -11, -11, 0, 0, 0, 0, -11, -11, -11, -11, -11, 0,
        // State 65
        0, 0, -26, 0, 0, 0, 0, 0, -26, -26, 0, 0, -26, -26, 0, 0, 0, 0, -26, -26, 0, 0, 0, 0,
        // State 66
        0, 0, -83, 0, 0, 0, 0, 0, -83, -83, -83, -83, -83, -83, 0, 0, 0, 0, -83, -83, -83, -83, -83, 0,
        // State 67
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 93, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 68
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -95, 0, 0, 0, -95, -95, 0, 0, 0, 0, 0, -95, 0,
        // State 69
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -56, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -56, 0,
        // State 70
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -34, 0, 0, 0, -34, -34, 0, 0, 0, 0, 0, -34, 0,
        // State 71
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -95, 0, 24, 0, -95, -95, 0, 0, 0, 0, 0, -95, 0,
        // State 72
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -32, 0, 0, 0, -32, -32, 0, 0, 0, 0, 0, -32, 0,
        // State 73
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -33, 0, 0, 0, -33, -33, 0, 0, 0, 0, 0, -33, 0,
        // State 74
        0, 0, 0, 0, 0, 0, 0, 0, 26, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 75
        0, 0, 27, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 76
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -68, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 77
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 30, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 78
        0, 0, -74, 0, 0, 0, 0, 0, -74, -74, -74, -74, -74, -74, 0, 0, 0, 0, -74, -74, -74, -74, -74, 0,
        // State 79
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -88, 0, -88, 0, -88, 0, 0, 0, 0, 0, 0, 0,
        // State 80
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -94, 0, -94, -94, -94, 0, 0, 0, 0, 0, 0, 0,
        // State 81
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 82
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -87, 0, -87, 0, -87, 0, 0, 0, 0, 0, 0, 0,
        // State 83
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -90, 0, -90, -90, -90, 0, 0, 0, 0, 0, 0, 0,
        // State 84
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -86, 0, -86, 31, -86, 0, 0, 0, 0, 0, 0, 0,
        // State 85
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -89, 0, -89, -89, -89, 0, 0, 0, 0, 0, 0, 0,
        // State 86
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -93, 0, -93, -93, -93, 0, 0, 0, 0, 0, 0, 0,
        // State 87
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -92, 0, -92, -92, -92, 0, 0, 0, 0, 0, 0, 0,
        // State 88
        0, 0, -28, 0, 0, 0, 0, 0, -28, -28, 0, 0, -28, -28, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 89
        0, 0, -30, 0, 0, 0, 0, 0, -30, -30, 0, 0, -30, -30, 0, 0, 0, 0, -30, -30, 0, 0, 0, 0,
        // State 90
        0, 0, -29, 0, 0, 0, 0, 0, -29, -29, 0, 0, -29, -29, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 91
        0, 0, -31, 0, 0, 0, 0, 0, -31, -31, 0, 0, -31, -31, 0, 0, 0, 0, -31, -31, 0, 0, 0, 0,
        // State 92
        0, 0, -25, 0, 0, 0, 0, 0, -25, -25, -25, -25, -25, -25, 0, 0, 0, 0, -25, -25, -25, -25, -25, 0,
        // State 93
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 32, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 94
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -35, 0, 0, 0, -35, -35, 0, 0, 0, 0, 0, -35, 0,
        // State 95
        0, 0, -60, 0, 0, 0, 0, 0, -60, -60, 0, 0, -60, -60, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 96
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -58, 0, 0, 0, 0, 0, 0, 0, 0, -58, 0,
        // State 97
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -71, 0, -71, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 98
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 34, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 99
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 113, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 100
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 35, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 101
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 115, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 102
        0, 0, -62, 0, 0, 0, 0, 0, -62, -62, 0, 0, -62, -62, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 103
        0, 0, -39, 0, 0, 0, 0, 0, -39, -39, 0, 0, -39, -39, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 104
        0, 0, -40, 0, 0, 0, 0, 0, -40, -40, 0, 0, -40, -40, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 105
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 36, 0, 0, 0, 0, 0, 0, 0,
        // State 106
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -59, 0, 0, 0, 0, 0, 0, 0, 0, -59, 0,
        // State 107
        0, 0, 0, 0, 0, 0, 0, 0, 0, 37, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 108
        0, 0, -64, 0, 0, 0, 0, 0, -64, -64, 0, 0, -64, -64, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 109
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -72, 0, -72, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 110
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -52, 0, -52, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 111
        0, 0, -38, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 112
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -69, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 113
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -12, 0, -12, 0, -12, 0, 0, 0, 0, 0, 0, 0,
        // State 114
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -91, 0, -91, -91, -91, 0, 0, 0, 0, 0, 0, 0,
        // State 115
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 120, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 116
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 122, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 117
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -54, 0, -54, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 118
        0, 0, -37, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 119
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -55, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -55, 0,
        // State 120
        0, 0, -61, 0, 0, 0, 0, 0, -61, -61, 0, 0, -61, -61, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 121
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -70, 0, -70, 0, -70, -70, 0, 0, 0, 0, 0, -70, 0,
        // State 122
        0, 0, -63, 0, 0, 0, 0, 0, -63, -63, 0, 0, -63, -63, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    ];
    fn __action(state: i8, integer: usize) -> i8 {
        __ACTION[(state as usize) * 24 + integer]
    }
    const __EOF_ACTION: &[i8] = &[
        // State 0
        0,
        // State 1
        -65,
        // State 2
        -27,
        // State 3
        0,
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
        0,
        // State 22
        0,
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
        -14,
        // State 38
        -15,
        // State 39
        -16,
        // State 40
        -67,
        // State 41
        -9,
        // State 42
        -51,
        // State 43
        -66,
        // State 44
        -49,
        // State 45
        -85,
        // State 46
        -48,
        // State 47
        -24,
        // State 48
        -8,
        // State 49
        -17,
        // State 50
        -20,
        // State 51
        -21,
        // State 52
        -50,
        // State 53
        -96,
        // State 54
        -82,
        // State 55
        -22,
        // State 56
        -84,
        // State 57
        -23,
        // State 58
        -47,
        // State 59
        -75,
        // State 60
        -81,
        // State 61
        -57,
        // State 62
        -80,
        // State 63
        -10,
        // State 64
        -11,
        // State 65
        -26,
        // State 66
        -83,
        // State 67
        0,
        // State 68
        0,
        // State 69
        0,
        // State 70
        0,
        // State 71
        0,
        // State 72
        0,
        // State 73
        0,
        // State 74
        0,
        // State 75
        0,
        // State 76
        0,
        // State 77
        0,
        // State 78
        -74,
        // State 79
        -88,
        // State 80
        -94,
        // State 81
        -13,
        // State 82
        -87,
        // State 83
        -90,
        // State 84
        -86,
        // State 85
        -89,
        // State 86
        -93,
        // State 87
        -92,
        // State 88
        -28,
        // State 89
        -30,
        // State 90
        -29,
        // State 91
        -31,
        // State 92
        -25,
        // State 93
        0,
        // State 94
        0,
        // State 95
        -60,
        // State 96
        0,
        // State 97
        0,
        // State 98
        0,
        // State 99
        0,
        // State 100
        0,
        // State 101
        0,
        // State 102
        -62,
        // State 103
        -39,
        // State 104
        -40,
        // State 105
        0,
        // State 106
        0,
        // State 107
        0,
        // State 108
        -64,
        // State 109
        0,
        // State 110
        0,
        // State 111
        0,
        // State 112
        0,
        // State 113
        -12,
        // State 114
        -91,
        // State 115
        0,
        // State 116
        0,
        // State 117
        0,
        // State 118
        0,
        // State 119
        0,
        // State 120
        -61,
        // State 121
        0,
        // State 122
        -63,
    ];
    fn __goto(state: i8, nt: usize) -> i8 {
        match nt {
            5 => 1,
            6 => 37,
            7 => 38,
            8 => 79,
            9 => 39,
            10 => 40,
            11 => 41,
            12 => 42,
            13 => match state {
                1 => 63,
                2 => 65,
                _ => 43,
            },
            15 => 44,
            16 => 45,
            17 => match state {
                9 => 88,
                10 => 90,
                _ => 46,
            },
            18 => 47,
            19 => match state {
                1 => 64,
                2 => 66,
                _ => 48,
            },
            20 => 49,
            21 => 50,
            22 => 51,
            23 => match state {
                13 => 94,
                _ => 70,
            },
            24 => 13,
            25 => match state {
                11 => 20,
                _ => 14,
            },
            26 => 75,
            27 => match state {
                20 => 102,
                _ => 95,
            },
            31 => match state {
                3 => 67,
                6 => 74,
                21 => 103,
                22 => 104,
                25 => 107,
                26 => 108,
                29 => 111,
                34 => 118,
                35 => 120,
                36 => 122,
                _ => 52,
            },
            32 => 53,
            33 => match state {
                17 => 99,
                _ => 76,
            },
            34 => 11,
            35 => match state {
                7 | 17..=18 => 16,
                4 | 11 | 13 => 68,
                5 => 71,
                8 | 19 | 23 | 28 | 30..=33 => 80,
                12 => 93,
                15 => 96,
                24 => 106,
                _ => 54,
            },
            36 => 24,
            37 => 55,
            38 => match state {
                9 => 89,
                10 => 91,
                _ => 56,
            },
            39 => match state {
                18 => 100,
                _ => 77,
            },
            40 => match state {
                16 => 97,
                27 => 109,
                _ => 72,
            },
            41 => 27,
            42 => 98,
            43 => 2,
            46 => 57,
            47 => 58,
            48 => match state {
                19 => 101,
                23 => 105,
                28 => 110,
                30 => 113,
                31 => 115,
                32 => 116,
                33 => 117,
                _ => 81,
            },
            49 => 82,
            50 => 83,
            51 => 84,
            52 => 85,
            53 => match state {
                4 => 69,
                _ => 73,
            },
            _ => 0,
        }
    }
    #[allow(clippy::needless_raw_string_hashes)]
    const __TERMINAL: &[&str] = &[
        r###""let""###,
        r###""rec""###,
        r###""in""###,
        r###""type""###,
        r###""Nat""###,
        r###""fun""###,
        r###""fix""###,
        r###""ifz""###,
        r###""then""###,
        r###""else""###,
        r###""print""###,
        r###""(""###,
        r###"")""###,
        r###"":""###,
        r###""=""###,
        r###""->""###,
        r###"".""###,
        r###""?""###,
        r###""+""###,
        r###""-""###,
        r###"NUMBER"###,
        r###"LARGE_NUMBER"###,
        r###"NAME"###,
        r###"STRING"###,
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
            __action(state, 24 - 1)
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
            Token::Let if true => Some(0),
            Token::Rec if true => Some(1),
            Token::In if true => Some(2),
            Token::Type if true => Some(3),
            Token::Nat if true => Some(4),
            Token::Fun if true => Some(5),
            Token::Fix if true => Some(6),
            Token::Ifz if true => Some(7),
            Token::Then if true => Some(8),
            Token::Else if true => Some(9),
            Token::Print if true => Some(10),
            Token::Open if true => Some(11),
            Token::Close if true => Some(12),
            Token::Colon if true => Some(13),
            Token::Equals if true => Some(14),
            Token::Arrow if true => Some(15),
            Token::Dot if true => Some(16),
            Token::Question if true => Some(17),
            Token::Plus if true => Some(18),
            Token::Minus if true => Some(19),
            Token::Number(_) if true => Some(20),
            Token::LargeNumber(_) if true => Some(21),
            Token::Name(_) if true => Some(22),
            Token::String(_) if true => Some(23),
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
            0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 12 | 13 | 14 | 15 | 16 | 17 | 18 | 19 => __Symbol::Variant0(__token),
            20 => match __token {
                Token::Number(__tok0) if true => __Symbol::Variant1(__tok0),
                _ => unreachable!(),
            },
            21 => match __token {
                Token::LargeNumber(__tok0) if true => __Symbol::Variant2(__tok0),
                _ => unreachable!(),
            },
            22 => match __token {
                Token::Name(__tok0) if true => __Symbol::Variant3(__tok0),
                _ => unreachable!(),
            },
            23 => match __token {
                Token::String(__tok0) if true => __Symbol::Variant4(__tok0),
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
                    states_to_pop: 2,
                    nonterminal_produced: 1,
                }
            }
            3 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 2,
                    nonterminal_produced: 2,
                }
            }
            4 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 0,
                    nonterminal_produced: 2,
                }
            }
            5 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 0,
                    nonterminal_produced: 3,
                }
            }
            6 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 0,
                    nonterminal_produced: 4,
                }
            }
            7 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 5,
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
                    states_to_pop: 2,
                    nonterminal_produced: 6,
                }
            }
            10 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 2,
                    nonterminal_produced: 7,
                }
            }
            11 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 3,
                    nonterminal_produced: 8,
                }
            }
            12 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 3,
                    nonterminal_produced: 9,
                }
            }
            13 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 10,
                }
            }
            14 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 11,
                }
            }
            15 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 12,
                }
            }
            16 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 13,
                }
            }
            17 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 14,
                }
            }
            18 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 0,
                    nonterminal_produced: 14,
                }
            }
            19 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 15,
                }
            }
            20 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 16,
                }
            }
            21 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 17,
                }
            }
            22 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 18,
                }
            }
            23 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 19,
                }
            }
            24 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 3,
                    nonterminal_produced: 19,
                }
            }
            25 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 2,
                    nonterminal_produced: 20,
                }
            }
            26 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 20,
                }
            }
            27 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 3,
                    nonterminal_produced: 21,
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
                    nonterminal_produced: 22,
                }
            }
            31 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 23,
                }
            }
            32 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 23,
                }
            }
            33 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 24,
                }
            }
            34 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 2,
                    nonterminal_produced: 24,
                }
            }
            35 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 25,
                }
            }
            36 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 4,
                    nonterminal_produced: 26,
                }
            }
            37 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 3,
                    nonterminal_produced: 26,
                }
            }
            38 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 2,
                    nonterminal_produced: 27,
                }
            }
            39 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 2,
                    nonterminal_produced: 27,
                }
            }
            40 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 4,
                    nonterminal_produced: 28,
                }
            }
            41 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 2,
                    nonterminal_produced: 28,
                }
            }
            42 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 0,
                    nonterminal_produced: 29,
                }
            }
            43 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 29,
                }
            }
            44 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 30,
                }
            }
            45 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 2,
                    nonterminal_produced: 30,
                }
            }
            46 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 31,
                }
            }
            47 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 31,
                }
            }
            48 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 31,
                }
            }
            49 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 32,
                }
            }
            50 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 32,
                }
            }
            51 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 3,
                    nonterminal_produced: 33,
                }
            }
            52 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 33,
                }
            }
            53 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 4,
                    nonterminal_produced: 33,
                }
            }
            54 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 5,
                    nonterminal_produced: 34,
                }
            }
            55 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 34,
                }
            }
            56 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 35,
                }
            }
            57 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 36,
                }
            }
            58 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 2,
                    nonterminal_produced: 36,
                }
            }
            59 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 3,
                    nonterminal_produced: 37,
                }
            }
            60 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 6,
                    nonterminal_produced: 37,
                }
            }
            61 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 4,
                    nonterminal_produced: 37,
                }
            }
            62 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 6,
                    nonterminal_produced: 37,
                }
            }
            63 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 4,
                    nonterminal_produced: 37,
                }
            }
            64 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 38,
                }
            }
            65 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 38,
                }
            }
            66 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 38,
                }
            }
            67 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 39,
                }
            }
            68 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 3,
                    nonterminal_produced: 39,
                }
            }
            69 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 5,
                    nonterminal_produced: 40,
                }
            }
            70 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 41,
                }
            }
            71 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 2,
                    nonterminal_produced: 41,
                }
            }
            72 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 42,
                }
            }
            73 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 2,
                    nonterminal_produced: 43,
                }
            }
            74 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 43,
                }
            }
            75 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 0,
                    nonterminal_produced: 44,
                }
            }
            76 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 44,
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
                    states_to_pop: 0,
                    nonterminal_produced: 45,
                }
            }
            79 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 46,
                }
            }
            80 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 46,
                }
            }
            81 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 46,
                }
            }
            82 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 2,
                    nonterminal_produced: 46,
                }
            }
            83 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 47,
                }
            }
            84 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 47,
                }
            }
            85 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 48,
                }
            }
            86 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 48,
                }
            }
            87 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 49,
                }
            }
            88 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 50,
                }
            }
            89 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 51,
                }
            }
            90 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 3,
                    nonterminal_produced: 51,
                }
            }
            91 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 52,
                }
            }
            92 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 52,
                }
            }
            93 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 52,
                }
            }
            94 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 53,
                }
            }
            95 => __state_machine::SimulatedReduce::Accept,
            96 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 55,
                }
            }
            _ => panic!("invalid reduction index {__reduce_index}")
        }
    }
    pub struct ExpressionParser {
        _priv: (),
    }

    impl Default for ExpressionParser { fn default() -> Self { Self::new() } }
    impl ExpressionParser {
        pub fn new() -> ExpressionParser {
            ExpressionParser {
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
                __reduce79(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            80 => {
                __reduce80(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            81 => {
                __reduce81(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            82 => {
                __reduce82(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            83 => {
                __reduce83(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            84 => {
                __reduce84(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            85 => {
                __reduce85(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            86 => {
                __reduce86(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            87 => {
                __reduce87(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            88 => {
                __reduce88(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            89 => {
                __reduce89(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            90 => {
                __reduce90(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            91 => {
                __reduce91(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            92 => {
                __reduce92(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            93 => {
                __reduce93(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            94 => {
                __reduce94(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            95 => {
                // __Expression = Expression => ActionFn(1);
                let __sym0 = __pop_Variant9(__symbols);
                let __start = __sym0.0.clone();
                let __end = __sym0.2.clone();
                let __nt = super::__action1::<>(__sym0);
                return Some(Ok(__nt));
            }
            96 => {
                __reduce96(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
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
    fn __pop_Variant15<
      'text,
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>
    ) -> (usize, Binding, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant15(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __pop_Variant16<
      'text,
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>
    ) -> (usize, Declaration, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant16(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __pop_Variant9<
      'text,
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>
    ) -> (usize, Expr, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant9(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __pop_Variant10<
      'text,
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>
    ) -> (usize, ExprKind, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant10(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __pop_Variant18<
      'text,
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>
    ) -> (usize, Head, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant18(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __pop_Variant20<
      'text,
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>
    ) -> (usize, Name, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant20(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __pop_Variant12<
      'text,
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>
    ) -> (usize, Option<Expr>, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant12(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __pop_Variant23<
      'text,
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>
    ) -> (usize, Option<String>, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant23(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __pop_Variant5<
      'text,
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>
    ) -> (usize, Option<Token<'text>>, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant5(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __pop_Variant7<
      'text,
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>
    ) -> (usize, Option<TypeExpr>, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant7(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __pop_Variant19<
      'text,
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>
    ) -> (usize, Parameter, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant19(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __pop_Variant22<
      'text,
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>
    ) -> (usize, Rc<str>, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant22(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __pop_Variant4<
      'text,
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>
    ) -> (usize, String, usize)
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
    fn __pop_Variant6<
      'text,
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>
    ) -> (usize, TypeExpr, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant6(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __pop_Variant11<
      'text,
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>
    ) -> (usize, TypeExprKind, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant11(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __pop_Variant13<
      'text,
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>
    ) -> (usize, Vec<Parameter>, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant13(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __pop_Variant17<
      'text,
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>
    ) -> (usize, alloc::vec::Vec<Declaration>, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant17(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __pop_Variant21<
      'text,
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>
    ) -> (usize, alloc::vec::Vec<Name>, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant21(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __pop_Variant14<
      'text,
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>
    ) -> (usize, alloc::vec::Vec<Vec<Parameter>>, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant14(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __pop_Variant1<
      'text,
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>
    ) -> (usize, u32, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant1(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __pop_Variant2<
      'text,
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>
    ) -> (usize, u64, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant2(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __pop_Variant8<
      'text,
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>
    ) -> (usize, usize, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant8(__v), __r)) => (__l, __v, __r),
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
        // "rec"? = "rec" => ActionFn(85);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action85::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant5(__nt), __end));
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
        // "rec"? =  => ActionFn(86);
        let __start = __lookahead_start.cloned().or_else(|| __symbols.last().map(|s| s.2.clone())).unwrap_or_default();
        let __end = __start.clone();
        let __nt = super::__action86::<>(&__start, &__end);
        __symbols.push((__start, __Symbol::Variant5(__nt), __end));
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
        // (":" <Type>) = ":", Type => ActionFn(80);
        assert!(__symbols.len() >= 2);
        let __sym1 = __pop_Variant6(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym1.2.clone();
        let __nt = super::__action80::<>(__sym0, __sym1);
        __symbols.push((__start, __Symbol::Variant6(__nt), __end));
        (2, 1)
    }
    fn __reduce3<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // (":" <Type>)? = ":", Type => ActionFn(94);
        assert!(__symbols.len() >= 2);
        let __sym1 = __pop_Variant6(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym1.2.clone();
        let __nt = super::__action94::<>(__sym0, __sym1);
        __symbols.push((__start, __Symbol::Variant7(__nt), __end));
        (2, 2)
    }
    fn __reduce4<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // (":" <Type>)? =  => ActionFn(79);
        let __start = __lookahead_start.cloned().or_else(|| __symbols.last().map(|s| s.2.clone())).unwrap_or_default();
        let __end = __start.clone();
        let __nt = super::__action79::<>(&__start, &__end);
        __symbols.push((__start, __Symbol::Variant7(__nt), __end));
        (0, 2)
    }
    fn __reduce5<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // @L =  => ActionFn(82);
        let __start = __lookahead_start.cloned().or_else(|| __symbols.last().map(|s| s.2.clone())).unwrap_or_default();
        let __end = __start.clone();
        let __nt = super::__action82::<>(&__start, &__end);
        __symbols.push((__start, __Symbol::Variant8(__nt), __end));
        (0, 3)
    }
    fn __reduce6<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // @R =  => ActionFn(81);
        let __start = __lookahead_start.cloned().or_else(|| __symbols.last().map(|s| s.2.clone())).unwrap_or_default();
        let __end = __start.clone();
        let __nt = super::__action81::<>(&__start, &__end);
        __symbols.push((__start, __Symbol::Variant8(__nt), __end));
        (0, 4)
    }
    fn __reduce7<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Application = Atom => ActionFn(42);
        let __sym0 = __pop_Variant9(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action42::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant9(__nt), __end));
        (1, 5)
    }
    fn __reduce8<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Application = At<Apply<Atom>> => ActionFn(43);
        let __sym0 = __pop_Variant9(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action43::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant9(__nt), __end));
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
        // Apply<At<BarePrint>> = Application, At<BarePrint> => ActionFn(61);
        assert!(__symbols.len() >= 2);
        let __sym1 = __pop_Variant9(__symbols);
        let __sym0 = __pop_Variant9(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym1.2.clone();
        let __nt = super::__action61::<>(__sym0, __sym1);
        __symbols.push((__start, __Symbol::Variant10(__nt), __end));
        (2, 6)
    }
    fn __reduce10<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Apply<Atom> = Application, Atom => ActionFn(59);
        assert!(__symbols.len() >= 2);
        let __sym1 = __pop_Variant9(__symbols);
        let __sym0 = __pop_Variant9(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym1.2.clone();
        let __nt = super::__action59::<>(__sym0, __sym1);
        __symbols.push((__start, __Symbol::Variant10(__nt), __end));
        (2, 7)
    }
    fn __reduce11<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Arrow = TypeAtom, "->", Type => ActionFn(21);
        assert!(__symbols.len() >= 3);
        let __sym2 = __pop_Variant6(__symbols);
        let __sym1 = __pop_Variant0(__symbols);
        let __sym0 = __pop_Variant6(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym2.2.clone();
        let __nt = super::__action21::<>(__sym0, __sym1, __sym2);
        __symbols.push((__start, __Symbol::Variant11(__nt), __end));
        (3, 8)
    }
    fn __reduce12<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Ascribed = Expr, ":", Type => ActionFn(5);
        assert!(__symbols.len() >= 3);
        let __sym2 = __pop_Variant6(__symbols);
        let __sym1 = __pop_Variant0(__symbols);
        let __sym0 = __pop_Variant9(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym2.2.clone();
        let __nt = super::__action5::<>(__sym0, __sym1, __sym2);
        __symbols.push((__start, __Symbol::Variant10(__nt), __end));
        (3, 9)
    }
    fn __reduce13<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // At<Apply<At<BarePrint>>> = Apply<At<BarePrint>> => ActionFn(111);
        let __sym0 = __pop_Variant10(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action111::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant9(__nt), __end));
        (1, 10)
    }
    fn __reduce14<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // At<Apply<Atom>> = Apply<Atom> => ActionFn(112);
        let __sym0 = __pop_Variant10(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action112::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant9(__nt), __end));
        (1, 11)
    }
    fn __reduce15<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // At<Ascribed> = Ascribed => ActionFn(113);
        let __sym0 = __pop_Variant10(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action113::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant9(__nt), __end));
        (1, 12)
    }
    fn __reduce16<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // At<BarePrint> = BarePrint => ActionFn(114);
        let __sym0 = __pop_Variant10(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action114::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant9(__nt), __end));
        (1, 13)
    }
    fn __reduce17<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // At<BarePrint>? = At<BarePrint> => ActionFn(56);
        let __sym0 = __pop_Variant9(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action56::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant12(__nt), __end));
        (1, 14)
    }
    fn __reduce18<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // At<BarePrint>? =  => ActionFn(57);
        let __start = __lookahead_start.cloned().or_else(|| __symbols.last().map(|s| s.2.clone())).unwrap_or_default();
        let __end = __start.clone();
        let __nt = super::__action57::<>(&__start, &__end);
        __symbols.push((__start, __Symbol::Variant12(__nt), __end));
        (0, 14)
    }
    fn __reduce19<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // At<Binary<At<Open>>> = Binary<At<Open>> => ActionFn(115);
        let __sym0 = __pop_Variant10(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action115::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant9(__nt), __end));
        (1, 15)
    }
    fn __reduce20<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // At<Binary<Operand>> = Binary<Operand> => ActionFn(116);
        let __sym0 = __pop_Variant10(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action116::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant9(__nt), __end));
        (1, 16)
    }
    fn __reduce21<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // At<Open> = Open => ActionFn(117);
        let __sym0 = __pop_Variant10(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action117::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant9(__nt), __end));
        (1, 17)
    }
    fn __reduce22<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // At<Simple> = Simple => ActionFn(118);
        let __sym0 = __pop_Variant10(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action118::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant9(__nt), __end));
        (1, 18)
    }
    fn __reduce23<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Atom = At<Simple> => ActionFn(45);
        let __sym0 = __pop_Variant9(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action45::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant9(__nt), __end));
        (1, 19)
    }
    fn __reduce24<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Atom = "(", Expr, ")" => ActionFn(46);
        assert!(__symbols.len() >= 3);
        let __sym2 = __pop_Variant0(__symbols);
        let __sym1 = __pop_Variant9(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym2.2.clone();
        let __nt = super::__action46::<>(__sym0, __sym1, __sym2);
        __symbols.push((__start, __Symbol::Variant9(__nt), __end));
        (3, 19)
    }
    fn __reduce25<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // BarePrint = Print, At<BarePrint> => ActionFn(125);
        assert!(__symbols.len() >= 2);
        let __sym1 = __pop_Variant9(__symbols);
        let __sym0 = __pop_Variant22(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym1.2.clone();
        let __nt = super::__action125::<>(__sym0, __sym1);
        __symbols.push((__start, __Symbol::Variant10(__nt), __end));
        (2, 20)
    }
    fn __reduce26<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // BarePrint = Print => ActionFn(126);
        let __sym0 = __pop_Variant22(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action126::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant10(__nt), __end));
        (1, 20)
    }
    fn __reduce27<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Binary<At<Open>> = Sum, "+", At<Open> => ActionFn(67);
        assert!(__symbols.len() >= 3);
        let __sym2 = __pop_Variant9(__symbols);
        let __sym1 = __pop_Variant0(__symbols);
        let __sym0 = __pop_Variant9(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym2.2.clone();
        let __nt = super::__action67::<>(__sym0, __sym1, __sym2);
        __symbols.push((__start, __Symbol::Variant10(__nt), __end));
        (3, 21)
    }
    fn __reduce28<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Binary<At<Open>> = Sum, "-", At<Open> => ActionFn(68);
        assert!(__symbols.len() >= 3);
        let __sym2 = __pop_Variant9(__symbols);
        let __sym1 = __pop_Variant0(__symbols);
        let __sym0 = __pop_Variant9(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym2.2.clone();
        let __nt = super::__action68::<>(__sym0, __sym1, __sym2);
        __symbols.push((__start, __Symbol::Variant10(__nt), __end));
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
        // Binary<Operand> = Sum, "+", Operand => ActionFn(64);
        assert!(__symbols.len() >= 3);
        let __sym2 = __pop_Variant9(__symbols);
        let __sym1 = __pop_Variant0(__symbols);
        let __sym0 = __pop_Variant9(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym2.2.clone();
        let __nt = super::__action64::<>(__sym0, __sym1, __sym2);
        __symbols.push((__start, __Symbol::Variant10(__nt), __end));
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
        // Binary<Operand> = Sum, "-", Operand => ActionFn(65);
        assert!(__symbols.len() >= 3);
        let __sym2 = __pop_Variant9(__symbols);
        let __sym1 = __pop_Variant0(__symbols);
        let __sym0 = __pop_Variant9(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym2.2.clone();
        let __nt = super::__action65::<>(__sym0, __sym1, __sym2);
        __symbols.push((__start, __Symbol::Variant10(__nt), __end));
        (3, 22)
    }
    fn __reduce31<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // BinderGroup = ParameterGroup => ActionFn(14);
        let __sym0 = __pop_Variant13(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action14::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant13(__nt), __end));
        (1, 23)
    }
    fn __reduce32<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // BinderGroup = Untyped => ActionFn(15);
        let __sym0 = __pop_Variant19(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action15::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant13(__nt), __end));
        (1, 23)
    }
    fn __reduce33<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // BinderGroup+ = BinderGroup => ActionFn(72);
        let __sym0 = __pop_Variant13(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action72::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant14(__nt), __end));
        (1, 24)
    }
    fn __reduce34<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // BinderGroup+ = BinderGroup+, BinderGroup => ActionFn(73);
        assert!(__symbols.len() >= 2);
        let __sym1 = __pop_Variant13(__symbols);
        let __sym0 = __pop_Variant14(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym1.2.clone();
        let __nt = super::__action73::<>(__sym0, __sym1);
        __symbols.push((__start, __Symbol::Variant14(__nt), __end));
        (2, 24)
    }
    fn __reduce35<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Binders = BinderGroup+ => ActionFn(13);
        let __sym0 = __pop_Variant14(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action13::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant13(__nt), __end));
        (1, 25)
    }
    fn __reduce36<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Binding = "rec", OptionalParentheses<Head>, "=", Expr => ActionFn(92);
        assert!(__symbols.len() >= 4);
        let __sym3 = __pop_Variant9(__symbols);
        let __sym2 = __pop_Variant0(__symbols);
        let __sym1 = __pop_Variant18(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym3.2.clone();
        let __nt = super::__action92::<>(__sym0, __sym1, __sym2, __sym3);
        __symbols.push((__start, __Symbol::Variant15(__nt), __end));
        (4, 26)
    }
    fn __reduce37<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Binding = OptionalParentheses<Head>, "=", Expr => ActionFn(93);
        assert!(__symbols.len() >= 3);
        let __sym2 = __pop_Variant9(__symbols);
        let __sym1 = __pop_Variant0(__symbols);
        let __sym0 = __pop_Variant18(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym2.2.clone();
        let __nt = super::__action93::<>(__sym0, __sym1, __sym2);
        __symbols.push((__start, __Symbol::Variant15(__nt), __end));
        (3, 26)
    }
    fn __reduce38<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Body = "->", Expr => ActionFn(37);
        assert!(__symbols.len() >= 2);
        let __sym1 = __pop_Variant9(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym1.2.clone();
        let __nt = super::__action37::<>(__sym0, __sym1);
        __symbols.push((__start, __Symbol::Variant9(__nt), __end));
        (2, 27)
    }
    fn __reduce39<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Body = ".", Expr => ActionFn(38);
        assert!(__symbols.len() >= 2);
        let __sym1 = __pop_Variant9(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym1.2.clone();
        let __nt = super::__action38::<>(__sym0, __sym1);
        __symbols.push((__start, __Symbol::Variant9(__nt), __end));
        (2, 27)
    }
    fn __reduce40<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Declaration = "type", Name, "=", Type => ActionFn(6);
        assert!(__symbols.len() >= 4);
        let __sym3 = __pop_Variant6(__symbols);
        let __sym2 = __pop_Variant0(__symbols);
        let __sym1 = __pop_Variant20(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym3.2.clone();
        let __nt = super::__action6::<>(__sym0, __sym1, __sym2, __sym3);
        __symbols.push((__start, __Symbol::Variant16(__nt), __end));
        (4, 28)
    }
    fn __reduce41<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Declaration = "let", Binding => ActionFn(7);
        assert!(__symbols.len() >= 2);
        let __sym1 = __pop_Variant15(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym1.2.clone();
        let __nt = super::__action7::<>(__sym0, __sym1);
        __symbols.push((__start, __Symbol::Variant16(__nt), __end));
        (2, 28)
    }
    fn __reduce42<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Declaration* =  => ActionFn(88);
        let __start = __lookahead_start.cloned().or_else(|| __symbols.last().map(|s| s.2.clone())).unwrap_or_default();
        let __end = __start.clone();
        let __nt = super::__action88::<>(&__start, &__end);
        __symbols.push((__start, __Symbol::Variant17(__nt), __end));
        (0, 29)
    }
    fn __reduce43<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Declaration* = Declaration+ => ActionFn(89);
        let __sym0 = __pop_Variant17(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action89::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant17(__nt), __end));
        (1, 29)
    }
    fn __reduce44<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Declaration+ = Declaration => ActionFn(90);
        let __sym0 = __pop_Variant16(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action90::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant17(__nt), __end));
        (1, 30)
    }
    fn __reduce45<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Declaration+ = Declaration+, Declaration => ActionFn(91);
        assert!(__symbols.len() >= 2);
        let __sym1 = __pop_Variant16(__symbols);
        let __sym0 = __pop_Variant17(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym1.2.clone();
        let __nt = super::__action91::<>(__sym0, __sym1);
        __symbols.push((__start, __Symbol::Variant17(__nt), __end));
        (2, 30)
    }
    fn __reduce46<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Expr = Sum => ActionFn(27);
        let __sym0 = __pop_Variant9(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action27::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant9(__nt), __end));
        (1, 31)
    }
    fn __reduce47<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Expr = At<Open> => ActionFn(28);
        let __sym0 = __pop_Variant9(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action28::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant9(__nt), __end));
        (1, 31)
    }
    fn __reduce48<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Expr = At<Binary<At<Open>>> => ActionFn(29);
        let __sym0 = __pop_Variant9(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action29::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant9(__nt), __end));
        (1, 31)
    }
    fn __reduce49<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Expression = Expr => ActionFn(3);
        let __sym0 = __pop_Variant9(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action3::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant9(__nt), __end));
        (1, 32)
    }
    fn __reduce50<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Expression = At<Ascribed> => ActionFn(4);
        let __sym0 = __pop_Variant9(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action4::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant9(__nt), __end));
        (1, 32)
    }
    fn __reduce51<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Head = Name, ":", Type => ActionFn(119);
        assert!(__symbols.len() >= 3);
        let __sym2 = __pop_Variant6(__symbols);
        let __sym1 = __pop_Variant0(__symbols);
        let __sym0 = __pop_Variant20(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym2.2.clone();
        let __nt = super::__action119::<>(__sym0, __sym1, __sym2);
        __symbols.push((__start, __Symbol::Variant18(__nt), __end));
        (3, 33)
    }
    fn __reduce52<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Head = Name => ActionFn(120);
        let __sym0 = __pop_Variant20(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action120::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant18(__nt), __end));
        (1, 33)
    }
    fn __reduce53<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Head = Name, Parameters, ":", Type => ActionFn(121);
        assert!(__symbols.len() >= 4);
        let __sym3 = __pop_Variant6(__symbols);
        let __sym2 = __pop_Variant0(__symbols);
        let __sym1 = __pop_Variant13(__symbols);
        let __sym0 = __pop_Variant20(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym3.2.clone();
        let __nt = super::__action121::<>(__sym0, __sym1, __sym2, __sym3);
        __symbols.push((__start, __Symbol::Variant18(__nt), __end));
        (4, 33)
    }
    fn __reduce54<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Itself = "(", Name, ":", Type, ")" => ActionFn(16);
        assert!(__symbols.len() >= 5);
        let __sym4 = __pop_Variant0(__symbols);
        let __sym3 = __pop_Variant6(__symbols);
        let __sym2 = __pop_Variant0(__symbols);
        let __sym1 = __pop_Variant20(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym4.2.clone();
        let __nt = super::__action16::<>(__sym0, __sym1, __sym2, __sym3, __sym4);
        __symbols.push((__start, __Symbol::Variant19(__nt), __end));
        (5, 34)
    }
    fn __reduce55<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Itself = Untyped => ActionFn(17);
        let __sym0 = __pop_Variant19(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action17::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant19(__nt), __end));
        (1, 34)
    }
    fn __reduce56<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Name = NAME => ActionFn(52);
        let __sym0 = __pop_Variant3(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action52::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant20(__nt), __end));
        (1, 35)
    }
    fn __reduce57<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Name+ = Name => ActionFn(74);
        let __sym0 = __pop_Variant20(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action74::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant21(__nt), __end));
        (1, 36)
    }
    fn __reduce58<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Name+ = Name+, Name => ActionFn(75);
        assert!(__symbols.len() >= 2);
        let __sym1 = __pop_Variant20(__symbols);
        let __sym0 = __pop_Variant21(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym1.2.clone();
        let __nt = super::__action75::<>(__sym0, __sym1);
        __symbols.push((__start, __Symbol::Variant21(__nt), __end));
        (2, 36)
    }
    fn __reduce59<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Open = "fun", Binders, Body => ActionFn(32);
        assert!(__symbols.len() >= 3);
        let __sym2 = __pop_Variant9(__symbols);
        let __sym1 = __pop_Variant13(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym2.2.clone();
        let __nt = super::__action32::<>(__sym0, __sym1, __sym2);
        __symbols.push((__start, __Symbol::Variant10(__nt), __end));
        (3, 37)
    }
    fn __reduce60<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Open = "fun", Name, ":", Type, ".", Expr => ActionFn(33);
        assert!(__symbols.len() >= 6);
        let __sym5 = __pop_Variant9(__symbols);
        let __sym4 = __pop_Variant0(__symbols);
        let __sym3 = __pop_Variant6(__symbols);
        let __sym2 = __pop_Variant0(__symbols);
        let __sym1 = __pop_Variant20(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym5.2.clone();
        let __nt = super::__action33::<>(__sym0, __sym1, __sym2, __sym3, __sym4, __sym5);
        __symbols.push((__start, __Symbol::Variant10(__nt), __end));
        (6, 37)
    }
    fn __reduce61<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Open = "fix", Itself, Binders, Body => ActionFn(34);
        assert!(__symbols.len() >= 4);
        let __sym3 = __pop_Variant9(__symbols);
        let __sym2 = __pop_Variant13(__symbols);
        let __sym1 = __pop_Variant19(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym3.2.clone();
        let __nt = super::__action34::<>(__sym0, __sym1, __sym2, __sym3);
        __symbols.push((__start, __Symbol::Variant10(__nt), __end));
        (4, 37)
    }
    fn __reduce62<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Open = "ifz", Expr, "then", Expr, "else", Expr => ActionFn(35);
        assert!(__symbols.len() >= 6);
        let __sym5 = __pop_Variant9(__symbols);
        let __sym4 = __pop_Variant0(__symbols);
        let __sym3 = __pop_Variant9(__symbols);
        let __sym2 = __pop_Variant0(__symbols);
        let __sym1 = __pop_Variant9(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym5.2.clone();
        let __nt = super::__action35::<>(__sym0, __sym1, __sym2, __sym3, __sym4, __sym5);
        __symbols.push((__start, __Symbol::Variant10(__nt), __end));
        (6, 37)
    }
    fn __reduce63<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Open = "let", Binding, "in", Expr => ActionFn(36);
        assert!(__symbols.len() >= 4);
        let __sym3 = __pop_Variant9(__symbols);
        let __sym2 = __pop_Variant0(__symbols);
        let __sym1 = __pop_Variant15(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym3.2.clone();
        let __nt = super::__action36::<>(__sym0, __sym1, __sym2, __sym3);
        __symbols.push((__start, __Symbol::Variant10(__nt), __end));
        (4, 37)
    }
    fn __reduce64<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Operand = Application => ActionFn(39);
        let __sym0 = __pop_Variant9(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action39::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant9(__nt), __end));
        (1, 38)
    }
    fn __reduce65<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Operand = At<BarePrint> => ActionFn(40);
        let __sym0 = __pop_Variant9(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action40::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant9(__nt), __end));
        (1, 38)
    }
    fn __reduce66<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Operand = At<Apply<At<BarePrint>>> => ActionFn(41);
        let __sym0 = __pop_Variant9(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action41::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant9(__nt), __end));
        (1, 38)
    }
    fn __reduce67<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // OptionalParentheses<Head> = Head => ActionFn(83);
        let __sym0 = __pop_Variant18(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action83::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant18(__nt), __end));
        (1, 39)
    }
    fn __reduce68<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // OptionalParentheses<Head> = "(", Head, ")" => ActionFn(84);
        assert!(__symbols.len() >= 3);
        let __sym2 = __pop_Variant0(__symbols);
        let __sym1 = __pop_Variant18(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym2.2.clone();
        let __nt = super::__action84::<>(__sym0, __sym1, __sym2);
        __symbols.push((__start, __Symbol::Variant18(__nt), __end));
        (3, 39)
    }
    fn __reduce69<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // ParameterGroup = "(", Name+, ":", Type, ")" => ActionFn(12);
        assert!(__symbols.len() >= 5);
        let __sym4 = __pop_Variant0(__symbols);
        let __sym3 = __pop_Variant6(__symbols);
        let __sym2 = __pop_Variant0(__symbols);
        let __sym1 = __pop_Variant21(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym4.2.clone();
        let __nt = super::__action12::<>(__sym0, __sym1, __sym2, __sym3, __sym4);
        __symbols.push((__start, __Symbol::Variant13(__nt), __end));
        (5, 40)
    }
    fn __reduce70<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // ParameterGroup+ = ParameterGroup => ActionFn(76);
        let __sym0 = __pop_Variant13(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action76::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant14(__nt), __end));
        (1, 41)
    }
    fn __reduce71<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // ParameterGroup+ = ParameterGroup+, ParameterGroup => ActionFn(77);
        assert!(__symbols.len() >= 2);
        let __sym1 = __pop_Variant13(__symbols);
        let __sym0 = __pop_Variant14(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym1.2.clone();
        let __nt = super::__action77::<>(__sym0, __sym1);
        __symbols.push((__start, __Symbol::Variant14(__nt), __end));
        (2, 41)
    }
    fn __reduce72<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Parameters = ParameterGroup+ => ActionFn(11);
        let __sym0 = __pop_Variant14(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action11::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant13(__nt), __end));
        (1, 42)
    }
    fn __reduce73<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Print = "print", STRING => ActionFn(129);
        assert!(__symbols.len() >= 2);
        let __sym1 = __pop_Variant4(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym1.2.clone();
        let __nt = super::__action129::<>(__sym0, __sym1);
        __symbols.push((__start, __Symbol::Variant22(__nt), __end));
        (2, 43)
    }
    fn __reduce74<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Print = "print" => ActionFn(130);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action130::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant22(__nt), __end));
        (1, 43)
    }
    fn __reduce75<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Program =  => ActionFn(127);
        let __start = __lookahead_start.cloned().or_else(|| __symbols.last().map(|s| s.2.clone())).unwrap_or_default();
        let __end = __start.clone();
        let __nt = super::__action127::<>(&__start, &__end);
        __symbols.push((__start, __Symbol::Variant17(__nt), __end));
        (0, 44)
    }
    fn __reduce76<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Program = Declaration+ => ActionFn(128);
        let __sym0 = __pop_Variant17(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action128::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant17(__nt), __end));
        (1, 44)
    }
    fn __reduce77<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // STRING? = STRING => ActionFn(53);
        let __sym0 = __pop_Variant4(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action53::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant23(__nt), __end));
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
        // STRING? =  => ActionFn(54);
        let __start = __lookahead_start.cloned().or_else(|| __symbols.last().map(|s| s.2.clone())).unwrap_or_default();
        let __end = __start.clone();
        let __nt = super::__action54::<>(&__start, &__end);
        __symbols.push((__start, __Symbol::Variant23(__nt), __end));
        (0, 45)
    }
    fn __reduce79<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Simple = NUMBER => ActionFn(47);
        let __sym0 = __pop_Variant1(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action47::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant10(__nt), __end));
        (1, 46)
    }
    fn __reduce80<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Simple = LARGE_NUMBER => ActionFn(48);
        let __sym0 = __pop_Variant2(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action48::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant10(__nt), __end));
        (1, 46)
    }
    fn __reduce81<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Simple = Name => ActionFn(49);
        let __sym0 = __pop_Variant20(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action49::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant10(__nt), __end));
        (1, 46)
    }
    fn __reduce82<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Simple = Print, Atom => ActionFn(50);
        assert!(__symbols.len() >= 2);
        let __sym1 = __pop_Variant9(__symbols);
        let __sym0 = __pop_Variant22(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym1.2.clone();
        let __nt = super::__action50::<>(__sym0, __sym1);
        __symbols.push((__start, __Symbol::Variant10(__nt), __end));
        (2, 46)
    }
    fn __reduce83<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Sum = Operand => ActionFn(30);
        let __sym0 = __pop_Variant9(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action30::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant9(__nt), __end));
        (1, 47)
    }
    fn __reduce84<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Sum = At<Binary<Operand>> => ActionFn(31);
        let __sym0 = __pop_Variant9(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action31::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant9(__nt), __end));
        (1, 47)
    }
    fn __reduce85<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Type = TypeAtom => ActionFn(19);
        let __sym0 = __pop_Variant6(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action19::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant6(__nt), __end));
        (1, 48)
    }
    fn __reduce86<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Type = TypeAt<Arrow> => ActionFn(20);
        let __sym0 = __pop_Variant6(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action20::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant6(__nt), __end));
        (1, 48)
    }
    fn __reduce87<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // TypeAt<Arrow> = Arrow => ActionFn(122);
        let __sym0 = __pop_Variant11(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action122::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant6(__nt), __end));
        (1, 49)
    }
    fn __reduce88<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // TypeAt<TypeWord> = TypeWord => ActionFn(123);
        let __sym0 = __pop_Variant11(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action123::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant6(__nt), __end));
        (1, 50)
    }
    fn __reduce89<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // TypeAtom = TypeAt<TypeWord> => ActionFn(22);
        let __sym0 = __pop_Variant6(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action22::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant6(__nt), __end));
        (1, 51)
    }
    fn __reduce90<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // TypeAtom = "(", Type, ")" => ActionFn(23);
        assert!(__symbols.len() >= 3);
        let __sym2 = __pop_Variant0(__symbols);
        let __sym1 = __pop_Variant6(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym2.2.clone();
        let __nt = super::__action23::<>(__sym0, __sym1, __sym2);
        __symbols.push((__start, __Symbol::Variant6(__nt), __end));
        (3, 51)
    }
    fn __reduce91<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // TypeWord = "Nat" => ActionFn(24);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action24::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant11(__nt), __end));
        (1, 52)
    }
    fn __reduce92<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // TypeWord = "?" => ActionFn(25);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action25::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant11(__nt), __end));
        (1, 52)
    }
    fn __reduce93<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // TypeWord = Name => ActionFn(26);
        let __sym0 = __pop_Variant20(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action26::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant11(__nt), __end));
        (1, 52)
    }
    fn __reduce94<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Untyped = Name => ActionFn(124);
        let __sym0 = __pop_Variant20(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action124::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant19(__nt), __end));
        (1, 53)
    }
    fn __reduce96<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // __Program = Program => ActionFn(0);
        let __sym0 = __pop_Variant17(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action0::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant17(__nt), __end));
        (1, 55)
    }
}
#[allow(unused_imports)]
pub use self::__parse__Expression::ExpressionParser;

#[rustfmt::skip]
#[allow(explicit_outlives_requirements, non_snake_case, non_camel_case_types, unused_mut, unused_variables, unused_imports, unused_parens, clippy::needless_lifetimes, clippy::type_complexity, clippy::needless_return, clippy::too_many_arguments, clippy::match_single_binding, clippy::clone_on_copy, clippy::unit_arg)]
mod __parse__Program {

    use std::rc::Rc;
    use source::{Diagnostic, Span};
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
        Variant1(u32),
        Variant2(u64),
        Variant3(&'text str),
        Variant4(String),
        Variant5(Option<Token<'text>>),
        Variant6(TypeExpr),
        Variant7(Option<TypeExpr>),
        Variant8(usize),
        Variant9(Expr),
        Variant10(ExprKind),
        Variant11(TypeExprKind),
        Variant12(Option<Expr>),
        Variant13(Vec<Parameter>),
        Variant14(alloc::vec::Vec<Vec<Parameter>>),
        Variant15(Binding),
        Variant16(Declaration),
        Variant17(alloc::vec::Vec<Declaration>),
        Variant18(Head),
        Variant19(Parameter),
        Variant20(Name),
        Variant21(alloc::vec::Vec<Name>),
        Variant22(Rc<str>),
        Variant23(Option<String>),
    }
    const __ACTION: &[i8] = &[
        // State 0
        3, 0, 0, 4, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 1
        3, 0, 0, 4, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 2
        0, 7, 0, 0, 0, 0, 0, 0, 0, 0, 0, 6, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 47, 0,
        // State 3
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 47, 0,
        // State 4
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 9, -53, 10, -53, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 5
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 47, 0,
        // State 6
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 6, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 47, 0,
        // State 7
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 9, 0, -73, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 8
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 47, 0,
        // State 9
        0, 0, 0, 0, 63, 0, 0, 0, 0, 0, 0, 15, 0, 0, 0, 0, 0, 62, 0, 0, 0, 0, 47, 0,
        // State 10
        22, 0, 0, 0, 0, 20, 19, 21, 0, 0, 83, 18, 0, 0, 0, 0, 0, 0, 0, 0, 85, 84, 47, 0,
        // State 11
        0, 0, 0, 0, 63, 0, 0, 0, 0, 0, 0, 15, 0, 0, 0, 0, 0, 62, 0, 0, 0, 0, 47, 0,
        // State 12
        0, 0, 0, 0, 63, 0, 0, 0, 0, 0, 0, 15, 0, 0, 0, 0, 0, 62, 0, 0, 0, 0, 47, 0,
        // State 13
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 24, 0, 0, 0, 0, 0, 0, 0, 0, 47, 0,
        // State 14
        0, 0, 0, 0, 63, 0, 0, 0, 0, 0, 0, 15, 0, 0, 0, 0, 0, 62, 0, 0, 0, 0, 47, 0,
        // State 15
        -65, 0, -65, -65, 0, 0, 0, 0, -65, -65, 83, 18, -65, 0, 0, 0, 0, 0, -65, -65, 85, 84, 47, 0,
        // State 16
        -27, 0, -27, -27, 0, 0, 0, 0, -27, -27, 83, 18, -27, 0, 0, 0, 0, 0, -27, -27, 85, 84, 47, 0,
        // State 17
        22, 0, 0, 0, 0, 20, 19, 21, 0, 0, 83, 18, 0, 0, 0, 0, 0, 0, 0, 0, 85, 84, 47, 0,
        // State 18
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 29, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 47, 0,
        // State 19
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 9, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 47, 0,
        // State 20
        22, 0, 0, 0, 0, 20, 19, 21, 0, 0, 83, 18, 0, 0, 0, 0, 0, 0, 0, 0, 85, 84, 47, 0,
        // State 21
        0, 7, 0, 0, 0, 0, 0, 0, 0, 0, 0, 6, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 47, 0,
        // State 22
        22, 0, 0, 0, 0, 20, 19, 21, 0, 0, 83, 18, 0, 0, 0, 0, 0, 0, 0, 0, 85, 84, 47, 0,
        // State 23
        0, 0, 0, 0, 63, 0, 0, 0, 0, 0, 0, 15, 0, 0, 0, 0, 0, 62, 0, 0, 0, 0, 47, 0,
        // State 24
        0, 0, 0, 0, 63, 0, 0, 0, 0, 0, 0, 15, 0, 0, 0, 0, 0, 62, 0, 0, 0, 0, 47, 0,
        // State 25
        22, 0, 0, 0, 0, 20, 19, 21, 0, 0, 83, 18, 0, 0, 0, 0, 0, 0, 0, 0, 85, 84, 47, 0,
        // State 26
        22, 0, 0, 0, 0, 20, 19, 21, 0, 0, 83, 18, 0, 0, 0, 0, 0, 0, 0, 0, 85, 84, 47, 0,
        // State 27
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 9, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 47, 0,
        // State 28
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 47, 0,
        // State 29
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 9, 0, 0, 0, -36, -36, 0, 0, 0, 0, 0, 47, 0,
        // State 30
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 33, 34, 0, 0, 0, 0, 0, 0, 0,
        // State 31
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 33, 34, 0, 0, 0, 0, 0, 0, 0,
        // State 32
        22, 0, 0, 0, 0, 20, 19, 21, 0, 0, 83, 18, 0, 0, 0, 0, 0, 0, 0, 0, 85, 84, 47, 0,
        // State 33
        22, 0, 0, 0, 0, 20, 19, 21, 0, 0, 83, 18, 0, 0, 0, 0, 0, 0, 0, 0, 85, 84, 47, 0,
        // State 34
        0, 0, 0, 0, 63, 0, 0, 0, 0, 0, 0, 15, 0, 0, 0, 0, 0, 62, 0, 0, 0, 0, 47, 0,
        // State 35
        22, 0, 0, 0, 0, 20, 19, 21, 0, 0, 83, 18, 0, 0, 0, 0, 0, 0, 0, 0, 85, 84, 47, 0,
        // State 36
        22, 0, 0, 0, 0, 20, 19, 21, 0, 0, 83, 18, 0, 0, 0, 0, 0, 0, 0, 0, 85, 84, 47, 0,
        // State 37
        0, 0, 0, 0, 63, 0, 0, 0, 0, 0, 0, 15, 0, 0, 0, 0, 0, 62, 0, 0, 0, 0, 47, 0,
        // State 38
        22, 0, 0, 0, 0, 20, 19, 21, 0, 0, 83, 18, 0, 0, 0, 0, 0, 0, 0, 0, 85, 84, 47, 0,
        // State 39
        22, 0, 0, 0, 0, 20, 19, 21, 0, 0, 83, 18, 0, 0, 0, 0, 0, 0, 0, 0, 85, 84, 47, 0,
        // State 40
        -45, 0, 0, -45, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 41
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 42
        -46, 0, 0, -46, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 43
        -42, 0, 0, -42, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 44
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -68, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 45
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 11, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 46
        -57, 0, -57, -57, 0, 0, 0, 0, -57, -57, -57, -57, -57, -57, -57, -57, -57, 0, -57, -57, -57, -57, -57, 0,
        // State 47
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 12, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 48
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -71, 0, -71, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 49
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 13, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 50
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 86, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 51
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 23, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 52
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -72, 0, -72, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 53
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -58, 0, 0, 0, 0, 0, 0, 0, 0, -58, 0,
        // State 54
        -88, 0, 0, -88, 0, 0, 0, 0, 0, 0, 0, 0, -88, 0, -88, 0, -88, 0, 0, 0, 0, 0, 0, 0,
        // State 55
        -94, 0, 0, -94, 0, 0, 0, 0, 0, 0, 0, 0, -94, 0, -94, -94, -94, 0, 0, 0, 0, 0, 0, 0,
        // State 56
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -52, 0, -52, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 57
        -87, 0, 0, -87, 0, 0, 0, 0, 0, 0, 0, 0, -87, 0, -87, 0, -87, 0, 0, 0, 0, 0, 0, 0,
        // State 58
        -90, 0, 0, -90, 0, 0, 0, 0, 0, 0, 0, 0, -90, 0, -90, -90, -90, 0, 0, 0, 0, 0, 0, 0,
        // State 59
        -86, 0, 0, -86, 0, 0, 0, 0, 0, 0, 0, 0, -86, 0, -86, 25, -86, 0, 0, 0, 0, 0, 0, 0,
        // State 60
        -89, 0, 0, -89, 0, 0, 0, 0, 0, 0, 0, 0, -89, 0, -89, -89, -89, 0, 0, 0, 0, 0, 0, 0,
        // State 61
        -93, 0, 0, -93, 0, 0, 0, 0, 0, 0, 0, 0, -93, 0, -93, -93, -93, 0, 0, 0, 0, 0, 0, 0,
        // State 62
        -92, 0, 0, -92, 0, 0, 0, 0, 0, 0, 0, 0, -92, 0, -92, -92, -92, 0, 0, 0, 0, 0, 0, 0,
        // State 63
        -14, 0, -14, -14, 0, 0, 0, 0, -14, -14, 0, 0, -14, 0, 0, 0, 0, 0, -14, -14, 0, 0, 0, 0,
        // State 64
        -15, 0, -15, -15, 0, 0, 0, 0, -15, -15, -15, -15, -15, 0, 0, 0, 0, 0, -15, -15, -15, -15, -15, 0,
        // State 65
        -67, 0, -67, -67, 0, 0, 0, 0, -67, -67, 0, 0, -67, 0, 0, 0, 0, 0, -67, -67, 0, 0, 0, 0,
        // State 66
        -9, 0, -9, -9, 0, 0, 0, 0, -9, -9, -9, -9, -9, 0, 0, 0, 0, 0, -9, -9, -9, -9, -9, 0,
        // State 67
        -66, 0, -66, -66, 0, 0, 0, 0, -66, -66, 0, 0, -66, 0, 0, 0, 0, 0, -66, -66, 0, 0, 0, 0,
        // State 68
        -49, 0, -49, -49, 0, 0, 0, 0, -49, -49, 0, 0, -49, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 69
        -85, 0, -85, -85, 0, 0, 0, 0, -85, -85, 0, 0, -85, 0, 0, 0, 0, 0, -85, -85, 0, 0, 0, 0,
        // State 70
        -48, 0, -48, -48, 0, 0, 0, 0, -48, -48, 0, 0, -48, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 71
        -24, 0, -24, -24, 0, 0, 0, 0, -24, -24, -24, -24, -24, 0, 0, 0, 0, 0, -24, -24, -24, -24, -24, 0,
        // State 72
        -8, 0, -8, -8, 0, 0, 0, 0, -8, -8, -8, -8, -8, 0, 0, 0, 0, 0, -8, -8, -8, -8, -8, 0,
        // State 73
        -17, 0, -17, -17, 0, 0, 0, 0, -17, -17, 0, 0, -17, 0, 0, 0, 0, 0, -17, -17, 0, 0, 0, 0,
        // State 74
        -20, 0, -20, -20, 0, 0, 0, 0, -20, -20, 0, 0, -20, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 75
        -21, 0, -21, -21, 0, 0, 0, 0, -21, -21, 0, 0, -21, 0, 0, 0, 0, 0, -21, -21, 0, 0, 0, 0,
        // State 76
        -38, 0, -38, -38, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 77
        -82, 0, -82, -82, 0, 0, 0, 0, -82, -82, -82, -82, -82, 0, 0, 0, 0, 0, -82, -82, -82, -82, -82, 0,
        // State 78
        -22, 0, -22, -22, 0, 0, 0, 0, -22, -22, 0, 0, -22, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 79
        -84, 0, -84, -84, 0, 0, 0, 0, -84, -84, 0, 0, -84, 0, 0, 0, 0, 0, -84, -84, 0, 0, 0, 0,
        // State 80
        -23, 0, -23, -23, 0, 0, 0, 0, -23, -23, -23, -23, -23, 0, 0, 0, 0, 0, -23, -23, -23, -23, -23, 0,
        // State 81
        -47, 0, -47, -47, 0, 0, 0, 0, -47, -47, 0, 0, -47, 0, 0, 0, 0, 0, 26, 27, 0, 0, 0, 0,
        // State 82
        -75, 0, -75, -75, 0, 0, 0, 0, -75, -75, -75, -75, -75, 0, 0, 0, 0, 0, -75, -75, -75, -75, -75, 104,
        // State 83
        -81, 0, -81, -81, 0, 0, 0, 0, -81, -81, -81, -81, -81, 0, 0, 0, 0, 0, -81, -81, -81, -81, -81, 0,
        // State 84
        -80, 0, -80, -80, 0, 0, 0, 0, -80, -80, -80, -80, -80, 0, 0, 0, 0, 0, -80, -80, -80, -80, -80, 0,
        // State 85
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -69, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 86
        -41, 0, 0, -41, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 87
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -54, 0, -54, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 88
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -59, 0, 0, 0, 0, 0, 0, 0, 0, -59, 0,
        // State 89
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 108, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 90
        -10, 0, -10, -10, 0, 0, 0, 0, -10, -10, 0, 0, -10, 0, 0, 0, 0, 0, -10, -10, 0, 0, 0, 0,
        // State 91
        -11, 0, -11, -11, 0, 0, 0, 0, -11, -11, -11, -11, -11, 0, 0, 0, 0, 0, -11, -11, -11, -11, -11, 0,
        // State 92
        -26, 0, -26, -26, 0, 0, 0, 0, -26, -26, 0, 0, -26, 0, 0, 0, 0, 0, -26, -26, 0, 0, 0, 0,
        // State 93
        -83, 0, -83, -83, 0, 0, 0, 0, -83, -83, -83, -83, -83, 0, 0, 0, 0, 0, -83, -83, -83, -83, -83, 0,
        // State 94
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 113, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 95
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -95, 0, 0, 0, -95, -95, 0, 0, 0, 0, 0, -95, 0,
        // State 96
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -56, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -56, 0,
        // State 97
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -34, 0, 0, 0, -34, -34, 0, 0, 0, 0, 0, -34, 0,
        // State 98
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -95, 0, 35, 0, -95, -95, 0, 0, 0, 0, 0, -95, 0,
        // State 99
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -32, 0, 0, 0, -32, -32, 0, 0, 0, 0, 0, -32, 0,
        // State 100
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -33, 0, 0, 0, -33, -33, 0, 0, 0, 0, 0, -33, 0,
        // State 101
        0, 0, 0, 0, 0, 0, 0, 0, 36, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 102
        0, 0, 37, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 103
        -74, 0, -74, -74, 0, 0, 0, 0, -74, -74, -74, -74, -74, 0, 0, 0, 0, 0, -74, -74, -74, -74, -74, 0,
        // State 104
        -37, 0, -37, -37, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 105
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 117, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 106
        -12, 0, 0, -12, 0, 0, 0, 0, 0, 0, 0, 0, -12, 0, -12, 0, -12, 0, 0, 0, 0, 0, 0, 0,
        // State 107
        -91, 0, 0, -91, 0, 0, 0, 0, 0, 0, 0, 0, -91, 0, -91, -91, -91, 0, 0, 0, 0, 0, 0, 0,
        // State 108
        -28, 0, -28, -28, 0, 0, 0, 0, -28, -28, 0, 0, -28, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 109
        -30, 0, -30, -30, 0, 0, 0, 0, -30, -30, 0, 0, -30, 0, 0, 0, 0, 0, -30, -30, 0, 0, 0, 0,
        // State 110
        -29, 0, -29, -29, 0, 0, 0, 0, -29, -29, 0, 0, -29, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 111
        -31, 0, -31, -31, 0, 0, 0, 0, -31, -31, 0, 0, -31, 0, 0, 0, 0, 0, -31, -31, 0, 0, 0, 0,
        // State 112
        -25, 0, -25, -25, 0, 0, 0, 0, -25, -25, -25, -25, -25, 0, 0, 0, 0, 0, -25, -25, -25, -25, -25, 0,
        // State 113
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 38, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 114
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -35, 0, 0, 0, -35, -35, 0, 0, 0, 0, 0, -35, 0,
        // State 115
        -60, 0, -60, -60, 0, 0, 0, 0, -60, -60, 0, 0, -60, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 116
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -70, 0, -70, 0, -70, -70, 0, 0, 0, 0, 0, -70, 0,
        // State 117
        -62, 0, -62, -62, 0, 0, 0, 0, -62, -62, 0, 0, -62, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 118
        -39, 0, -39, -39, 0, 0, 0, 0, -39, -39, 0, 0, -39, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 119
        -40, 0, -40, -40, 0, 0, 0, 0, -40, -40, 0, 0, -40, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 120
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 39, 0, 0, 0, 0, 0, 0, 0,
        // State 121
        0, 0, 0, 0, 0, 0, 0, 0, 0, 40, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 122
        -64, 0, -64, -64, 0, 0, 0, 0, -64, -64, 0, 0, -64, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 123
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 125, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 124
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -55, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -55, 0,
        // State 125
        -61, 0, -61, -61, 0, 0, 0, 0, -61, -61, 0, 0, -61, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 126
        -63, 0, -63, -63, 0, 0, 0, 0, -63, -63, 0, 0, -63, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    ];
    fn __action(state: i8, integer: usize) -> i8 {
        __ACTION[(state as usize) * 24 + integer]
    }
    const __EOF_ACTION: &[i8] = &[
        // State 0
        -76,
        // State 1
        -77,
        // State 2
        0,
        // State 3
        0,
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
        -65,
        // State 16
        -27,
        // State 17
        0,
        // State 18
        0,
        // State 19
        0,
        // State 20
        0,
        // State 21
        0,
        // State 22
        0,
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
        0,
        // State 38
        0,
        // State 39
        0,
        // State 40
        -45,
        // State 41
        -97,
        // State 42
        -46,
        // State 43
        -42,
        // State 44
        0,
        // State 45
        0,
        // State 46
        -57,
        // State 47
        0,
        // State 48
        0,
        // State 49
        0,
        // State 50
        0,
        // State 51
        0,
        // State 52
        0,
        // State 53
        0,
        // State 54
        -88,
        // State 55
        -94,
        // State 56
        0,
        // State 57
        -87,
        // State 58
        -90,
        // State 59
        -86,
        // State 60
        -89,
        // State 61
        -93,
        // State 62
        -92,
        // State 63
        -14,
        // State 64
        -15,
        // State 65
        -67,
        // State 66
        -9,
        // State 67
        -66,
        // State 68
        -49,
        // State 69
        -85,
        // State 70
        -48,
        // State 71
        -24,
        // State 72
        -8,
        // State 73
        -17,
        // State 74
        -20,
        // State 75
        -21,
        // State 76
        -38,
        // State 77
        -82,
        // State 78
        -22,
        // State 79
        -84,
        // State 80
        -23,
        // State 81
        -47,
        // State 82
        -75,
        // State 83
        -81,
        // State 84
        -80,
        // State 85
        0,
        // State 86
        -41,
        // State 87
        0,
        // State 88
        0,
        // State 89
        0,
        // State 90
        -10,
        // State 91
        -11,
        // State 92
        -26,
        // State 93
        -83,
        // State 94
        0,
        // State 95
        0,
        // State 96
        0,
        // State 97
        0,
        // State 98
        0,
        // State 99
        0,
        // State 100
        0,
        // State 101
        0,
        // State 102
        0,
        // State 103
        -74,
        // State 104
        -37,
        // State 105
        0,
        // State 106
        -12,
        // State 107
        -91,
        // State 108
        -28,
        // State 109
        -30,
        // State 110
        -29,
        // State 111
        -31,
        // State 112
        -25,
        // State 113
        0,
        // State 114
        0,
        // State 115
        -60,
        // State 116
        0,
        // State 117
        -62,
        // State 118
        -39,
        // State 119
        -40,
        // State 120
        0,
        // State 121
        0,
        // State 122
        -64,
        // State 123
        0,
        // State 124
        0,
        // State 125
        -61,
        // State 126
        -63,
    ];
    fn __goto(state: i8, nt: usize) -> i8 {
        match nt {
            5 => 15,
            6 => 63,
            7 => 64,
            8 => 54,
            10 => 65,
            11 => 66,
            13 => match state {
                15 => 90,
                16 => 92,
                _ => 67,
            },
            15 => 68,
            16 => 69,
            17 => match state {
                25 => 108,
                26 => 110,
                _ => 70,
            },
            18 => 71,
            19 => match state {
                15 => 91,
                16 => 93,
                _ => 72,
            },
            20 => 73,
            21 => 74,
            22 => 75,
            23 => match state {
                29 => 114,
                _ => 97,
            },
            24 => 29,
            25 => match state {
                27 => 31,
                _ => 30,
            },
            26 => match state {
                21 => 102,
                _ => 43,
            },
            27 => match state {
                31 => 117,
                _ => 115,
            },
            28 => match state {
                1 => 42,
                _ => 40,
            },
            30 => 1,
            31 => match state {
                17 => 94,
                20 => 101,
                22 => 104,
                32 => 118,
                33 => 119,
                35 => 121,
                36 => 122,
                38 => 125,
                39 => 126,
                _ => 76,
            },
            33 => match state {
                5 => 50,
                _ => 44,
            },
            34 => 27,
            35 => match state {
                2 | 5..=6 | 21 => 4,
                3 => 47,
                8 => 53,
                9 | 11..=12 | 14 | 23..=24 | 34 | 37 => 55,
                13 => 88,
                18 | 27 | 29 => 95,
                19 => 98,
                28 => 113,
                _ => 77,
            },
            36 => 13,
            37 => 78,
            38 => match state {
                25 => 109,
                26 => 111,
                _ => 79,
            },
            39 => match state {
                6 => 51,
                _ => 45,
            },
            40 => match state {
                4 => 48,
                7 => 52,
                _ => 99,
            },
            41 => 7,
            42 => 49,
            43 => 16,
            44 => 41,
            46 => 80,
            47 => 81,
            48 => match state {
                11 => 86,
                12 => 87,
                14 => 89,
                23 => 105,
                24 => 106,
                34 => 120,
                37 => 123,
                _ => 56,
            },
            49 => 57,
            50 => 58,
            51 => 59,
            52 => 60,
            53 => match state {
                18 => 96,
                _ => 100,
            },
            _ => 0,
        }
    }
    #[allow(clippy::needless_raw_string_hashes)]
    const __TERMINAL: &[&str] = &[
        r###""let""###,
        r###""rec""###,
        r###""in""###,
        r###""type""###,
        r###""Nat""###,
        r###""fun""###,
        r###""fix""###,
        r###""ifz""###,
        r###""then""###,
        r###""else""###,
        r###""print""###,
        r###""(""###,
        r###"")""###,
        r###"":""###,
        r###""=""###,
        r###""->""###,
        r###"".""###,
        r###""?""###,
        r###""+""###,
        r###""-""###,
        r###"NUMBER"###,
        r###"LARGE_NUMBER"###,
        r###"NAME"###,
        r###"STRING"###,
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
        type Success = alloc::vec::Vec<Declaration>;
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
            __action(state, 24 - 1)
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
            Token::Let if true => Some(0),
            Token::Rec if true => Some(1),
            Token::In if true => Some(2),
            Token::Type if true => Some(3),
            Token::Nat if true => Some(4),
            Token::Fun if true => Some(5),
            Token::Fix if true => Some(6),
            Token::Ifz if true => Some(7),
            Token::Then if true => Some(8),
            Token::Else if true => Some(9),
            Token::Print if true => Some(10),
            Token::Open if true => Some(11),
            Token::Close if true => Some(12),
            Token::Colon if true => Some(13),
            Token::Equals if true => Some(14),
            Token::Arrow if true => Some(15),
            Token::Dot if true => Some(16),
            Token::Question if true => Some(17),
            Token::Plus if true => Some(18),
            Token::Minus if true => Some(19),
            Token::Number(_) if true => Some(20),
            Token::LargeNumber(_) if true => Some(21),
            Token::Name(_) if true => Some(22),
            Token::String(_) if true => Some(23),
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
            0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 12 | 13 | 14 | 15 | 16 | 17 | 18 | 19 => __Symbol::Variant0(__token),
            20 => match __token {
                Token::Number(__tok0) if true => __Symbol::Variant1(__tok0),
                _ => unreachable!(),
            },
            21 => match __token {
                Token::LargeNumber(__tok0) if true => __Symbol::Variant2(__tok0),
                _ => unreachable!(),
            },
            22 => match __token {
                Token::Name(__tok0) if true => __Symbol::Variant3(__tok0),
                _ => unreachable!(),
            },
            23 => match __token {
                Token::String(__tok0) if true => __Symbol::Variant4(__tok0),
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
                    states_to_pop: 2,
                    nonterminal_produced: 1,
                }
            }
            3 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 2,
                    nonterminal_produced: 2,
                }
            }
            4 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 0,
                    nonterminal_produced: 2,
                }
            }
            5 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 0,
                    nonterminal_produced: 3,
                }
            }
            6 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 0,
                    nonterminal_produced: 4,
                }
            }
            7 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 5,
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
                    states_to_pop: 2,
                    nonterminal_produced: 6,
                }
            }
            10 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 2,
                    nonterminal_produced: 7,
                }
            }
            11 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 3,
                    nonterminal_produced: 8,
                }
            }
            12 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 3,
                    nonterminal_produced: 9,
                }
            }
            13 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 10,
                }
            }
            14 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 11,
                }
            }
            15 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 12,
                }
            }
            16 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 13,
                }
            }
            17 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 14,
                }
            }
            18 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 0,
                    nonterminal_produced: 14,
                }
            }
            19 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 15,
                }
            }
            20 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 16,
                }
            }
            21 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 17,
                }
            }
            22 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 18,
                }
            }
            23 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 19,
                }
            }
            24 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 3,
                    nonterminal_produced: 19,
                }
            }
            25 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 2,
                    nonterminal_produced: 20,
                }
            }
            26 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 20,
                }
            }
            27 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 3,
                    nonterminal_produced: 21,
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
                    nonterminal_produced: 22,
                }
            }
            31 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 23,
                }
            }
            32 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 23,
                }
            }
            33 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 24,
                }
            }
            34 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 2,
                    nonterminal_produced: 24,
                }
            }
            35 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 25,
                }
            }
            36 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 4,
                    nonterminal_produced: 26,
                }
            }
            37 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 3,
                    nonterminal_produced: 26,
                }
            }
            38 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 2,
                    nonterminal_produced: 27,
                }
            }
            39 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 2,
                    nonterminal_produced: 27,
                }
            }
            40 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 4,
                    nonterminal_produced: 28,
                }
            }
            41 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 2,
                    nonterminal_produced: 28,
                }
            }
            42 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 0,
                    nonterminal_produced: 29,
                }
            }
            43 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 29,
                }
            }
            44 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 30,
                }
            }
            45 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 2,
                    nonterminal_produced: 30,
                }
            }
            46 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 31,
                }
            }
            47 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 31,
                }
            }
            48 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 31,
                }
            }
            49 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 32,
                }
            }
            50 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 32,
                }
            }
            51 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 3,
                    nonterminal_produced: 33,
                }
            }
            52 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 33,
                }
            }
            53 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 4,
                    nonterminal_produced: 33,
                }
            }
            54 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 5,
                    nonterminal_produced: 34,
                }
            }
            55 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 34,
                }
            }
            56 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 35,
                }
            }
            57 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 36,
                }
            }
            58 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 2,
                    nonterminal_produced: 36,
                }
            }
            59 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 3,
                    nonterminal_produced: 37,
                }
            }
            60 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 6,
                    nonterminal_produced: 37,
                }
            }
            61 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 4,
                    nonterminal_produced: 37,
                }
            }
            62 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 6,
                    nonterminal_produced: 37,
                }
            }
            63 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 4,
                    nonterminal_produced: 37,
                }
            }
            64 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 38,
                }
            }
            65 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 38,
                }
            }
            66 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 38,
                }
            }
            67 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 39,
                }
            }
            68 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 3,
                    nonterminal_produced: 39,
                }
            }
            69 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 5,
                    nonterminal_produced: 40,
                }
            }
            70 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 41,
                }
            }
            71 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 2,
                    nonterminal_produced: 41,
                }
            }
            72 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 42,
                }
            }
            73 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 2,
                    nonterminal_produced: 43,
                }
            }
            74 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 43,
                }
            }
            75 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 0,
                    nonterminal_produced: 44,
                }
            }
            76 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 44,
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
                    states_to_pop: 0,
                    nonterminal_produced: 45,
                }
            }
            79 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 46,
                }
            }
            80 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 46,
                }
            }
            81 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 46,
                }
            }
            82 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 2,
                    nonterminal_produced: 46,
                }
            }
            83 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 47,
                }
            }
            84 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 47,
                }
            }
            85 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 48,
                }
            }
            86 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 48,
                }
            }
            87 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 49,
                }
            }
            88 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 50,
                }
            }
            89 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 51,
                }
            }
            90 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 3,
                    nonterminal_produced: 51,
                }
            }
            91 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 52,
                }
            }
            92 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 52,
                }
            }
            93 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 52,
                }
            }
            94 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 53,
                }
            }
            95 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 54,
                }
            }
            96 => __state_machine::SimulatedReduce::Accept,
            _ => panic!("invalid reduction index {__reduce_index}")
        }
    }
    pub struct ProgramParser {
        _priv: (),
    }

    impl Default for ProgramParser { fn default() -> Self { Self::new() } }
    impl ProgramParser {
        pub fn new() -> ProgramParser {
            ProgramParser {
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
        ) -> Result<alloc::vec::Vec<Declaration>, __lalrpop_util::ParseError<usize, Token<'text>, Diagnostic>>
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
    ) -> Option<Result<alloc::vec::Vec<Declaration>,__lalrpop_util::ParseError<usize, Token<'text>, Diagnostic>>>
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
                __reduce79(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            80 => {
                __reduce80(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            81 => {
                __reduce81(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            82 => {
                __reduce82(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            83 => {
                __reduce83(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            84 => {
                __reduce84(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            85 => {
                __reduce85(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            86 => {
                __reduce86(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            87 => {
                __reduce87(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            88 => {
                __reduce88(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            89 => {
                __reduce89(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            90 => {
                __reduce90(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            91 => {
                __reduce91(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            92 => {
                __reduce92(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            93 => {
                __reduce93(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            94 => {
                __reduce94(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            95 => {
                __reduce95(__lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            96 => {
                // __Program = Program => ActionFn(0);
                let __sym0 = __pop_Variant17(__symbols);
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
    fn __pop_Variant15<
      'text,
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>
    ) -> (usize, Binding, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant15(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __pop_Variant16<
      'text,
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>
    ) -> (usize, Declaration, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant16(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __pop_Variant9<
      'text,
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>
    ) -> (usize, Expr, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant9(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __pop_Variant10<
      'text,
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>
    ) -> (usize, ExprKind, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant10(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __pop_Variant18<
      'text,
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>
    ) -> (usize, Head, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant18(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __pop_Variant20<
      'text,
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>
    ) -> (usize, Name, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant20(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __pop_Variant12<
      'text,
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>
    ) -> (usize, Option<Expr>, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant12(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __pop_Variant23<
      'text,
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>
    ) -> (usize, Option<String>, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant23(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __pop_Variant5<
      'text,
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>
    ) -> (usize, Option<Token<'text>>, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant5(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __pop_Variant7<
      'text,
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>
    ) -> (usize, Option<TypeExpr>, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant7(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __pop_Variant19<
      'text,
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>
    ) -> (usize, Parameter, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant19(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __pop_Variant22<
      'text,
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>
    ) -> (usize, Rc<str>, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant22(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __pop_Variant4<
      'text,
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>
    ) -> (usize, String, usize)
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
    fn __pop_Variant6<
      'text,
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>
    ) -> (usize, TypeExpr, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant6(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __pop_Variant11<
      'text,
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>
    ) -> (usize, TypeExprKind, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant11(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __pop_Variant13<
      'text,
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>
    ) -> (usize, Vec<Parameter>, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant13(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __pop_Variant17<
      'text,
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>
    ) -> (usize, alloc::vec::Vec<Declaration>, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant17(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __pop_Variant21<
      'text,
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>
    ) -> (usize, alloc::vec::Vec<Name>, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant21(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __pop_Variant14<
      'text,
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>
    ) -> (usize, alloc::vec::Vec<Vec<Parameter>>, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant14(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __pop_Variant1<
      'text,
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>
    ) -> (usize, u32, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant1(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __pop_Variant2<
      'text,
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>
    ) -> (usize, u64, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant2(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __pop_Variant8<
      'text,
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>
    ) -> (usize, usize, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant8(__v), __r)) => (__l, __v, __r),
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
        // "rec"? = "rec" => ActionFn(85);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action85::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant5(__nt), __end));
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
        // "rec"? =  => ActionFn(86);
        let __start = __lookahead_start.cloned().or_else(|| __symbols.last().map(|s| s.2.clone())).unwrap_or_default();
        let __end = __start.clone();
        let __nt = super::__action86::<>(&__start, &__end);
        __symbols.push((__start, __Symbol::Variant5(__nt), __end));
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
        // (":" <Type>) = ":", Type => ActionFn(80);
        assert!(__symbols.len() >= 2);
        let __sym1 = __pop_Variant6(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym1.2.clone();
        let __nt = super::__action80::<>(__sym0, __sym1);
        __symbols.push((__start, __Symbol::Variant6(__nt), __end));
        (2, 1)
    }
    fn __reduce3<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // (":" <Type>)? = ":", Type => ActionFn(94);
        assert!(__symbols.len() >= 2);
        let __sym1 = __pop_Variant6(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym1.2.clone();
        let __nt = super::__action94::<>(__sym0, __sym1);
        __symbols.push((__start, __Symbol::Variant7(__nt), __end));
        (2, 2)
    }
    fn __reduce4<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // (":" <Type>)? =  => ActionFn(79);
        let __start = __lookahead_start.cloned().or_else(|| __symbols.last().map(|s| s.2.clone())).unwrap_or_default();
        let __end = __start.clone();
        let __nt = super::__action79::<>(&__start, &__end);
        __symbols.push((__start, __Symbol::Variant7(__nt), __end));
        (0, 2)
    }
    fn __reduce5<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // @L =  => ActionFn(82);
        let __start = __lookahead_start.cloned().or_else(|| __symbols.last().map(|s| s.2.clone())).unwrap_or_default();
        let __end = __start.clone();
        let __nt = super::__action82::<>(&__start, &__end);
        __symbols.push((__start, __Symbol::Variant8(__nt), __end));
        (0, 3)
    }
    fn __reduce6<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // @R =  => ActionFn(81);
        let __start = __lookahead_start.cloned().or_else(|| __symbols.last().map(|s| s.2.clone())).unwrap_or_default();
        let __end = __start.clone();
        let __nt = super::__action81::<>(&__start, &__end);
        __symbols.push((__start, __Symbol::Variant8(__nt), __end));
        (0, 4)
    }
    fn __reduce7<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Application = Atom => ActionFn(42);
        let __sym0 = __pop_Variant9(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action42::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant9(__nt), __end));
        (1, 5)
    }
    fn __reduce8<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Application = At<Apply<Atom>> => ActionFn(43);
        let __sym0 = __pop_Variant9(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action43::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant9(__nt), __end));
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
        // Apply<At<BarePrint>> = Application, At<BarePrint> => ActionFn(61);
        assert!(__symbols.len() >= 2);
        let __sym1 = __pop_Variant9(__symbols);
        let __sym0 = __pop_Variant9(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym1.2.clone();
        let __nt = super::__action61::<>(__sym0, __sym1);
        __symbols.push((__start, __Symbol::Variant10(__nt), __end));
        (2, 6)
    }
    fn __reduce10<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Apply<Atom> = Application, Atom => ActionFn(59);
        assert!(__symbols.len() >= 2);
        let __sym1 = __pop_Variant9(__symbols);
        let __sym0 = __pop_Variant9(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym1.2.clone();
        let __nt = super::__action59::<>(__sym0, __sym1);
        __symbols.push((__start, __Symbol::Variant10(__nt), __end));
        (2, 7)
    }
    fn __reduce11<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Arrow = TypeAtom, "->", Type => ActionFn(21);
        assert!(__symbols.len() >= 3);
        let __sym2 = __pop_Variant6(__symbols);
        let __sym1 = __pop_Variant0(__symbols);
        let __sym0 = __pop_Variant6(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym2.2.clone();
        let __nt = super::__action21::<>(__sym0, __sym1, __sym2);
        __symbols.push((__start, __Symbol::Variant11(__nt), __end));
        (3, 8)
    }
    fn __reduce12<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Ascribed = Expr, ":", Type => ActionFn(5);
        assert!(__symbols.len() >= 3);
        let __sym2 = __pop_Variant6(__symbols);
        let __sym1 = __pop_Variant0(__symbols);
        let __sym0 = __pop_Variant9(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym2.2.clone();
        let __nt = super::__action5::<>(__sym0, __sym1, __sym2);
        __symbols.push((__start, __Symbol::Variant10(__nt), __end));
        (3, 9)
    }
    fn __reduce13<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // At<Apply<At<BarePrint>>> = Apply<At<BarePrint>> => ActionFn(111);
        let __sym0 = __pop_Variant10(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action111::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant9(__nt), __end));
        (1, 10)
    }
    fn __reduce14<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // At<Apply<Atom>> = Apply<Atom> => ActionFn(112);
        let __sym0 = __pop_Variant10(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action112::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant9(__nt), __end));
        (1, 11)
    }
    fn __reduce15<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // At<Ascribed> = Ascribed => ActionFn(113);
        let __sym0 = __pop_Variant10(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action113::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant9(__nt), __end));
        (1, 12)
    }
    fn __reduce16<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // At<BarePrint> = BarePrint => ActionFn(114);
        let __sym0 = __pop_Variant10(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action114::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant9(__nt), __end));
        (1, 13)
    }
    fn __reduce17<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // At<BarePrint>? = At<BarePrint> => ActionFn(56);
        let __sym0 = __pop_Variant9(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action56::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant12(__nt), __end));
        (1, 14)
    }
    fn __reduce18<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // At<BarePrint>? =  => ActionFn(57);
        let __start = __lookahead_start.cloned().or_else(|| __symbols.last().map(|s| s.2.clone())).unwrap_or_default();
        let __end = __start.clone();
        let __nt = super::__action57::<>(&__start, &__end);
        __symbols.push((__start, __Symbol::Variant12(__nt), __end));
        (0, 14)
    }
    fn __reduce19<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // At<Binary<At<Open>>> = Binary<At<Open>> => ActionFn(115);
        let __sym0 = __pop_Variant10(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action115::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant9(__nt), __end));
        (1, 15)
    }
    fn __reduce20<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // At<Binary<Operand>> = Binary<Operand> => ActionFn(116);
        let __sym0 = __pop_Variant10(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action116::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant9(__nt), __end));
        (1, 16)
    }
    fn __reduce21<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // At<Open> = Open => ActionFn(117);
        let __sym0 = __pop_Variant10(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action117::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant9(__nt), __end));
        (1, 17)
    }
    fn __reduce22<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // At<Simple> = Simple => ActionFn(118);
        let __sym0 = __pop_Variant10(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action118::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant9(__nt), __end));
        (1, 18)
    }
    fn __reduce23<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Atom = At<Simple> => ActionFn(45);
        let __sym0 = __pop_Variant9(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action45::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant9(__nt), __end));
        (1, 19)
    }
    fn __reduce24<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Atom = "(", Expr, ")" => ActionFn(46);
        assert!(__symbols.len() >= 3);
        let __sym2 = __pop_Variant0(__symbols);
        let __sym1 = __pop_Variant9(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym2.2.clone();
        let __nt = super::__action46::<>(__sym0, __sym1, __sym2);
        __symbols.push((__start, __Symbol::Variant9(__nt), __end));
        (3, 19)
    }
    fn __reduce25<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // BarePrint = Print, At<BarePrint> => ActionFn(125);
        assert!(__symbols.len() >= 2);
        let __sym1 = __pop_Variant9(__symbols);
        let __sym0 = __pop_Variant22(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym1.2.clone();
        let __nt = super::__action125::<>(__sym0, __sym1);
        __symbols.push((__start, __Symbol::Variant10(__nt), __end));
        (2, 20)
    }
    fn __reduce26<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // BarePrint = Print => ActionFn(126);
        let __sym0 = __pop_Variant22(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action126::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant10(__nt), __end));
        (1, 20)
    }
    fn __reduce27<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Binary<At<Open>> = Sum, "+", At<Open> => ActionFn(67);
        assert!(__symbols.len() >= 3);
        let __sym2 = __pop_Variant9(__symbols);
        let __sym1 = __pop_Variant0(__symbols);
        let __sym0 = __pop_Variant9(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym2.2.clone();
        let __nt = super::__action67::<>(__sym0, __sym1, __sym2);
        __symbols.push((__start, __Symbol::Variant10(__nt), __end));
        (3, 21)
    }
    fn __reduce28<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Binary<At<Open>> = Sum, "-", At<Open> => ActionFn(68);
        assert!(__symbols.len() >= 3);
        let __sym2 = __pop_Variant9(__symbols);
        let __sym1 = __pop_Variant0(__symbols);
        let __sym0 = __pop_Variant9(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym2.2.clone();
        let __nt = super::__action68::<>(__sym0, __sym1, __sym2);
        __symbols.push((__start, __Symbol::Variant10(__nt), __end));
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
        // Binary<Operand> = Sum, "+", Operand => ActionFn(64);
        assert!(__symbols.len() >= 3);
        let __sym2 = __pop_Variant9(__symbols);
        let __sym1 = __pop_Variant0(__symbols);
        let __sym0 = __pop_Variant9(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym2.2.clone();
        let __nt = super::__action64::<>(__sym0, __sym1, __sym2);
        __symbols.push((__start, __Symbol::Variant10(__nt), __end));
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
        // Binary<Operand> = Sum, "-", Operand => ActionFn(65);
        assert!(__symbols.len() >= 3);
        let __sym2 = __pop_Variant9(__symbols);
        let __sym1 = __pop_Variant0(__symbols);
        let __sym0 = __pop_Variant9(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym2.2.clone();
        let __nt = super::__action65::<>(__sym0, __sym1, __sym2);
        __symbols.push((__start, __Symbol::Variant10(__nt), __end));
        (3, 22)
    }
    fn __reduce31<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // BinderGroup = ParameterGroup => ActionFn(14);
        let __sym0 = __pop_Variant13(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action14::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant13(__nt), __end));
        (1, 23)
    }
    fn __reduce32<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // BinderGroup = Untyped => ActionFn(15);
        let __sym0 = __pop_Variant19(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action15::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant13(__nt), __end));
        (1, 23)
    }
    fn __reduce33<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // BinderGroup+ = BinderGroup => ActionFn(72);
        let __sym0 = __pop_Variant13(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action72::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant14(__nt), __end));
        (1, 24)
    }
    fn __reduce34<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // BinderGroup+ = BinderGroup+, BinderGroup => ActionFn(73);
        assert!(__symbols.len() >= 2);
        let __sym1 = __pop_Variant13(__symbols);
        let __sym0 = __pop_Variant14(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym1.2.clone();
        let __nt = super::__action73::<>(__sym0, __sym1);
        __symbols.push((__start, __Symbol::Variant14(__nt), __end));
        (2, 24)
    }
    fn __reduce35<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Binders = BinderGroup+ => ActionFn(13);
        let __sym0 = __pop_Variant14(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action13::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant13(__nt), __end));
        (1, 25)
    }
    fn __reduce36<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Binding = "rec", OptionalParentheses<Head>, "=", Expr => ActionFn(92);
        assert!(__symbols.len() >= 4);
        let __sym3 = __pop_Variant9(__symbols);
        let __sym2 = __pop_Variant0(__symbols);
        let __sym1 = __pop_Variant18(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym3.2.clone();
        let __nt = super::__action92::<>(__sym0, __sym1, __sym2, __sym3);
        __symbols.push((__start, __Symbol::Variant15(__nt), __end));
        (4, 26)
    }
    fn __reduce37<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Binding = OptionalParentheses<Head>, "=", Expr => ActionFn(93);
        assert!(__symbols.len() >= 3);
        let __sym2 = __pop_Variant9(__symbols);
        let __sym1 = __pop_Variant0(__symbols);
        let __sym0 = __pop_Variant18(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym2.2.clone();
        let __nt = super::__action93::<>(__sym0, __sym1, __sym2);
        __symbols.push((__start, __Symbol::Variant15(__nt), __end));
        (3, 26)
    }
    fn __reduce38<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Body = "->", Expr => ActionFn(37);
        assert!(__symbols.len() >= 2);
        let __sym1 = __pop_Variant9(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym1.2.clone();
        let __nt = super::__action37::<>(__sym0, __sym1);
        __symbols.push((__start, __Symbol::Variant9(__nt), __end));
        (2, 27)
    }
    fn __reduce39<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Body = ".", Expr => ActionFn(38);
        assert!(__symbols.len() >= 2);
        let __sym1 = __pop_Variant9(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym1.2.clone();
        let __nt = super::__action38::<>(__sym0, __sym1);
        __symbols.push((__start, __Symbol::Variant9(__nt), __end));
        (2, 27)
    }
    fn __reduce40<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Declaration = "type", Name, "=", Type => ActionFn(6);
        assert!(__symbols.len() >= 4);
        let __sym3 = __pop_Variant6(__symbols);
        let __sym2 = __pop_Variant0(__symbols);
        let __sym1 = __pop_Variant20(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym3.2.clone();
        let __nt = super::__action6::<>(__sym0, __sym1, __sym2, __sym3);
        __symbols.push((__start, __Symbol::Variant16(__nt), __end));
        (4, 28)
    }
    fn __reduce41<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Declaration = "let", Binding => ActionFn(7);
        assert!(__symbols.len() >= 2);
        let __sym1 = __pop_Variant15(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym1.2.clone();
        let __nt = super::__action7::<>(__sym0, __sym1);
        __symbols.push((__start, __Symbol::Variant16(__nt), __end));
        (2, 28)
    }
    fn __reduce42<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Declaration* =  => ActionFn(88);
        let __start = __lookahead_start.cloned().or_else(|| __symbols.last().map(|s| s.2.clone())).unwrap_or_default();
        let __end = __start.clone();
        let __nt = super::__action88::<>(&__start, &__end);
        __symbols.push((__start, __Symbol::Variant17(__nt), __end));
        (0, 29)
    }
    fn __reduce43<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Declaration* = Declaration+ => ActionFn(89);
        let __sym0 = __pop_Variant17(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action89::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant17(__nt), __end));
        (1, 29)
    }
    fn __reduce44<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Declaration+ = Declaration => ActionFn(90);
        let __sym0 = __pop_Variant16(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action90::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant17(__nt), __end));
        (1, 30)
    }
    fn __reduce45<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Declaration+ = Declaration+, Declaration => ActionFn(91);
        assert!(__symbols.len() >= 2);
        let __sym1 = __pop_Variant16(__symbols);
        let __sym0 = __pop_Variant17(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym1.2.clone();
        let __nt = super::__action91::<>(__sym0, __sym1);
        __symbols.push((__start, __Symbol::Variant17(__nt), __end));
        (2, 30)
    }
    fn __reduce46<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Expr = Sum => ActionFn(27);
        let __sym0 = __pop_Variant9(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action27::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant9(__nt), __end));
        (1, 31)
    }
    fn __reduce47<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Expr = At<Open> => ActionFn(28);
        let __sym0 = __pop_Variant9(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action28::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant9(__nt), __end));
        (1, 31)
    }
    fn __reduce48<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Expr = At<Binary<At<Open>>> => ActionFn(29);
        let __sym0 = __pop_Variant9(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action29::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant9(__nt), __end));
        (1, 31)
    }
    fn __reduce49<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Expression = Expr => ActionFn(3);
        let __sym0 = __pop_Variant9(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action3::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant9(__nt), __end));
        (1, 32)
    }
    fn __reduce50<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Expression = At<Ascribed> => ActionFn(4);
        let __sym0 = __pop_Variant9(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action4::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant9(__nt), __end));
        (1, 32)
    }
    fn __reduce51<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Head = Name, ":", Type => ActionFn(119);
        assert!(__symbols.len() >= 3);
        let __sym2 = __pop_Variant6(__symbols);
        let __sym1 = __pop_Variant0(__symbols);
        let __sym0 = __pop_Variant20(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym2.2.clone();
        let __nt = super::__action119::<>(__sym0, __sym1, __sym2);
        __symbols.push((__start, __Symbol::Variant18(__nt), __end));
        (3, 33)
    }
    fn __reduce52<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Head = Name => ActionFn(120);
        let __sym0 = __pop_Variant20(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action120::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant18(__nt), __end));
        (1, 33)
    }
    fn __reduce53<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Head = Name, Parameters, ":", Type => ActionFn(121);
        assert!(__symbols.len() >= 4);
        let __sym3 = __pop_Variant6(__symbols);
        let __sym2 = __pop_Variant0(__symbols);
        let __sym1 = __pop_Variant13(__symbols);
        let __sym0 = __pop_Variant20(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym3.2.clone();
        let __nt = super::__action121::<>(__sym0, __sym1, __sym2, __sym3);
        __symbols.push((__start, __Symbol::Variant18(__nt), __end));
        (4, 33)
    }
    fn __reduce54<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Itself = "(", Name, ":", Type, ")" => ActionFn(16);
        assert!(__symbols.len() >= 5);
        let __sym4 = __pop_Variant0(__symbols);
        let __sym3 = __pop_Variant6(__symbols);
        let __sym2 = __pop_Variant0(__symbols);
        let __sym1 = __pop_Variant20(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym4.2.clone();
        let __nt = super::__action16::<>(__sym0, __sym1, __sym2, __sym3, __sym4);
        __symbols.push((__start, __Symbol::Variant19(__nt), __end));
        (5, 34)
    }
    fn __reduce55<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Itself = Untyped => ActionFn(17);
        let __sym0 = __pop_Variant19(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action17::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant19(__nt), __end));
        (1, 34)
    }
    fn __reduce56<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Name = NAME => ActionFn(52);
        let __sym0 = __pop_Variant3(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action52::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant20(__nt), __end));
        (1, 35)
    }
    fn __reduce57<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Name+ = Name => ActionFn(74);
        let __sym0 = __pop_Variant20(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action74::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant21(__nt), __end));
        (1, 36)
    }
    fn __reduce58<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Name+ = Name+, Name => ActionFn(75);
        assert!(__symbols.len() >= 2);
        let __sym1 = __pop_Variant20(__symbols);
        let __sym0 = __pop_Variant21(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym1.2.clone();
        let __nt = super::__action75::<>(__sym0, __sym1);
        __symbols.push((__start, __Symbol::Variant21(__nt), __end));
        (2, 36)
    }
    fn __reduce59<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Open = "fun", Binders, Body => ActionFn(32);
        assert!(__symbols.len() >= 3);
        let __sym2 = __pop_Variant9(__symbols);
        let __sym1 = __pop_Variant13(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym2.2.clone();
        let __nt = super::__action32::<>(__sym0, __sym1, __sym2);
        __symbols.push((__start, __Symbol::Variant10(__nt), __end));
        (3, 37)
    }
    fn __reduce60<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Open = "fun", Name, ":", Type, ".", Expr => ActionFn(33);
        assert!(__symbols.len() >= 6);
        let __sym5 = __pop_Variant9(__symbols);
        let __sym4 = __pop_Variant0(__symbols);
        let __sym3 = __pop_Variant6(__symbols);
        let __sym2 = __pop_Variant0(__symbols);
        let __sym1 = __pop_Variant20(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym5.2.clone();
        let __nt = super::__action33::<>(__sym0, __sym1, __sym2, __sym3, __sym4, __sym5);
        __symbols.push((__start, __Symbol::Variant10(__nt), __end));
        (6, 37)
    }
    fn __reduce61<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Open = "fix", Itself, Binders, Body => ActionFn(34);
        assert!(__symbols.len() >= 4);
        let __sym3 = __pop_Variant9(__symbols);
        let __sym2 = __pop_Variant13(__symbols);
        let __sym1 = __pop_Variant19(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym3.2.clone();
        let __nt = super::__action34::<>(__sym0, __sym1, __sym2, __sym3);
        __symbols.push((__start, __Symbol::Variant10(__nt), __end));
        (4, 37)
    }
    fn __reduce62<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Open = "ifz", Expr, "then", Expr, "else", Expr => ActionFn(35);
        assert!(__symbols.len() >= 6);
        let __sym5 = __pop_Variant9(__symbols);
        let __sym4 = __pop_Variant0(__symbols);
        let __sym3 = __pop_Variant9(__symbols);
        let __sym2 = __pop_Variant0(__symbols);
        let __sym1 = __pop_Variant9(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym5.2.clone();
        let __nt = super::__action35::<>(__sym0, __sym1, __sym2, __sym3, __sym4, __sym5);
        __symbols.push((__start, __Symbol::Variant10(__nt), __end));
        (6, 37)
    }
    fn __reduce63<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Open = "let", Binding, "in", Expr => ActionFn(36);
        assert!(__symbols.len() >= 4);
        let __sym3 = __pop_Variant9(__symbols);
        let __sym2 = __pop_Variant0(__symbols);
        let __sym1 = __pop_Variant15(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym3.2.clone();
        let __nt = super::__action36::<>(__sym0, __sym1, __sym2, __sym3);
        __symbols.push((__start, __Symbol::Variant10(__nt), __end));
        (4, 37)
    }
    fn __reduce64<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Operand = Application => ActionFn(39);
        let __sym0 = __pop_Variant9(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action39::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant9(__nt), __end));
        (1, 38)
    }
    fn __reduce65<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Operand = At<BarePrint> => ActionFn(40);
        let __sym0 = __pop_Variant9(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action40::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant9(__nt), __end));
        (1, 38)
    }
    fn __reduce66<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Operand = At<Apply<At<BarePrint>>> => ActionFn(41);
        let __sym0 = __pop_Variant9(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action41::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant9(__nt), __end));
        (1, 38)
    }
    fn __reduce67<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // OptionalParentheses<Head> = Head => ActionFn(83);
        let __sym0 = __pop_Variant18(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action83::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant18(__nt), __end));
        (1, 39)
    }
    fn __reduce68<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // OptionalParentheses<Head> = "(", Head, ")" => ActionFn(84);
        assert!(__symbols.len() >= 3);
        let __sym2 = __pop_Variant0(__symbols);
        let __sym1 = __pop_Variant18(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym2.2.clone();
        let __nt = super::__action84::<>(__sym0, __sym1, __sym2);
        __symbols.push((__start, __Symbol::Variant18(__nt), __end));
        (3, 39)
    }
    fn __reduce69<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // ParameterGroup = "(", Name+, ":", Type, ")" => ActionFn(12);
        assert!(__symbols.len() >= 5);
        let __sym4 = __pop_Variant0(__symbols);
        let __sym3 = __pop_Variant6(__symbols);
        let __sym2 = __pop_Variant0(__symbols);
        let __sym1 = __pop_Variant21(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym4.2.clone();
        let __nt = super::__action12::<>(__sym0, __sym1, __sym2, __sym3, __sym4);
        __symbols.push((__start, __Symbol::Variant13(__nt), __end));
        (5, 40)
    }
    fn __reduce70<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // ParameterGroup+ = ParameterGroup => ActionFn(76);
        let __sym0 = __pop_Variant13(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action76::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant14(__nt), __end));
        (1, 41)
    }
    fn __reduce71<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // ParameterGroup+ = ParameterGroup+, ParameterGroup => ActionFn(77);
        assert!(__symbols.len() >= 2);
        let __sym1 = __pop_Variant13(__symbols);
        let __sym0 = __pop_Variant14(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym1.2.clone();
        let __nt = super::__action77::<>(__sym0, __sym1);
        __symbols.push((__start, __Symbol::Variant14(__nt), __end));
        (2, 41)
    }
    fn __reduce72<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Parameters = ParameterGroup+ => ActionFn(11);
        let __sym0 = __pop_Variant14(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action11::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant13(__nt), __end));
        (1, 42)
    }
    fn __reduce73<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Print = "print", STRING => ActionFn(129);
        assert!(__symbols.len() >= 2);
        let __sym1 = __pop_Variant4(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym1.2.clone();
        let __nt = super::__action129::<>(__sym0, __sym1);
        __symbols.push((__start, __Symbol::Variant22(__nt), __end));
        (2, 43)
    }
    fn __reduce74<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Print = "print" => ActionFn(130);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action130::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant22(__nt), __end));
        (1, 43)
    }
    fn __reduce75<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Program =  => ActionFn(127);
        let __start = __lookahead_start.cloned().or_else(|| __symbols.last().map(|s| s.2.clone())).unwrap_or_default();
        let __end = __start.clone();
        let __nt = super::__action127::<>(&__start, &__end);
        __symbols.push((__start, __Symbol::Variant17(__nt), __end));
        (0, 44)
    }
    fn __reduce76<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Program = Declaration+ => ActionFn(128);
        let __sym0 = __pop_Variant17(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action128::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant17(__nt), __end));
        (1, 44)
    }
    fn __reduce77<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // STRING? = STRING => ActionFn(53);
        let __sym0 = __pop_Variant4(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action53::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant23(__nt), __end));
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
        // STRING? =  => ActionFn(54);
        let __start = __lookahead_start.cloned().or_else(|| __symbols.last().map(|s| s.2.clone())).unwrap_or_default();
        let __end = __start.clone();
        let __nt = super::__action54::<>(&__start, &__end);
        __symbols.push((__start, __Symbol::Variant23(__nt), __end));
        (0, 45)
    }
    fn __reduce79<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Simple = NUMBER => ActionFn(47);
        let __sym0 = __pop_Variant1(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action47::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant10(__nt), __end));
        (1, 46)
    }
    fn __reduce80<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Simple = LARGE_NUMBER => ActionFn(48);
        let __sym0 = __pop_Variant2(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action48::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant10(__nt), __end));
        (1, 46)
    }
    fn __reduce81<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Simple = Name => ActionFn(49);
        let __sym0 = __pop_Variant20(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action49::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant10(__nt), __end));
        (1, 46)
    }
    fn __reduce82<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Simple = Print, Atom => ActionFn(50);
        assert!(__symbols.len() >= 2);
        let __sym1 = __pop_Variant9(__symbols);
        let __sym0 = __pop_Variant22(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym1.2.clone();
        let __nt = super::__action50::<>(__sym0, __sym1);
        __symbols.push((__start, __Symbol::Variant10(__nt), __end));
        (2, 46)
    }
    fn __reduce83<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Sum = Operand => ActionFn(30);
        let __sym0 = __pop_Variant9(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action30::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant9(__nt), __end));
        (1, 47)
    }
    fn __reduce84<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Sum = At<Binary<Operand>> => ActionFn(31);
        let __sym0 = __pop_Variant9(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action31::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant9(__nt), __end));
        (1, 47)
    }
    fn __reduce85<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Type = TypeAtom => ActionFn(19);
        let __sym0 = __pop_Variant6(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action19::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant6(__nt), __end));
        (1, 48)
    }
    fn __reduce86<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Type = TypeAt<Arrow> => ActionFn(20);
        let __sym0 = __pop_Variant6(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action20::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant6(__nt), __end));
        (1, 48)
    }
    fn __reduce87<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // TypeAt<Arrow> = Arrow => ActionFn(122);
        let __sym0 = __pop_Variant11(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action122::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant6(__nt), __end));
        (1, 49)
    }
    fn __reduce88<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // TypeAt<TypeWord> = TypeWord => ActionFn(123);
        let __sym0 = __pop_Variant11(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action123::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant6(__nt), __end));
        (1, 50)
    }
    fn __reduce89<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // TypeAtom = TypeAt<TypeWord> => ActionFn(22);
        let __sym0 = __pop_Variant6(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action22::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant6(__nt), __end));
        (1, 51)
    }
    fn __reduce90<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // TypeAtom = "(", Type, ")" => ActionFn(23);
        assert!(__symbols.len() >= 3);
        let __sym2 = __pop_Variant0(__symbols);
        let __sym1 = __pop_Variant6(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym2.2.clone();
        let __nt = super::__action23::<>(__sym0, __sym1, __sym2);
        __symbols.push((__start, __Symbol::Variant6(__nt), __end));
        (3, 51)
    }
    fn __reduce91<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // TypeWord = "Nat" => ActionFn(24);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action24::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant11(__nt), __end));
        (1, 52)
    }
    fn __reduce92<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // TypeWord = "?" => ActionFn(25);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action25::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant11(__nt), __end));
        (1, 52)
    }
    fn __reduce93<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // TypeWord = Name => ActionFn(26);
        let __sym0 = __pop_Variant20(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action26::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant11(__nt), __end));
        (1, 52)
    }
    fn __reduce94<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // Untyped = Name => ActionFn(124);
        let __sym0 = __pop_Variant20(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action124::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant19(__nt), __end));
        (1, 53)
    }
    fn __reduce95<
        'text,
    >(
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text ())>,
    ) -> (usize, usize)
    {
        // __Expression = Expression => ActionFn(1);
        let __sym0 = __pop_Variant9(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action1::<>(__sym0);
        __symbols.push((__start, __Symbol::Variant9(__nt), __end));
        (1, 54)
    }
}
#[allow(unused_imports)]
pub use self::__parse__Program::ProgramParser;

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action0<
    'text,
>(
    (_, __0, _): (usize, alloc::vec::Vec<Declaration>, usize),
) -> alloc::vec::Vec<Declaration>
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
    (_, __0, _): (usize, alloc::vec::Vec<Declaration>, usize),
) -> alloc::vec::Vec<Declaration>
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
) -> Expr
{
    __0
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action5<
    'text,
>(
    (_, value, _): (usize, Expr, usize),
    (_, _, _): (usize, Token<'text>, usize),
    (_, ty, _): (usize, TypeExpr, usize),
) -> ExprKind
{
    {
    let head = Head { name: "it".into(), span: value.span, parameters: Vec::new(), result: Some(ty) };
    let it = Expr { kind: Box::new(ExprKind::Name(head.name.clone())), span: value.span };
    ExprKind::Let(Box::new(Binding { recursive: false, head, value }), it)
}
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action6<
    'text,
>(
    (_, _, _): (usize, Token<'text>, usize),
    (_, __0, _): (usize, Name, usize),
    (_, _, _): (usize, Token<'text>, usize),
    (_, __1, _): (usize, TypeExpr, usize),
) -> Declaration
{
    Declaration::Type(__0, __1)
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action7<
    'text,
>(
    (_, _, _): (usize, Token<'text>, usize),
    (_, __0, _): (usize, Binding, usize),
) -> Declaration
{
    Declaration::Let(__0)
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action8<
    'text,
>(
    (_, rec, _): (usize, Option<Token<'text>>, usize),
    (_, head, _): (usize, Head, usize),
    (_, _, _): (usize, Token<'text>, usize),
    (_, value, _): (usize, Expr, usize),
) -> Binding
{
    Binding { recursive: rec.is_some(), head, value }
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action9<
    'text,
>(
    (_, l, _): (usize, usize, usize),
    (_, name, _): (usize, Name, usize),
    (_, r, _): (usize, usize, usize),
    (_, result, _): (usize, Option<TypeExpr>, usize),
) -> Head
{
    Head { name, span: Span::from(l..r), parameters: Vec::new(), result }
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action10<
    'text,
>(
    (_, l, _): (usize, usize, usize),
    (_, name, _): (usize, Name, usize),
    (_, r, _): (usize, usize, usize),
    (_, parameters, _): (usize, Vec<Parameter>, usize),
    (_, _, _): (usize, Token<'text>, usize),
    (_, result, _): (usize, TypeExpr, usize),
) -> Head
{
    Head { name, span: Span::from(l..r), parameters, result: Some(result) }
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action11<
    'text,
>(
    (_, __0, _): (usize, alloc::vec::Vec<Vec<Parameter>>, usize),
) -> Vec<Parameter>
{
    __0.into_iter().flatten().collect()
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action12<
    'text,
>(
    (_, _, _): (usize, Token<'text>, usize),
    (_, names, _): (usize, alloc::vec::Vec<Name>, usize),
    (_, _, _): (usize, Token<'text>, usize),
    (_, ty, _): (usize, TypeExpr, usize),
    (_, _, _): (usize, Token<'text>, usize),
) -> Vec<Parameter>
{
    {
    let ty = Rc::new(ty);
    names.into_iter().map(|name| Parameter { name, ty: ty.clone() }).collect()
}
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action13<
    'text,
>(
    (_, __0, _): (usize, alloc::vec::Vec<Vec<Parameter>>, usize),
) -> Vec<Parameter>
{
    __0.into_iter().flatten().collect()
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action14<
    'text,
>(
    (_, __0, _): (usize, Vec<Parameter>, usize),
) -> Vec<Parameter>
{
    __0
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action15<
    'text,
>(
    (_, __0, _): (usize, Parameter, usize),
) -> Vec<Parameter>
{
    vec![__0]
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action16<
    'text,
>(
    (_, _, _): (usize, Token<'text>, usize),
    (_, name, _): (usize, Name, usize),
    (_, _, _): (usize, Token<'text>, usize),
    (_, ty, _): (usize, TypeExpr, usize),
    (_, _, _): (usize, Token<'text>, usize),
) -> Parameter
{
    Parameter { name, ty: Rc::new(ty) }
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action17<
    'text,
>(
    (_, __0, _): (usize, Parameter, usize),
) -> Parameter
{
    __0
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action18<
    'text,
>(
    (_, l, _): (usize, usize, usize),
    (_, name, _): (usize, Name, usize),
    (_, r, _): (usize, usize, usize),
) -> Parameter
{
    {
    let kind = Box::new(TypeExprKind::Unknown);
    Parameter { name, ty: Rc::new(TypeExpr { kind, span: Span::from(l..r) }) }
}
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action19<
    'text,
>(
    (_, __0, _): (usize, TypeExpr, usize),
) -> TypeExpr
{
    __0
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action20<
    'text,
>(
    (_, __0, _): (usize, TypeExpr, usize),
) -> TypeExpr
{
    __0
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action21<
    'text,
>(
    (_, __0, _): (usize, TypeExpr, usize),
    (_, _, _): (usize, Token<'text>, usize),
    (_, __1, _): (usize, TypeExpr, usize),
) -> TypeExprKind
{
    TypeExprKind::Arrow(__0, __1)
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action22<
    'text,
>(
    (_, __0, _): (usize, TypeExpr, usize),
) -> TypeExpr
{
    __0
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action23<
    'text,
>(
    (_, _, _): (usize, Token<'text>, usize),
    (_, __0, _): (usize, TypeExpr, usize),
    (_, _, _): (usize, Token<'text>, usize),
) -> TypeExpr
{
    __0
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action24<
    'text,
>(
    (_, __0, _): (usize, Token<'text>, usize),
) -> TypeExprKind
{
    TypeExprKind::Nat
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action25<
    'text,
>(
    (_, __0, _): (usize, Token<'text>, usize),
) -> TypeExprKind
{
    TypeExprKind::Unknown
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action26<
    'text,
>(
    (_, __0, _): (usize, Name, usize),
) -> TypeExprKind
{
    TypeExprKind::Named(__0)
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action27<
    'text,
>(
    (_, __0, _): (usize, Expr, usize),
) -> Expr
{
    __0
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action28<
    'text,
>(
    (_, __0, _): (usize, Expr, usize),
) -> Expr
{
    __0
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action29<
    'text,
>(
    (_, __0, _): (usize, Expr, usize),
) -> Expr
{
    __0
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action30<
    'text,
>(
    (_, __0, _): (usize, Expr, usize),
) -> Expr
{
    __0
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action31<
    'text,
>(
    (_, __0, _): (usize, Expr, usize),
) -> Expr
{
    __0
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action32<
    'text,
>(
    (_, _, _): (usize, Token<'text>, usize),
    (_, __0, _): (usize, Vec<Parameter>, usize),
    (_, __1, _): (usize, Expr, usize),
) -> ExprKind
{
    ExprKind::Fun(__0, __1)
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action33<
    'text,
>(
    (_, _, _): (usize, Token<'text>, usize),
    (_, name, _): (usize, Name, usize),
    (_, _, _): (usize, Token<'text>, usize),
    (_, ty, _): (usize, TypeExpr, usize),
    (_, _, _): (usize, Token<'text>, usize),
    (_, body, _): (usize, Expr, usize),
) -> ExprKind
{
    ExprKind::Fun(vec![Parameter { name, ty: Rc::new(ty) }], body)
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action34<
    'text,
>(
    (_, _, _): (usize, Token<'text>, usize),
    (_, __0, _): (usize, Parameter, usize),
    (_, __1, _): (usize, Vec<Parameter>, usize),
    (_, __2, _): (usize, Expr, usize),
) -> ExprKind
{
    ExprKind::Fix(__0, __1, __2)
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action35<
    'text,
>(
    (_, _, _): (usize, Token<'text>, usize),
    (_, __0, _): (usize, Expr, usize),
    (_, _, _): (usize, Token<'text>, usize),
    (_, __1, _): (usize, Expr, usize),
    (_, _, _): (usize, Token<'text>, usize),
    (_, __2, _): (usize, Expr, usize),
) -> ExprKind
{
    ExprKind::Ifz(__0, __1, __2)
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action36<
    'text,
>(
    (_, _, _): (usize, Token<'text>, usize),
    (_, binding, _): (usize, Binding, usize),
    (_, _, _): (usize, Token<'text>, usize),
    (_, body, _): (usize, Expr, usize),
) -> ExprKind
{
    ExprKind::Let(Box::new(binding), body)
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action37<
    'text,
>(
    (_, _, _): (usize, Token<'text>, usize),
    (_, __0, _): (usize, Expr, usize),
) -> Expr
{
    __0
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action38<
    'text,
>(
    (_, _, _): (usize, Token<'text>, usize),
    (_, __0, _): (usize, Expr, usize),
) -> Expr
{
    __0
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action39<
    'text,
>(
    (_, __0, _): (usize, Expr, usize),
) -> Expr
{
    __0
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
    (_, __0, _): (usize, Expr, usize),
) -> Expr
{
    __0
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
    (_, __0, _): (usize, Expr, usize),
) -> Expr
{
    __0
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action44<
    'text,
>(
    (_, __0, _): (usize, Rc<str>, usize),
    (_, __1, _): (usize, Option<Expr>, usize),
) -> ExprKind
{
    ExprKind::Print(__0, __1)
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
    (_, _, _): (usize, Token<'text>, usize),
    (_, __0, _): (usize, Expr, usize),
    (_, _, _): (usize, Token<'text>, usize),
) -> Expr
{
    __0
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action47<
    'text,
>(
    (_, __0, _): (usize, u32, usize),
) -> ExprKind
{
    ExprKind::Number(__0)
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action48<
    'text,
>(
    (_, __0, _): (usize, u64, usize),
) -> ExprKind
{
    ExprKind::LargeNumber(__0)
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action49<
    'text,
>(
    (_, __0, _): (usize, Name, usize),
) -> ExprKind
{
    ExprKind::Name(__0)
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action50<
    'text,
>(
    (_, text, _): (usize, Rc<str>, usize),
    (_, argument, _): (usize, Expr, usize),
) -> ExprKind
{
    ExprKind::Print(text, Some(argument))
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action51<
    'text,
>(
    (_, _, _): (usize, Token<'text>, usize),
    (_, __0, _): (usize, Option<String>, usize),
) -> Rc<str>
{
    __0.unwrap_or_default().into()
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action52<
    'text,
>(
    (_, __0, _): (usize, &'text str, usize),
) -> Name
{
    __0.into()
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action53<
    'text,
>(
    (_, __0, _): (usize, String, usize),
) -> Option<String>
{
    Some(__0)
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action54<
    'text,
>(
    __lookbehind: &usize,
    __lookahead: &usize,
) -> Option<String>
{
    None
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action55<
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
fn __action56<
    'text,
>(
    (_, __0, _): (usize, Expr, usize),
) -> Option<Expr>
{
    Some(__0)
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action57<
    'text,
>(
    __lookbehind: &usize,
    __lookahead: &usize,
) -> Option<Expr>
{
    None
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action58<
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
fn __action59<
    'text,
>(
    (_, __0, _): (usize, Expr, usize),
    (_, __1, _): (usize, Expr, usize),
) -> ExprKind
{
    ExprKind::Apply(__0, __1)
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action60<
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
fn __action61<
    'text,
>(
    (_, __0, _): (usize, Expr, usize),
    (_, __1, _): (usize, Expr, usize),
) -> ExprKind
{
    ExprKind::Apply(__0, __1)
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action62<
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
fn __action63<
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
fn __action64<
    'text,
>(
    (_, left, _): (usize, Expr, usize),
    (_, _, _): (usize, Token<'text>, usize),
    (_, right, _): (usize, Expr, usize),
) -> ExprKind
{
    ExprKind::Binary(BinaryOp::Add, left, right)
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action65<
    'text,
>(
    (_, left, _): (usize, Expr, usize),
    (_, _, _): (usize, Token<'text>, usize),
    (_, right, _): (usize, Expr, usize),
) -> ExprKind
{
    ExprKind::Binary(BinaryOp::Sub, left, right)
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action66<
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
fn __action67<
    'text,
>(
    (_, left, _): (usize, Expr, usize),
    (_, _, _): (usize, Token<'text>, usize),
    (_, right, _): (usize, Expr, usize),
) -> ExprKind
{
    ExprKind::Binary(BinaryOp::Add, left, right)
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action68<
    'text,
>(
    (_, left, _): (usize, Expr, usize),
    (_, _, _): (usize, Token<'text>, usize),
    (_, right, _): (usize, Expr, usize),
) -> ExprKind
{
    ExprKind::Binary(BinaryOp::Sub, left, right)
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
    (_, l, _): (usize, usize, usize),
    (_, kind, _): (usize, TypeExprKind, usize),
    (_, r, _): (usize, usize, usize),
) -> TypeExpr
{
    TypeExpr { kind: Box::new(kind), span: Span::from(l..r) }
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action71<
    'text,
>(
    (_, l, _): (usize, usize, usize),
    (_, kind, _): (usize, TypeExprKind, usize),
    (_, r, _): (usize, usize, usize),
) -> TypeExpr
{
    TypeExpr { kind: Box::new(kind), span: Span::from(l..r) }
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action72<
    'text,
>(
    (_, __0, _): (usize, Vec<Parameter>, usize),
) -> alloc::vec::Vec<Vec<Parameter>>
{
    alloc::vec![__0]
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action73<
    'text,
>(
    (_, v, _): (usize, alloc::vec::Vec<Vec<Parameter>>, usize),
    (_, e, _): (usize, Vec<Parameter>, usize),
) -> alloc::vec::Vec<Vec<Parameter>>
{
    { let mut v = v; v.push(e); v }
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action74<
    'text,
>(
    (_, __0, _): (usize, Name, usize),
) -> alloc::vec::Vec<Name>
{
    alloc::vec![__0]
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action75<
    'text,
>(
    (_, v, _): (usize, alloc::vec::Vec<Name>, usize),
    (_, e, _): (usize, Name, usize),
) -> alloc::vec::Vec<Name>
{
    { let mut v = v; v.push(e); v }
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action76<
    'text,
>(
    (_, __0, _): (usize, Vec<Parameter>, usize),
) -> alloc::vec::Vec<Vec<Parameter>>
{
    alloc::vec![__0]
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action77<
    'text,
>(
    (_, v, _): (usize, alloc::vec::Vec<Vec<Parameter>>, usize),
    (_, e, _): (usize, Vec<Parameter>, usize),
) -> alloc::vec::Vec<Vec<Parameter>>
{
    { let mut v = v; v.push(e); v }
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action78<
    'text,
>(
    (_, __0, _): (usize, TypeExpr, usize),
) -> Option<TypeExpr>
{
    Some(__0)
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action79<
    'text,
>(
    __lookbehind: &usize,
    __lookahead: &usize,
) -> Option<TypeExpr>
{
    None
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action80<
    'text,
>(
    (_, _, _): (usize, Token<'text>, usize),
    (_, __0, _): (usize, TypeExpr, usize),
) -> TypeExpr
{
    __0
}

#[allow(clippy::needless_lifetimes)]
fn __action81<
    'text,
>(
    __lookbehind: &usize,
    __lookahead: &usize,
) -> usize
{
    *__lookbehind
}

#[allow(clippy::needless_lifetimes)]
fn __action82<
    'text,
>(
    __lookbehind: &usize,
    __lookahead: &usize,
) -> usize
{
    *__lookahead
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action83<
    'text,
>(
    (_, __0, _): (usize, Head, usize),
) -> Head
{
    __0
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action84<
    'text,
>(
    (_, _, _): (usize, Token<'text>, usize),
    (_, __0, _): (usize, Head, usize),
    (_, _, _): (usize, Token<'text>, usize),
) -> Head
{
    __0
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action85<
    'text,
>(
    (_, __0, _): (usize, Token<'text>, usize),
) -> Option<Token<'text>>
{
    Some(__0)
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action86<
    'text,
>(
    __lookbehind: &usize,
    __lookahead: &usize,
) -> Option<Token<'text>>
{
    None
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action87<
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
fn __action88<
    'text,
>(
    __lookbehind: &usize,
    __lookahead: &usize,
) -> alloc::vec::Vec<Declaration>
{
    alloc::vec![]
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action89<
    'text,
>(
    (_, v, _): (usize, alloc::vec::Vec<Declaration>, usize),
) -> alloc::vec::Vec<Declaration>
{
    v
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action90<
    'text,
>(
    (_, __0, _): (usize, Declaration, usize),
) -> alloc::vec::Vec<Declaration>
{
    alloc::vec![__0]
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action91<
    'text,
>(
    (_, v, _): (usize, alloc::vec::Vec<Declaration>, usize),
    (_, e, _): (usize, Declaration, usize),
) -> alloc::vec::Vec<Declaration>
{
    { let mut v = v; v.push(e); v }
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action92<
    'text,
>(
    __0: (usize, Token<'text>, usize),
    __1: (usize, Head, usize),
    __2: (usize, Token<'text>, usize),
    __3: (usize, Expr, usize),
) -> Binding
{
    let __start0 = __0.0.clone();
    let __end0 = __0.2.clone();
    let __temp0 = __action85(
        __0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action8(
        __temp0,
        __1,
        __2,
        __3,
    )
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action93<
    'text,
>(
    __0: (usize, Head, usize),
    __1: (usize, Token<'text>, usize),
    __2: (usize, Expr, usize),
) -> Binding
{
    let __start0 = __0.0.clone();
    let __end0 = __0.0.clone();
    let __temp0 = __action86(
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action8(
        __temp0,
        __0,
        __1,
        __2,
    )
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action94<
    'text,
>(
    __0: (usize, Token<'text>, usize),
    __1: (usize, TypeExpr, usize),
) -> Option<TypeExpr>
{
    let __start0 = __0.0.clone();
    let __end0 = __1.2.clone();
    let __temp0 = __action80(
        __0,
        __1,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action78(
        __temp0,
    )
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action95<
    'text,
>(
    __0: (usize, usize, usize),
    __1: (usize, Name, usize),
    __2: (usize, usize, usize),
    __3: (usize, Token<'text>, usize),
    __4: (usize, TypeExpr, usize),
) -> Head
{
    let __start0 = __3.0.clone();
    let __end0 = __4.2.clone();
    let __temp0 = __action94(
        __3,
        __4,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action9(
        __0,
        __1,
        __2,
        __temp0,
    )
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action96<
    'text,
>(
    __0: (usize, usize, usize),
    __1: (usize, Name, usize),
    __2: (usize, usize, usize),
) -> Head
{
    let __start0 = __2.2.clone();
    let __end0 = __2.2.clone();
    let __temp0 = __action79(
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action9(
        __0,
        __1,
        __2,
        __temp0,
    )
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action97<
    'text,
>(
    __0: (usize, ExprKind, usize),
    __1: (usize, usize, usize),
) -> Expr
{
    let __start0 = __0.0.clone();
    let __end0 = __0.0.clone();
    let __temp0 = __action82(
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action60(
        __temp0,
        __0,
        __1,
    )
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action98<
    'text,
>(
    __0: (usize, ExprKind, usize),
    __1: (usize, usize, usize),
) -> Expr
{
    let __start0 = __0.0.clone();
    let __end0 = __0.0.clone();
    let __temp0 = __action82(
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action58(
        __temp0,
        __0,
        __1,
    )
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action99<
    'text,
>(
    __0: (usize, ExprKind, usize),
    __1: (usize, usize, usize),
) -> Expr
{
    let __start0 = __0.0.clone();
    let __end0 = __0.0.clone();
    let __temp0 = __action82(
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action87(
        __temp0,
        __0,
        __1,
    )
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action100<
    'text,
>(
    __0: (usize, ExprKind, usize),
    __1: (usize, usize, usize),
) -> Expr
{
    let __start0 = __0.0.clone();
    let __end0 = __0.0.clone();
    let __temp0 = __action82(
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action62(
        __temp0,
        __0,
        __1,
    )
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action101<
    'text,
>(
    __0: (usize, ExprKind, usize),
    __1: (usize, usize, usize),
) -> Expr
{
    let __start0 = __0.0.clone();
    let __end0 = __0.0.clone();
    let __temp0 = __action82(
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action66(
        __temp0,
        __0,
        __1,
    )
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action102<
    'text,
>(
    __0: (usize, ExprKind, usize),
    __1: (usize, usize, usize),
) -> Expr
{
    let __start0 = __0.0.clone();
    let __end0 = __0.0.clone();
    let __temp0 = __action82(
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action63(
        __temp0,
        __0,
        __1,
    )
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action103<
    'text,
>(
    __0: (usize, ExprKind, usize),
    __1: (usize, usize, usize),
) -> Expr
{
    let __start0 = __0.0.clone();
    let __end0 = __0.0.clone();
    let __temp0 = __action82(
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
fn __action104<
    'text,
>(
    __0: (usize, ExprKind, usize),
    __1: (usize, usize, usize),
) -> Expr
{
    let __start0 = __0.0.clone();
    let __end0 = __0.0.clone();
    let __temp0 = __action82(
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action55(
        __temp0,
        __0,
        __1,
    )
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action105<
    'text,
>(
    __0: (usize, Name, usize),
    __1: (usize, usize, usize),
    __2: (usize, Token<'text>, usize),
    __3: (usize, TypeExpr, usize),
) -> Head
{
    let __start0 = __0.0.clone();
    let __end0 = __0.0.clone();
    let __temp0 = __action82(
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action95(
        __temp0,
        __0,
        __1,
        __2,
        __3,
    )
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action106<
    'text,
>(
    __0: (usize, Name, usize),
    __1: (usize, usize, usize),
) -> Head
{
    let __start0 = __0.0.clone();
    let __end0 = __0.0.clone();
    let __temp0 = __action82(
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action96(
        __temp0,
        __0,
        __1,
    )
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action107<
    'text,
>(
    __0: (usize, Name, usize),
    __1: (usize, usize, usize),
    __2: (usize, Vec<Parameter>, usize),
    __3: (usize, Token<'text>, usize),
    __4: (usize, TypeExpr, usize),
) -> Head
{
    let __start0 = __0.0.clone();
    let __end0 = __0.0.clone();
    let __temp0 = __action82(
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action10(
        __temp0,
        __0,
        __1,
        __2,
        __3,
        __4,
    )
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action108<
    'text,
>(
    __0: (usize, TypeExprKind, usize),
    __1: (usize, usize, usize),
) -> TypeExpr
{
    let __start0 = __0.0.clone();
    let __end0 = __0.0.clone();
    let __temp0 = __action82(
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action71(
        __temp0,
        __0,
        __1,
    )
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action109<
    'text,
>(
    __0: (usize, TypeExprKind, usize),
    __1: (usize, usize, usize),
) -> TypeExpr
{
    let __start0 = __0.0.clone();
    let __end0 = __0.0.clone();
    let __temp0 = __action82(
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action70(
        __temp0,
        __0,
        __1,
    )
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action110<
    'text,
>(
    __0: (usize, Name, usize),
    __1: (usize, usize, usize),
) -> Parameter
{
    let __start0 = __0.0.clone();
    let __end0 = __0.0.clone();
    let __temp0 = __action82(
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action18(
        __temp0,
        __0,
        __1,
    )
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action111<
    'text,
>(
    __0: (usize, ExprKind, usize),
) -> Expr
{
    let __start0 = __0.2.clone();
    let __end0 = __0.2.clone();
    let __temp0 = __action81(
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action97(
        __0,
        __temp0,
    )
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action112<
    'text,
>(
    __0: (usize, ExprKind, usize),
) -> Expr
{
    let __start0 = __0.2.clone();
    let __end0 = __0.2.clone();
    let __temp0 = __action81(
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action98(
        __0,
        __temp0,
    )
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action113<
    'text,
>(
    __0: (usize, ExprKind, usize),
) -> Expr
{
    let __start0 = __0.2.clone();
    let __end0 = __0.2.clone();
    let __temp0 = __action81(
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action99(
        __0,
        __temp0,
    )
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action114<
    'text,
>(
    __0: (usize, ExprKind, usize),
) -> Expr
{
    let __start0 = __0.2.clone();
    let __end0 = __0.2.clone();
    let __temp0 = __action81(
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action100(
        __0,
        __temp0,
    )
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action115<
    'text,
>(
    __0: (usize, ExprKind, usize),
) -> Expr
{
    let __start0 = __0.2.clone();
    let __end0 = __0.2.clone();
    let __temp0 = __action81(
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action101(
        __0,
        __temp0,
    )
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action116<
    'text,
>(
    __0: (usize, ExprKind, usize),
) -> Expr
{
    let __start0 = __0.2.clone();
    let __end0 = __0.2.clone();
    let __temp0 = __action81(
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action102(
        __0,
        __temp0,
    )
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action117<
    'text,
>(
    __0: (usize, ExprKind, usize),
) -> Expr
{
    let __start0 = __0.2.clone();
    let __end0 = __0.2.clone();
    let __temp0 = __action81(
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action103(
        __0,
        __temp0,
    )
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action118<
    'text,
>(
    __0: (usize, ExprKind, usize),
) -> Expr
{
    let __start0 = __0.2.clone();
    let __end0 = __0.2.clone();
    let __temp0 = __action81(
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action104(
        __0,
        __temp0,
    )
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action119<
    'text,
>(
    __0: (usize, Name, usize),
    __1: (usize, Token<'text>, usize),
    __2: (usize, TypeExpr, usize),
) -> Head
{
    let __start0 = __0.2.clone();
    let __end0 = __1.0.clone();
    let __temp0 = __action81(
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action105(
        __0,
        __temp0,
        __1,
        __2,
    )
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action120<
    'text,
>(
    __0: (usize, Name, usize),
) -> Head
{
    let __start0 = __0.2.clone();
    let __end0 = __0.2.clone();
    let __temp0 = __action81(
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action106(
        __0,
        __temp0,
    )
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action121<
    'text,
>(
    __0: (usize, Name, usize),
    __1: (usize, Vec<Parameter>, usize),
    __2: (usize, Token<'text>, usize),
    __3: (usize, TypeExpr, usize),
) -> Head
{
    let __start0 = __0.2.clone();
    let __end0 = __1.0.clone();
    let __temp0 = __action81(
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action107(
        __0,
        __temp0,
        __1,
        __2,
        __3,
    )
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action122<
    'text,
>(
    __0: (usize, TypeExprKind, usize),
) -> TypeExpr
{
    let __start0 = __0.2.clone();
    let __end0 = __0.2.clone();
    let __temp0 = __action81(
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action108(
        __0,
        __temp0,
    )
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action123<
    'text,
>(
    __0: (usize, TypeExprKind, usize),
) -> TypeExpr
{
    let __start0 = __0.2.clone();
    let __end0 = __0.2.clone();
    let __temp0 = __action81(
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action109(
        __0,
        __temp0,
    )
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action124<
    'text,
>(
    __0: (usize, Name, usize),
) -> Parameter
{
    let __start0 = __0.2.clone();
    let __end0 = __0.2.clone();
    let __temp0 = __action81(
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action110(
        __0,
        __temp0,
    )
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action125<
    'text,
>(
    __0: (usize, Rc<str>, usize),
    __1: (usize, Expr, usize),
) -> ExprKind
{
    let __start0 = __1.0.clone();
    let __end0 = __1.2.clone();
    let __temp0 = __action56(
        __1,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action44(
        __0,
        __temp0,
    )
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action126<
    'text,
>(
    __0: (usize, Rc<str>, usize),
) -> ExprKind
{
    let __start0 = __0.2.clone();
    let __end0 = __0.2.clone();
    let __temp0 = __action57(
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action44(
        __0,
        __temp0,
    )
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action127<
    'text,
>(
    __lookbehind: &usize,
    __lookahead: &usize,
) -> alloc::vec::Vec<Declaration>
{
    let __start0 = __lookbehind.clone();
    let __end0 = __lookahead.clone();
    let __temp0 = __action88(
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action2(
        __temp0,
    )
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action128<
    'text,
>(
    __0: (usize, alloc::vec::Vec<Declaration>, usize),
) -> alloc::vec::Vec<Declaration>
{
    let __start0 = __0.0.clone();
    let __end0 = __0.2.clone();
    let __temp0 = __action89(
        __0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action2(
        __temp0,
    )
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action129<
    'text,
>(
    __0: (usize, Token<'text>, usize),
    __1: (usize, String, usize),
) -> Rc<str>
{
    let __start0 = __1.0.clone();
    let __end0 = __1.2.clone();
    let __temp0 = __action53(
        __1,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action51(
        __0,
        __temp0,
    )
}

#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action130<
    'text,
>(
    __0: (usize, Token<'text>, usize),
) -> Rc<str>
{
    let __start0 = __0.2.clone();
    let __end0 = __0.2.clone();
    let __temp0 = __action54(
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action51(
        __0,
        __temp0,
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
