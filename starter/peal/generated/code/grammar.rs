// auto-generated: "lalrpop 0.23.2"
// sha3: 81aacf1faaccc8c6cc26334f5a556fff31012ae3fad33e463663c68553128e0a
// features: 
use lalrpop_util::ParseError;
use source::{Diagnostic, Span};
use crate::code::parse::Reader;
use crate::code::*;
use crate::token::Token;
use crate::types::Data;
use crate::value::{Arithmetic, Relation, Value};
#[allow(unused_extern_crates)]
extern crate lalrpop_util as __lalrpop_util;
#[allow(unused_imports)]
use self::__lalrpop_util::state_machine as __state_machine;
#[allow(unused_extern_crates)]
extern crate alloc;

#[rustfmt::skip]
#[allow(explicit_outlives_requirements, non_snake_case, non_camel_case_types, unused_mut, unused_variables, unused_imports, unused_parens, clippy::needless_lifetimes, clippy::type_complexity, clippy::needless_return, clippy::too_many_arguments, clippy::match_single_binding, clippy::clone_on_copy, clippy::unit_arg)]
mod __parse__Program {

    use lalrpop_util::ParseError;
    use source::{Diagnostic, Span};
    use crate::code::parse::Reader;
    use crate::code::*;
    use crate::token::Token;
    use crate::types::Data;
    use crate::value::{Arithmetic, Relation, Value};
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
        Variant1(Arithmetic),
        Variant2(Relation),
        Variant3(i64),
        Variant4(f64),
        Variant5(bool),
        Variant6(&'text str),
        Variant7(Code),
        Variant8(alloc::vec::Vec<Code>),
        Variant9(usize),
        Variant10(()),
        Variant11(Vec<Code>),
        Variant12(alloc::vec::Vec<()>),
        Variant13(Descriptor),
        Variant14(Instruction),
        Variant15((Label, Span)),
        Variant16(Value),
        Variant17(Operand),
        Variant18(Place),
        Variant19(Rhs),
        Variant20(Test),
    }
    const __ACTION: &[i8] = &[
        // State 0
        8, 0, 0, 51, 45, 46, 10, 9, 7, 5, 6, 50, 0, 0, 0, 0, 0, 0, 48, 49, 47, 4, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 52,
        // State 1
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 11, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 2
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 57, 0, 0, 52,
        // State 3
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 59, 0, 0, 0,
        // State 4
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 59, 0, 0, 0,
        // State 5
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 59, 0, 0, 0,
        // State 6
        8, 0, 0, 51, 45, 46, 10, 9, 7, 5, 6, 50, 0, 0, 0, 0, 0, 0, 48, 49, 47, 4, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 59, 0, 0, 52,
        // State 7
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 67, 16, 17, 18, 66, 0, 0, 0, 0, 0, 4, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 8
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 57, 0, 0, 52,
        // State 9
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 4, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 10
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 71, 0, 0, 72, 0, 0, 0,
        // State 11
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 57, 0, 0, 52,
        // State 12
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 67, 16, 17, 18, 66, 24, 25, 0, 0, 0, 4, 0, 0, 0, 0, 0, 0, 0, 23, 0, 0, 0, 0, 0, 0,
        // State 13
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 59, 0, 0, 0,
        // State 14
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 59, 0, 0, 0,
        // State 15
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 76, 0, 0, 72, 78, 77, 0,
        // State 16
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 71, 0, 0, 72, 0, 0, 0,
        // State 17
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 82, 0, 0, 0, 78, 0, 0,
        // State 18
        8, 0, 0, 51, 45, 46, 10, 9, 7, 5, 6, 50, 0, 0, 0, 0, 0, 0, 48, 49, 47, 4, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 52,
        // State 19
        8, 0, 0, 51, 45, 46, 10, 9, 7, 5, 6, 50, 0, 0, 0, 0, 0, 0, 48, 49, 47, 4, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 52,
        // State 20
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -55, 0, 0, 0, 0, 0, 87, 88, 0, 0, 0, 0, 0,
        // State 21
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 11, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 22
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 67, 16, 17, 18, 66, 0, 0, 0, 0, 0, 4, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 23
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 67, 16, 17, 18, 66, 0, 0, 0, 0, 0, 4, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 24
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 67, 16, 17, 18, 66, 0, 0, 0, 0, 0, 4, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 25
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 59, 0, 0, 0,
        // State 26
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 34, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 27
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 34, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 28
        8, 0, 0, 51, 45, 46, 10, 9, 7, 5, 6, 50, 0, 0, 0, 0, 0, 0, 48, 49, 47, 4, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 52,
        // State 29
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 67, 16, 17, 18, 66, 0, 0, 0, 0, 0, 4, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 30
        8, 0, 0, 51, 45, 46, 10, 9, 7, 5, 6, 50, 0, 0, 0, 0, 0, 0, 48, 49, 47, 4, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 52,
        // State 31
        8, 0, 0, 51, 45, 46, 10, 9, 7, 5, 6, 50, 0, 0, 0, 0, 0, 0, 48, 49, 47, 4, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 52,
        // State 32
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 67, 16, 17, 18, 66, 0, 0, 0, 0, 0, 4, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 33
        8, 0, 0, 51, 45, 46, 10, 9, 7, 5, 6, 50, 0, 0, 0, 0, 0, 0, 48, 49, 47, 4, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 52,
        // State 34
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 11, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 35
        8, 0, 0, 51, 45, 46, 10, 9, 7, 5, 6, 50, 0, 0, 0, 0, 0, 0, 48, 49, 47, 4, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 52,
        // State 36
        8, 0, 0, 51, 45, 46, 10, 9, 7, 5, 6, 50, 0, 0, 0, 0, 0, 0, 48, 49, 47, 4, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 52,
        // State 37
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 34, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 38
        8, 0, 0, 51, 45, 46, 10, 9, 7, 5, 6, 50, 0, 0, 0, 0, 0, 0, 48, 49, 47, 4, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 52,
        // State 39
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -46, 0, 0, 0, 0, 0, 0, 0,
        // State 40
        0, 0, -13, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -13, 0, 0, -13, 0, 0, 0, 0, 0, 0, -13, 0, 0, -13,
        // State 41
        0, 0, -27, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -27, 0, 0, -27, 0, 0, 0, 0, 0, 0, -27, 0, 0, -27,
        // State 42
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 13, 0, 0, 0, 0, 0, 0, 0,
        // State 43
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 44
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -8, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 45
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -9, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 46
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -50, 0, 0, 0, 0, 0, 0, 0,
        // State 47
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -48, 0, 0, 0, 0, 0, 0, 0,
        // State 48
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -49, 0, 0, 0, 0, 0, 0, 0,
        // State 49
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -47, 0, 0, 0, 0, 0, 0, 0,
        // State 50
        0, 0, -21, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -21, 0, 0, -21, 0, 0, 0, 0, 0, 0, -21, 0, 0, -21,
        // State 51
        0, 0, -40, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -40, 0, 0, -40, 0, -40, 0, 0, 0, 0, -40, 0, 0, -40,
        // State 52
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 19, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 53
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -18, 0, 0, -18,
        // State 54
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 20, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 55
        0, 0, -33, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -33, 0, 0, -33, 0, -33, 0, 0, 0, 0, -33, 0, 0, -33,
        // State 56
        0, 0, -32, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -32, 0, 0, -32, 0, -32, 0, 0, 0, 0, -32, 0, 0, -32,
        // State 57
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 26, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 58
        0, 0, -14, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -14, -14, 0, 0, -14, 0, 0, 0, 0, 0, 0, -14, 0, 0, -14,
        // State 59
        0, 0, -31, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -31, 0, 0, -31, 0, 0, 0, 0, 0, 0, -31, 0, 0, -31,
        // State 60
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 29, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 61
        0, -41, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -41, 0, 0, 0, 0, 0, -41, -41, -41, 0, 0, 0, 0,
        // State 62
        0, -43, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -43, 0, 0, 0, 0, 0, -43, -43, -43, 0, 0, 0, 0,
        // State 63
        0, -62, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 30, 0, 0, 0, 0,
        // State 64
        0, 31, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 65
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 79, 0,
        // State 66
        0, -42, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -42, 0, 0, 0, 0, 0, -42, -42, -42, 0, 0, 0, 0,
        // State 67
        0, 0, -26, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -26, 0, 0, -26, 0, 0, 0, 0, 0, 0, -26, 0, 0, -26,
        // State 68
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 32, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 69
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 84, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 70
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 85, 0, 0, 0,
        // State 71
        0, -60, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -60, -60, 0, 0, 0, 0, -60, -60, -60, 0, 0, 0, 0,
        // State 72
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -19, 0, 0, -19,
        // State 73
        0, -35, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -35, 0, 0, 0, 0, 0, -35, -35, -35, 0, 0, 0, 0,
        // State 74
        0, -34, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -34, 0, 0, 0, 0, 0, -34, -34, -34, 0, 0, 0, 0,
        // State 75
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 85, 98, 0, 0,
        // State 76
        0, -36, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -36, 0, 0, 0, 0, 0, -36, -36, -36, 0, 0, 0, 0,
        // State 77
        0, -53, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -53, 0, 0, 0, 0, 0, -53, -53, -53, 0, 0, 0, 0,
        // State 78
        0, -39, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -39, 0, 0, 0, 0, 0, -39, -39, -39, 0, 0, 0, 0,
        // State 79
        0, -37, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -37, 0, 0, 0, 0, 0, -37, -37, -37, 0, 0, 0, 0,
        // State 80
        0, -38, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -38, 0, 0, 0, 0, 0, -38, -38, -38, 0, 0, 0, 0,
        // State 81
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 98, 0, 0,
        // State 82
        0, 0, -23, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -23, 0, 0, -23, 0, 0, 0, 0, 0, 0, -23, 0, 0, -23,
        // State 83
        0, -12, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -12, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 84
        0, -61, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -61, -61, 0, 0, 0, 0, -61, -61, -61, 0, 0, 0, 0,
        // State 85
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -15, 0, 0, -15,
        // State 86
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -45, -45, -45, -45, -45, 0, 0, 0, 0, 0, -45, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 87
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -44, -44, -44, -44, -44, 0, 0, 0, 0, 0, -44, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 88
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 36, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 89
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -56, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 90
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -57, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 91
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -58, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 92
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 101, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 93
        0, 0, -30, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -30, 0, 0, -30, 0, 0, 0, 0, 0, 0, -30, 0, 0, -30,
        // State 94
        0, 0, -29, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -29, 0, 0, -29, 0, 0, 0, 0, 0, 0, -29, 0, 0, -29,
        // State 95
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 38, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 96
        0, 0, 39, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 97
        0, -54, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -54, 0, 0, 0, 0, 0, -54, -54, -54, 0, 0, 0, 0,
        // State 98
        0, 0, -24, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -24, 0, 0, -24, 0, 0, 0, 0, 0, 0, -24, 0, 0, -24,
        // State 99
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -59, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 100
        0, -20, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -20, 0, 0, -20, 0, -20, -20, -20, -20, 0, 0, 0, 0,
        // State 101
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 106, 0, 0, 107, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 102
        0, -63, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 103
        0, 0, -22, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -22, 0, 0, -22, 0, 0, 0, 0, 0, 0, -22, 0, 0, -22,
        // State 104
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 110, 0, 0, 111, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 105
        0, 0, -10, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -10, 0, 0, -10, 0, 0, 0, 0, 0, 0, -10, 0, 0, -10,
        // State 106
        -4, 0, 0, -4, -4, -4, -4, -4, -4, -4, -4, -4, 0, 0, 0, 0, 0, 0, -4, -4, -4, -4, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -4,
        // State 107
        0, 0, -28, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -28, 0, 0, -28, 0, 0, 0, 0, 0, 0, -28, 0, 0, -28,
        // State 108
        0, 0, -25, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -25, 0, 0, -25, 0, 0, 0, 0, 0, 0, -25, 0, 0, -25,
        // State 109
        0, 0, -11, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -11, 0, 0, -11, 0, 0, 0, 0, 0, 0, -11, 0, 0, -11,
        // State 110
        -5, 0, 0, -5, -5, -5, -5, -5, -5, -5, -5, -5, 0, 0, 0, 0, 0, 0, -5, -5, -5, -5, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -5,
    ];
    fn __action(state: i8, integer: usize) -> i8 {
        __ACTION[(state as usize) * 36 + integer]
    }
    const __EOF_ACTION: &[i8] = &[
        // State 0
        0,
        // State 1
        0,
        // State 2
        -51,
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
        -52,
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
        0,
        // State 38
        0,
        // State 39
        0,
        // State 40
        -13,
        // State 41
        -27,
        // State 42
        0,
        // State 43
        -64,
        // State 44
        0,
        // State 45
        0,
        // State 46
        0,
        // State 47
        0,
        // State 48
        0,
        // State 49
        0,
        // State 50
        -21,
        // State 51
        -40,
        // State 52
        0,
        // State 53
        -18,
        // State 54
        0,
        // State 55
        -33,
        // State 56
        -32,
        // State 57
        0,
        // State 58
        -14,
        // State 59
        -31,
        // State 60
        0,
        // State 61
        0,
        // State 62
        0,
        // State 63
        0,
        // State 64
        0,
        // State 65
        0,
        // State 66
        0,
        // State 67
        -26,
        // State 68
        0,
        // State 69
        0,
        // State 70
        0,
        // State 71
        0,
        // State 72
        -19,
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
        0,
        // State 79
        0,
        // State 80
        0,
        // State 81
        0,
        // State 82
        -23,
        // State 83
        0,
        // State 84
        0,
        // State 85
        -15,
        // State 86
        0,
        // State 87
        0,
        // State 88
        0,
        // State 89
        0,
        // State 90
        0,
        // State 91
        0,
        // State 92
        0,
        // State 93
        -30,
        // State 94
        -29,
        // State 95
        0,
        // State 96
        0,
        // State 97
        0,
        // State 98
        -24,
        // State 99
        0,
        // State 100
        0,
        // State 101
        0,
        // State 102
        0,
        // State 103
        -22,
        // State 104
        0,
        // State 105
        -10,
        // State 106
        0,
        // State 107
        -28,
        // State 108
        -25,
        // State 109
        -11,
        // State 110
        0,
    ];
    fn __goto(state: i8, nt: usize) -> i8 {
        match nt {
            2 => 36,
            5 => 1,
            6 => match state {
                27 => 94,
                37 => 107,
                _ => 93,
            },
            7 => match state {
                21 => 88,
                34 => 102,
                _ => 52,
            },
            8 => match state {
                6 => 14,
                18 => 82,
                19 => 85,
                28 => 95,
                30 => 96,
                31 => 98,
                33 => 101,
                35 => 103,
                36 => 104,
                38 => 108,
                _ => 2,
            },
            9 => match state {
                13 => 26,
                14 => 27,
                3 => 57,
                5 => 59,
                6 => 60,
                25 => 92,
                _ => 13,
            },
            10 => match state {
                11 => 72,
                _ => 53,
            },
            12 => 11,
            13 => match state {
                7 | 12 | 22..=24 | 29 | 32 => 61,
                9 => 68,
                _ => 39,
            },
            14 => 40,
            15 => match state {
                8 => 67,
                _ => 54,
            },
            16 => 62,
            17 => match state {
                2 | 8 | 11 => 55,
                _ => 41,
            },
            18 => match state {
                29 => 34,
                7 => 63,
                22 => 89,
                23 => 90,
                24 => 91,
                32 => 99,
                _ => 20,
            },
            19 => 32,
            20 => 42,
            21 => 43,
            22 => match state {
                17 => 80,
                _ => 73,
            },
            23 => 21,
            24 => match state {
                15 => 74,
                16 => 79,
                _ => 69,
            },
            25 => 64,
            _ => 0,
        }
    }
    #[allow(clippy::needless_raw_string_hashes)]
    const __TERMINAL: &[&str] = &[
        r###""if""###,
        r###""then""###,
        r###""else""###,
        r###""stop""###,
        r###""adjust""###,
        r###""adjustdisp""###,
        r###""popto""###,
        r###""jmp""###,
        r###""call""###,
        r###""acall""###,
        r###""ajump""###,
        r###""sbrs""###,
        r###""lit""###,
        r###""lit_int""###,
        r###""lit_real""###,
        r###""lit_bool""###,
        r###""toReal""###,
        r###""toreal""###,
        r###""print_int""###,
        r###""print_real""###,
        r###""print_bool""###,
        r###""(""###,
        r###"")""###,
        r###""[""###,
        r###""]""###,
        r###"",""###,
        r###"";""###,
        r###""->""###,
        r###"":=""###,
        r###""-""###,
        r###"OPERATOR"###,
        r###"COMPARISON"###,
        r###"NUMBER"###,
        r###"REAL"###,
        r###"BOOLEAN"###,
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
        'r,
    >(
        __states: &[i8],
        _: core::marker::PhantomData<(&'text (), &'r ())>,
    ) -> alloc::vec::Vec<alloc::string::String>
    {
        __TERMINAL.iter().enumerate().filter_map(|(index, terminal)| {
            if __accepts(None, __states, Some(index), core::marker::PhantomData::<(&(), &())>) {
                Some(alloc::string::ToString::to_string(terminal))
            } else {
                None
            }
        }).collect()
    }
    struct __StateMachine<'text, 'r>
    where 
    {
        reader: &'r mut Reader,
        __phantom: core::marker::PhantomData<(&'text (), &'r ())>,
    }
    impl<'text, 'r> __state_machine::ParserDefinition for __StateMachine<'text, 'r>
    where 
    {
        type Location = usize;
        type Error = Diagnostic;
        type Token = Token<'text>;
        type TokenIndex = usize;
        type Symbol = __Symbol<'text>;
        type Success = Code;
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
            __token_to_integer(token, core::marker::PhantomData::<(&(), &())>)
        }

        #[inline]
        fn action(&self, state: i8, integer: usize) -> i8 {
            __action(state, integer)
        }

        #[inline]
        fn error_action(&self, state: i8) -> i8 {
            __action(state, 36 - 1)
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
            __token_to_symbol(token_index, token, core::marker::PhantomData::<(&(), &())>)
        }

        fn expected_tokens(&self, state: i8) -> alloc::vec::Vec<alloc::string::String> {
            __expected_tokens(state)
        }

        fn expected_tokens_from_states(&self, states: &[i8]) -> alloc::vec::Vec<alloc::string::String> {
            __expected_tokens_from_states(states, core::marker::PhantomData::<(&(), &())>)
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
                self.reader,
                action,
                start_location,
                states,
                symbols,
                core::marker::PhantomData::<(&(), &())>,
            )
        }

        fn simulate_reduce(&self, action: i8) -> __state_machine::SimulatedReduce<Self> {
            __simulate_reduce(action, core::marker::PhantomData::<(&(), &())>)
        }
    }
    fn __token_to_integer<
        'text,
        'r,
    >(
        __token: &Token<'text>,
        _: core::marker::PhantomData<(&'text (), &'r ())>,
    ) -> Option<usize>
    {
        #[warn(unused_variables)]
        match __token {
            Token::Keyword("if") if true => Some(0),
            Token::Keyword("then") if true => Some(1),
            Token::Keyword("else") if true => Some(2),
            Token::Name("stop") if true => Some(3),
            Token::Name("adjust") if true => Some(4),
            Token::Name("adjustdisp") if true => Some(5),
            Token::Name("popto") if true => Some(6),
            Token::Name("jmp") if true => Some(7),
            Token::Name("call") if true => Some(8),
            Token::Name("acall") if true => Some(9),
            Token::Name("ajump") if true => Some(10),
            Token::Name("sbrs") if true => Some(11),
            Token::Name("lit") if true => Some(12),
            Token::Name("lit_int") if true => Some(13),
            Token::Name("lit_real") if true => Some(14),
            Token::Name("lit_bool") if true => Some(15),
            Token::Name("toReal") if true => Some(16),
            Token::Name("toreal") if true => Some(17),
            Token::Name("print_int") if true => Some(18),
            Token::Name("print_real") if true => Some(19),
            Token::Name("print_bool") if true => Some(20),
            Token::Mark('(') if true => Some(21),
            Token::Mark(')') if true => Some(22),
            Token::Mark('[') if true => Some(23),
            Token::Mark(']') if true => Some(24),
            Token::Mark(',') if true => Some(25),
            Token::Mark(';') if true => Some(26),
            Token::Arrow if true => Some(27),
            Token::Becomes if true => Some(28),
            Token::Arithmetic(Arithmetic::Sub) if true => Some(29),
            Token::Arithmetic(_) if true => Some(30),
            Token::Relation(_) if true => Some(31),
            Token::Int(_) if true => Some(32),
            Token::Real(_) if true => Some(33),
            Token::Bool(_) if true => Some(34),
            Token::Name(_) if true => Some(35),
            _ => None,
        }
    }
    fn __token_to_symbol<
        'text,
        'r,
    >(
        __token_index: usize,
        __token: Token<'text>,
        _: core::marker::PhantomData<(&'text (), &'r ())>,
    ) -> __Symbol<'text>
    {
        #[allow(clippy::manual_range_patterns)]match __token_index {
            0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 12 | 13 | 14 | 15 | 16 | 17 | 18 | 19 | 20 | 21 | 22 | 23 | 24 | 25 | 26 | 27 | 28 | 29 => __Symbol::Variant0(__token),
            30 => match __token {
                Token::Arithmetic(__tok0) if true => __Symbol::Variant1(__tok0),
                _ => unreachable!(),
            },
            31 => match __token {
                Token::Relation(__tok0) if true => __Symbol::Variant2(__tok0),
                _ => unreachable!(),
            },
            32 => match __token {
                Token::Int(__tok0) if true => __Symbol::Variant3(__tok0),
                _ => unreachable!(),
            },
            33 => match __token {
                Token::Real(__tok0) if true => __Symbol::Variant4(__tok0),
                _ => unreachable!(),
            },
            34 => match __token {
                Token::Bool(__tok0) if true => __Symbol::Variant5(__tok0),
                _ => unreachable!(),
            },
            35 => match __token {
                Token::Name(__tok0) if true => __Symbol::Variant6(__tok0),
                _ => unreachable!(),
            },
            _ => unreachable!(),
        }
    }
    fn __simulate_reduce<
        'text,
        'r,
    >(
        __reduce_index: i8,
        _: core::marker::PhantomData<(&'text (), &'r ())>,
    ) -> __state_machine::SimulatedReduce<__StateMachine<'text, 'r>>
    {
        match __reduce_index {
            0 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 2,
                    nonterminal_produced: 0,
                }
            }
            1 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 0,
                    nonterminal_produced: 1,
                }
            }
            2 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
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
                    states_to_pop: 3,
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
                    states_to_pop: 3,
                    nonterminal_produced: 6,
                }
            }
            10 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 4,
                    nonterminal_produced: 6,
                }
            }
            11 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 3,
                    nonterminal_produced: 7,
                }
            }
            12 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 8,
                }
            }
            13 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 9,
                }
            }
            14 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 3,
                    nonterminal_produced: 10,
                }
            }
            15 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 0,
                    nonterminal_produced: 11,
                }
            }
            16 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 11,
                }
            }
            17 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 12,
                }
            }
            18 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 2,
                    nonterminal_produced: 12,
                }
            }
            19 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 5,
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
                    states_to_pop: 6,
                    nonterminal_produced: 14,
                }
            }
            22 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 4,
                    nonterminal_produced: 14,
                }
            }
            23 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 4,
                    nonterminal_produced: 14,
                }
            }
            24 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 6,
                    nonterminal_produced: 14,
                }
            }
            25 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 2,
                    nonterminal_produced: 14,
                }
            }
            26 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 14,
                }
            }
            27 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 6,
                    nonterminal_produced: 14,
                }
            }
            28 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 4,
                    nonterminal_produced: 14,
                }
            }
            29 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 4,
                    nonterminal_produced: 14,
                }
            }
            30 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 2,
                    nonterminal_produced: 14,
                }
            }
            31 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 15,
                }
            }
            32 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 15,
                }
            }
            33 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 2,
                    nonterminal_produced: 16,
                }
            }
            34 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 2,
                    nonterminal_produced: 16,
                }
            }
            35 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 2,
                    nonterminal_produced: 16,
                }
            }
            36 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 2,
                    nonterminal_produced: 16,
                }
            }
            37 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 2,
                    nonterminal_produced: 16,
                }
            }
            38 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 2,
                    nonterminal_produced: 16,
                }
            }
            39 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 17,
                }
            }
            40 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 18,
                }
            }
            41 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 18,
                }
            }
            42 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 18,
                }
            }
            43 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 19,
                }
            }
            44 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 19,
                }
            }
            45 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 20,
                }
            }
            46 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 20,
                }
            }
            47 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 20,
                }
            }
            48 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 20,
                }
            }
            49 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 20,
                }
            }
            50 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 21,
                }
            }
            51 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 2,
                    nonterminal_produced: 21,
                }
            }
            52 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 22,
                }
            }
            53 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 2,
                    nonterminal_produced: 22,
                }
            }
            54 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 23,
                }
            }
            55 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 2,
                    nonterminal_produced: 23,
                }
            }
            56 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 2,
                    nonterminal_produced: 23,
                }
            }
            57 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 2,
                    nonterminal_produced: 23,
                }
            }
            58 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 3,
                    nonterminal_produced: 23,
                }
            }
            59 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 24,
                }
            }
            60 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 2,
                    nonterminal_produced: 24,
                }
            }
            61 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 25,
                }
            }
            62 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 4,
                    nonterminal_produced: 25,
                }
            }
            63 => __state_machine::SimulatedReduce::Accept,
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
            'r,
            __TOKEN: __ToTriple<'text, 'r, >,
            __TOKENS: IntoIterator<Item=__TOKEN>,
        >(
            &self,
            reader: &'r mut Reader,
            __tokens0: __TOKENS,
        ) -> Result<Code, __lalrpop_util::ParseError<usize, Token<'text>, Diagnostic>>
        {
            let __tokens = __tokens0.into_iter();
            let mut __tokens = __tokens.map(|t| __ToTriple::to_triple(t));
            __state_machine::Parser::drive(
                __StateMachine {
                    reader,
                    __phantom: core::marker::PhantomData::<(&(), &())>,
                },
                __tokens,
            )
        }
    }
    fn __accepts<
        'text,
        'r,
    >(
        __error_state: Option<i8>,
        __states: &[i8],
        __opt_integer: Option<usize>,
        _: core::marker::PhantomData<(&'text (), &'r ())>,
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
            let (__to_pop, __nt) = match __simulate_reduce(-(__action + 1), core::marker::PhantomData::<(&(), &())>) {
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
        'r,
    >(
        reader: &'r mut Reader,
        __action: i8,
        __lookahead_start: Option<&usize>,
        __states: &mut alloc::vec::Vec<i8>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text (), &'r ())>,
    ) -> Option<Result<Code,__lalrpop_util::ParseError<usize, Token<'text>, Diagnostic>>>
    {
        let (__pop_states, __nonterminal) = match __action {
            0 => {
                __reduce0(reader, __lookahead_start, __symbols, core::marker::PhantomData::<(&(), &())>)
            }
            1 => {
                __reduce1(reader, __lookahead_start, __symbols, core::marker::PhantomData::<(&(), &())>)
            }
            2 => {
                __reduce2(reader, __lookahead_start, __symbols, core::marker::PhantomData::<(&(), &())>)
            }
            3 => {
                __reduce3(reader, __lookahead_start, __symbols, core::marker::PhantomData::<(&(), &())>)
            }
            4 => {
                __reduce4(reader, __lookahead_start, __symbols, core::marker::PhantomData::<(&(), &())>)
            }
            5 => {
                __reduce5(reader, __lookahead_start, __symbols, core::marker::PhantomData::<(&(), &())>)
            }
            6 => {
                __reduce6(reader, __lookahead_start, __symbols, core::marker::PhantomData::<(&(), &())>)
            }
            7 => {
                __reduce7(reader, __lookahead_start, __symbols, core::marker::PhantomData::<(&(), &())>)
            }
            8 => {
                __reduce8(reader, __lookahead_start, __symbols, core::marker::PhantomData::<(&(), &())>)
            }
            9 => {
                __reduce9(reader, __lookahead_start, __symbols, core::marker::PhantomData::<(&(), &())>)
            }
            10 => {
                __reduce10(reader, __lookahead_start, __symbols, core::marker::PhantomData::<(&(), &())>)
            }
            11 => {
                __reduce11(reader, __lookahead_start, __symbols, core::marker::PhantomData::<(&(), &())>)
            }
            12 => {
                __reduce12(reader, __lookahead_start, __symbols, core::marker::PhantomData::<(&(), &())>)
            }
            13 => {
                __reduce13(reader, __lookahead_start, __symbols, core::marker::PhantomData::<(&(), &())>)
            }
            14 => {
                // Definition = Label, "->", Code => ActionFn(2);
                assert!(__symbols.len() >= 3);
                let __sym2 = __pop_Variant7(__symbols);
                let __sym1 = __pop_Variant0(__symbols);
                let __sym0 = __pop_Variant15(__symbols);
                let __start = __sym0.0.clone();
                let __end = __sym2.2.clone();
                let __nt = match super::__action2::<>(reader, __sym0, __sym1, __sym2) {
                    Ok(v) => v,
                    Err(e) => return Some(Err(e)),
                };
                __symbols.push((__start, __Symbol::Variant10(__nt), __end));
                (3, 10)
            }
            15 => {
                __reduce15(reader, __lookahead_start, __symbols, core::marker::PhantomData::<(&(), &())>)
            }
            16 => {
                __reduce16(reader, __lookahead_start, __symbols, core::marker::PhantomData::<(&(), &())>)
            }
            17 => {
                __reduce17(reader, __lookahead_start, __symbols, core::marker::PhantomData::<(&(), &())>)
            }
            18 => {
                __reduce18(reader, __lookahead_start, __symbols, core::marker::PhantomData::<(&(), &())>)
            }
            19 => {
                __reduce19(reader, __lookahead_start, __symbols, core::marker::PhantomData::<(&(), &())>)
            }
            20 => {
                __reduce20(reader, __lookahead_start, __symbols, core::marker::PhantomData::<(&(), &())>)
            }
            21 => {
                __reduce21(reader, __lookahead_start, __symbols, core::marker::PhantomData::<(&(), &())>)
            }
            22 => {
                __reduce22(reader, __lookahead_start, __symbols, core::marker::PhantomData::<(&(), &())>)
            }
            23 => {
                __reduce23(reader, __lookahead_start, __symbols, core::marker::PhantomData::<(&(), &())>)
            }
            24 => {
                __reduce24(reader, __lookahead_start, __symbols, core::marker::PhantomData::<(&(), &())>)
            }
            25 => {
                __reduce25(reader, __lookahead_start, __symbols, core::marker::PhantomData::<(&(), &())>)
            }
            26 => {
                __reduce26(reader, __lookahead_start, __symbols, core::marker::PhantomData::<(&(), &())>)
            }
            27 => {
                __reduce27(reader, __lookahead_start, __symbols, core::marker::PhantomData::<(&(), &())>)
            }
            28 => {
                __reduce28(reader, __lookahead_start, __symbols, core::marker::PhantomData::<(&(), &())>)
            }
            29 => {
                __reduce29(reader, __lookahead_start, __symbols, core::marker::PhantomData::<(&(), &())>)
            }
            30 => {
                __reduce30(reader, __lookahead_start, __symbols, core::marker::PhantomData::<(&(), &())>)
            }
            31 => {
                __reduce31(reader, __lookahead_start, __symbols, core::marker::PhantomData::<(&(), &())>)
            }
            32 => {
                __reduce32(reader, __lookahead_start, __symbols, core::marker::PhantomData::<(&(), &())>)
            }
            33 => {
                __reduce33(reader, __lookahead_start, __symbols, core::marker::PhantomData::<(&(), &())>)
            }
            34 => {
                __reduce34(reader, __lookahead_start, __symbols, core::marker::PhantomData::<(&(), &())>)
            }
            35 => {
                __reduce35(reader, __lookahead_start, __symbols, core::marker::PhantomData::<(&(), &())>)
            }
            36 => {
                __reduce36(reader, __lookahead_start, __symbols, core::marker::PhantomData::<(&(), &())>)
            }
            37 => {
                __reduce37(reader, __lookahead_start, __symbols, core::marker::PhantomData::<(&(), &())>)
            }
            38 => {
                __reduce38(reader, __lookahead_start, __symbols, core::marker::PhantomData::<(&(), &())>)
            }
            39 => {
                __reduce39(reader, __lookahead_start, __symbols, core::marker::PhantomData::<(&(), &())>)
            }
            40 => {
                __reduce40(reader, __lookahead_start, __symbols, core::marker::PhantomData::<(&(), &())>)
            }
            41 => {
                __reduce41(reader, __lookahead_start, __symbols, core::marker::PhantomData::<(&(), &())>)
            }
            42 => {
                __reduce42(reader, __lookahead_start, __symbols, core::marker::PhantomData::<(&(), &())>)
            }
            43 => {
                __reduce43(reader, __lookahead_start, __symbols, core::marker::PhantomData::<(&(), &())>)
            }
            44 => {
                __reduce44(reader, __lookahead_start, __symbols, core::marker::PhantomData::<(&(), &())>)
            }
            45 => {
                __reduce45(reader, __lookahead_start, __symbols, core::marker::PhantomData::<(&(), &())>)
            }
            46 => {
                __reduce46(reader, __lookahead_start, __symbols, core::marker::PhantomData::<(&(), &())>)
            }
            47 => {
                __reduce47(reader, __lookahead_start, __symbols, core::marker::PhantomData::<(&(), &())>)
            }
            48 => {
                __reduce48(reader, __lookahead_start, __symbols, core::marker::PhantomData::<(&(), &())>)
            }
            49 => {
                __reduce49(reader, __lookahead_start, __symbols, core::marker::PhantomData::<(&(), &())>)
            }
            50 => {
                __reduce50(reader, __lookahead_start, __symbols, core::marker::PhantomData::<(&(), &())>)
            }
            51 => {
                __reduce51(reader, __lookahead_start, __symbols, core::marker::PhantomData::<(&(), &())>)
            }
            52 => {
                __reduce52(reader, __lookahead_start, __symbols, core::marker::PhantomData::<(&(), &())>)
            }
            53 => {
                __reduce53(reader, __lookahead_start, __symbols, core::marker::PhantomData::<(&(), &())>)
            }
            54 => {
                __reduce54(reader, __lookahead_start, __symbols, core::marker::PhantomData::<(&(), &())>)
            }
            55 => {
                __reduce55(reader, __lookahead_start, __symbols, core::marker::PhantomData::<(&(), &())>)
            }
            56 => {
                __reduce56(reader, __lookahead_start, __symbols, core::marker::PhantomData::<(&(), &())>)
            }
            57 => {
                __reduce57(reader, __lookahead_start, __symbols, core::marker::PhantomData::<(&(), &())>)
            }
            58 => {
                __reduce58(reader, __lookahead_start, __symbols, core::marker::PhantomData::<(&(), &())>)
            }
            59 => {
                __reduce59(reader, __lookahead_start, __symbols, core::marker::PhantomData::<(&(), &())>)
            }
            60 => {
                __reduce60(reader, __lookahead_start, __symbols, core::marker::PhantomData::<(&(), &())>)
            }
            61 => {
                __reduce61(reader, __lookahead_start, __symbols, core::marker::PhantomData::<(&(), &())>)
            }
            62 => {
                __reduce62(reader, __lookahead_start, __symbols, core::marker::PhantomData::<(&(), &())>)
            }
            63 => {
                // __Program = Program => ActionFn(0);
                let __sym0 = __pop_Variant7(__symbols);
                let __start = __sym0.0.clone();
                let __end = __sym0.2.clone();
                let __nt = super::__action0::<>(reader, __sym0);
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
    fn __pop_Variant10<
      'text,
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>
    ) -> (usize, (), usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant10(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __pop_Variant15<
      'text,
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>
    ) -> (usize, (Label, Span), usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant15(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __pop_Variant1<
      'text,
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>
    ) -> (usize, Arithmetic, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant1(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __pop_Variant7<
      'text,
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>
    ) -> (usize, Code, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant7(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __pop_Variant13<
      'text,
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>
    ) -> (usize, Descriptor, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant13(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __pop_Variant14<
      'text,
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>
    ) -> (usize, Instruction, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant14(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __pop_Variant17<
      'text,
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>
    ) -> (usize, Operand, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant17(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __pop_Variant18<
      'text,
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>
    ) -> (usize, Place, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant18(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __pop_Variant2<
      'text,
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>
    ) -> (usize, Relation, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant2(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __pop_Variant19<
      'text,
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>
    ) -> (usize, Rhs, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant19(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __pop_Variant20<
      'text,
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>
    ) -> (usize, Test, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant20(__v), __r)) => (__l, __v, __r),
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
    fn __pop_Variant16<
      'text,
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>
    ) -> (usize, Value, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant16(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __pop_Variant11<
      'text,
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>
    ) -> (usize, Vec<Code>, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant11(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __pop_Variant12<
      'text,
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>
    ) -> (usize, alloc::vec::Vec<()>, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant12(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __pop_Variant8<
      'text,
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>
    ) -> (usize, alloc::vec::Vec<Code>, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant8(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __pop_Variant5<
      'text,
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>
    ) -> (usize, bool, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant5(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __pop_Variant4<
      'text,
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>
    ) -> (usize, f64, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant4(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __pop_Variant3<
      'text,
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>
    ) -> (usize, i64, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant3(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __pop_Variant9<
      'text,
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>
    ) -> (usize, usize, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant9(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __pop_Variant6<
      'text,
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>
    ) -> (usize, &'text str, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant6(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __reduce0<
        'text,
        'r,
    >(
        reader: &'r mut Reader,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text (), &'r ())>,
    ) -> (usize, usize)
    {
        // (<Code> ",") = Code, "," => ActionFn(53);
        assert!(__symbols.len() >= 2);
        let __sym1 = __pop_Variant0(__symbols);
        let __sym0 = __pop_Variant7(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym1.2.clone();
        let __nt = super::__action53::<>(reader, __sym0, __sym1);
        __symbols.push((__start, __Symbol::Variant7(__nt), __end));
        (2, 0)
    }
    fn __reduce1<
        'text,
        'r,
    >(
        reader: &'r mut Reader,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text (), &'r ())>,
    ) -> (usize, usize)
    {
        // (<Code> ",")* =  => ActionFn(51);
        let __start = __lookahead_start.cloned().or_else(|| __symbols.last().map(|s| s.2.clone())).unwrap_or_default();
        let __end = __start.clone();
        let __nt = super::__action51::<>(reader, &__start, &__end);
        __symbols.push((__start, __Symbol::Variant8(__nt), __end));
        (0, 1)
    }
    fn __reduce2<
        'text,
        'r,
    >(
        reader: &'r mut Reader,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text (), &'r ())>,
    ) -> (usize, usize)
    {
        // (<Code> ",")* = (<Code> ",")+ => ActionFn(52);
        let __sym0 = __pop_Variant8(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action52::<>(reader, __sym0);
        __symbols.push((__start, __Symbol::Variant8(__nt), __end));
        (1, 1)
    }
    fn __reduce3<
        'text,
        'r,
    >(
        reader: &'r mut Reader,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text (), &'r ())>,
    ) -> (usize, usize)
    {
        // (<Code> ",")+ = Code, "," => ActionFn(62);
        assert!(__symbols.len() >= 2);
        let __sym1 = __pop_Variant0(__symbols);
        let __sym0 = __pop_Variant7(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym1.2.clone();
        let __nt = super::__action62::<>(reader, __sym0, __sym1);
        __symbols.push((__start, __Symbol::Variant8(__nt), __end));
        (2, 2)
    }
    fn __reduce4<
        'text,
        'r,
    >(
        reader: &'r mut Reader,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text (), &'r ())>,
    ) -> (usize, usize)
    {
        // (<Code> ",")+ = (<Code> ",")+, Code, "," => ActionFn(63);
        assert!(__symbols.len() >= 3);
        let __sym2 = __pop_Variant0(__symbols);
        let __sym1 = __pop_Variant7(__symbols);
        let __sym0 = __pop_Variant8(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym2.2.clone();
        let __nt = super::__action63::<>(reader, __sym0, __sym1, __sym2);
        __symbols.push((__start, __Symbol::Variant8(__nt), __end));
        (3, 2)
    }
    fn __reduce5<
        'text,
        'r,
    >(
        reader: &'r mut Reader,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text (), &'r ())>,
    ) -> (usize, usize)
    {
        // @L =  => ActionFn(55);
        let __start = __lookahead_start.cloned().or_else(|| __symbols.last().map(|s| s.2.clone())).unwrap_or_default();
        let __end = __start.clone();
        let __nt = super::__action55::<>(reader, &__start, &__end);
        __symbols.push((__start, __Symbol::Variant9(__nt), __end));
        (0, 3)
    }
    fn __reduce6<
        'text,
        'r,
    >(
        reader: &'r mut Reader,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text (), &'r ())>,
    ) -> (usize, usize)
    {
        // @R =  => ActionFn(54);
        let __start = __lookahead_start.cloned().or_else(|| __symbols.last().map(|s| s.2.clone())).unwrap_or_default();
        let __end = __start.clone();
        let __nt = super::__action54::<>(reader, &__start, &__end);
        __symbols.push((__start, __Symbol::Variant9(__nt), __end));
        (0, 4)
    }
    fn __reduce7<
        'text,
        'r,
    >(
        reader: &'r mut Reader,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text (), &'r ())>,
    ) -> (usize, usize)
    {
        // Adjust = "adjust" => ActionFn(15);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action15::<>(reader, __sym0);
        __symbols.push((__start, __Symbol::Variant10(__nt), __end));
        (1, 5)
    }
    fn __reduce8<
        'text,
        'r,
    >(
        reader: &'r mut Reader,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text (), &'r ())>,
    ) -> (usize, usize)
    {
        // Adjust = "adjustdisp" => ActionFn(16);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action16::<>(reader, __sym0);
        __symbols.push((__start, __Symbol::Variant10(__nt), __end));
        (1, 5)
    }
    fn __reduce9<
        'text,
        'r,
    >(
        reader: &'r mut Reader,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text (), &'r ())>,
    ) -> (usize, usize)
    {
        // Arguments = "(", Code, ")" => ActionFn(64);
        assert!(__symbols.len() >= 3);
        let __sym2 = __pop_Variant0(__symbols);
        let __sym1 = __pop_Variant7(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym2.2.clone();
        let __nt = super::__action64::<>(reader, __sym0, __sym1, __sym2);
        __symbols.push((__start, __Symbol::Variant11(__nt), __end));
        (3, 6)
    }
    fn __reduce10<
        'text,
        'r,
    >(
        reader: &'r mut Reader,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text (), &'r ())>,
    ) -> (usize, usize)
    {
        // Arguments = "(", (<Code> ",")+, Code, ")" => ActionFn(65);
        assert!(__symbols.len() >= 4);
        let __sym3 = __pop_Variant0(__symbols);
        let __sym2 = __pop_Variant7(__symbols);
        let __sym1 = __pop_Variant8(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym3.2.clone();
        let __nt = super::__action65::<>(reader, __sym0, __sym1, __sym2, __sym3);
        __symbols.push((__start, __Symbol::Variant11(__nt), __end));
        (4, 6)
    }
    fn __reduce11<
        'text,
        'r,
    >(
        reader: &'r mut Reader,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text (), &'r ())>,
    ) -> (usize, usize)
    {
        // Change = "[", Signed, "]" => ActionFn(44);
        assert!(__symbols.len() >= 3);
        let __sym2 = __pop_Variant0(__symbols);
        let __sym1 = __pop_Variant3(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym2.2.clone();
        let __nt = super::__action44::<>(reader, __sym0, __sym1, __sym2);
        __symbols.push((__start, __Symbol::Variant3(__nt), __end));
        (3, 7)
    }
    fn __reduce12<
        'text,
        'r,
    >(
        reader: &'r mut Reader,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text (), &'r ())>,
    ) -> (usize, usize)
    {
        // Code = Instruction => ActionFn(69);
        let __sym0 = __pop_Variant14(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action69::<>(reader, __sym0);
        __symbols.push((__start, __Symbol::Variant7(__nt), __end));
        (1, 8)
    }
    fn __reduce13<
        'text,
        'r,
    >(
        reader: &'r mut Reader,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text (), &'r ())>,
    ) -> (usize, usize)
    {
        // Count = NUMBER => ActionFn(47);
        let __sym0 = __pop_Variant3(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action47::<>(reader, __sym0);
        __symbols.push((__start, __Symbol::Variant9(__nt), __end));
        (1, 9)
    }
    fn __reduce15<
        'text,
        'r,
    >(
        reader: &'r mut Reader,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text (), &'r ())>,
    ) -> (usize, usize)
    {
        // Definition* =  => ActionFn(56);
        let __start = __lookahead_start.cloned().or_else(|| __symbols.last().map(|s| s.2.clone())).unwrap_or_default();
        let __end = __start.clone();
        let __nt = super::__action56::<>(reader, &__start, &__end);
        __symbols.push((__start, __Symbol::Variant12(__nt), __end));
        (0, 11)
    }
    fn __reduce16<
        'text,
        'r,
    >(
        reader: &'r mut Reader,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text (), &'r ())>,
    ) -> (usize, usize)
    {
        // Definition* = Definition+ => ActionFn(57);
        let __sym0 = __pop_Variant12(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action57::<>(reader, __sym0);
        __symbols.push((__start, __Symbol::Variant12(__nt), __end));
        (1, 11)
    }
    fn __reduce17<
        'text,
        'r,
    >(
        reader: &'r mut Reader,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text (), &'r ())>,
    ) -> (usize, usize)
    {
        // Definition+ = Definition => ActionFn(58);
        let __sym0 = __pop_Variant10(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action58::<>(reader, __sym0);
        __symbols.push((__start, __Symbol::Variant12(__nt), __end));
        (1, 12)
    }
    fn __reduce18<
        'text,
        'r,
    >(
        reader: &'r mut Reader,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text (), &'r ())>,
    ) -> (usize, usize)
    {
        // Definition+ = Definition+, Definition => ActionFn(59);
        assert!(__symbols.len() >= 2);
        let __sym1 = __pop_Variant10(__symbols);
        let __sym0 = __pop_Variant12(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym1.2.clone();
        let __nt = super::__action59::<>(reader, __sym0, __sym1);
        __symbols.push((__start, __Symbol::Variant12(__nt), __end));
        (2, 12)
    }
    fn __reduce19<
        'text,
        'r,
    >(
        reader: &'r mut Reader,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text (), &'r ())>,
    ) -> (usize, usize)
    {
        // Descriptor = "(", Count, ",", Count, ")" => ActionFn(43);
        assert!(__symbols.len() >= 5);
        let __sym4 = __pop_Variant0(__symbols);
        let __sym3 = __pop_Variant9(__symbols);
        let __sym2 = __pop_Variant0(__symbols);
        let __sym1 = __pop_Variant9(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym4.2.clone();
        let __nt = super::__action43::<>(reader, __sym0, __sym1, __sym2, __sym3, __sym4);
        __symbols.push((__start, __Symbol::Variant13(__nt), __end));
        (5, 13)
    }
    fn __reduce20<
        'text,
        'r,
    >(
        reader: &'r mut Reader,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text (), &'r ())>,
    ) -> (usize, usize)
    {
        // Instruction = "stop" => ActionFn(4);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action4::<>(reader, __sym0);
        __symbols.push((__start, __Symbol::Variant14(__nt), __end));
        (1, 14)
    }
    fn __reduce21<
        'text,
        'r,
    >(
        reader: &'r mut Reader,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text (), &'r ())>,
    ) -> (usize, usize)
    {
        // Instruction = Place, ":=", Rhs, Change, ";", Code => ActionFn(5);
        assert!(__symbols.len() >= 6);
        let __sym5 = __pop_Variant7(__symbols);
        let __sym4 = __pop_Variant0(__symbols);
        let __sym3 = __pop_Variant3(__symbols);
        let __sym2 = __pop_Variant19(__symbols);
        let __sym1 = __pop_Variant0(__symbols);
        let __sym0 = __pop_Variant18(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym5.2.clone();
        let __nt = super::__action5::<>(reader, __sym0, __sym1, __sym2, __sym3, __sym4, __sym5);
        __symbols.push((__start, __Symbol::Variant14(__nt), __end));
        (6, 14)
    }
    fn __reduce22<
        'text,
        'r,
    >(
        reader: &'r mut Reader,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text (), &'r ())>,
    ) -> (usize, usize)
    {
        // Instruction = Adjust, Change, ";", Code => ActionFn(6);
        assert!(__symbols.len() >= 4);
        let __sym3 = __pop_Variant7(__symbols);
        let __sym2 = __pop_Variant0(__symbols);
        let __sym1 = __pop_Variant3(__symbols);
        let __sym0 = __pop_Variant10(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym3.2.clone();
        let __nt = super::__action6::<>(reader, __sym0, __sym1, __sym2, __sym3);
        __symbols.push((__start, __Symbol::Variant14(__nt), __end));
        (4, 14)
    }
    fn __reduce23<
        'text,
        'r,
    >(
        reader: &'r mut Reader,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text (), &'r ())>,
    ) -> (usize, usize)
    {
        // Instruction = "popto", Descriptor, ";", Code => ActionFn(7);
        assert!(__symbols.len() >= 4);
        let __sym3 = __pop_Variant7(__symbols);
        let __sym2 = __pop_Variant0(__symbols);
        let __sym1 = __pop_Variant13(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym3.2.clone();
        let __nt = super::__action7::<>(reader, __sym0, __sym1, __sym2, __sym3);
        __symbols.push((__start, __Symbol::Variant14(__nt), __end));
        (4, 14)
    }
    fn __reduce24<
        'text,
        'r,
    >(
        reader: &'r mut Reader,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text (), &'r ())>,
    ) -> (usize, usize)
    {
        // Instruction = "if", Test, "then", Code, "else", Code => ActionFn(8);
        assert!(__symbols.len() >= 6);
        let __sym5 = __pop_Variant7(__symbols);
        let __sym4 = __pop_Variant0(__symbols);
        let __sym3 = __pop_Variant7(__symbols);
        let __sym2 = __pop_Variant0(__symbols);
        let __sym1 = __pop_Variant20(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym5.2.clone();
        let __nt = super::__action8::<>(reader, __sym0, __sym1, __sym2, __sym3, __sym4, __sym5);
        __symbols.push((__start, __Symbol::Variant14(__nt), __end));
        (6, 14)
    }
    fn __reduce25<
        'text,
        'r,
    >(
        reader: &'r mut Reader,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text (), &'r ())>,
    ) -> (usize, usize)
    {
        // Instruction = "jmp", Label => ActionFn(9);
        assert!(__symbols.len() >= 2);
        let __sym1 = __pop_Variant15(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym1.2.clone();
        let __nt = super::__action9::<>(reader, __sym0, __sym1);
        __symbols.push((__start, __Symbol::Variant14(__nt), __end));
        (2, 14)
    }
    fn __reduce26<
        'text,
        'r,
    >(
        reader: &'r mut Reader,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text (), &'r ())>,
    ) -> (usize, usize)
    {
        // Instruction = NamedLabel => ActionFn(10);
        let __sym0 = __pop_Variant15(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action10::<>(reader, __sym0);
        __symbols.push((__start, __Symbol::Variant14(__nt), __end));
        (1, 14)
    }
    fn __reduce27<
        'text,
        'r,
    >(
        reader: &'r mut Reader,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text (), &'r ())>,
    ) -> (usize, usize)
    {
        // Instruction = "call", Count, "(", Code, ")", Arguments => ActionFn(11);
        assert!(__symbols.len() >= 6);
        let __sym5 = __pop_Variant11(__symbols);
        let __sym4 = __pop_Variant0(__symbols);
        let __sym3 = __pop_Variant7(__symbols);
        let __sym2 = __pop_Variant0(__symbols);
        let __sym1 = __pop_Variant9(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym5.2.clone();
        let __nt = super::__action11::<>(reader, __sym0, __sym1, __sym2, __sym3, __sym4, __sym5);
        __symbols.push((__start, __Symbol::Variant14(__nt), __end));
        (6, 14)
    }
    fn __reduce28<
        'text,
        'r,
    >(
        reader: &'r mut Reader,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text (), &'r ())>,
    ) -> (usize, usize)
    {
        // Instruction = "call", Code, Count, Arguments => ActionFn(12);
        assert!(__symbols.len() >= 4);
        let __sym3 = __pop_Variant11(__symbols);
        let __sym2 = __pop_Variant9(__symbols);
        let __sym1 = __pop_Variant7(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym3.2.clone();
        let __nt = super::__action12::<>(reader, __sym0, __sym1, __sym2, __sym3);
        __symbols.push((__start, __Symbol::Variant14(__nt), __end));
        (4, 14)
    }
    fn __reduce29<
        'text,
        'r,
    >(
        reader: &'r mut Reader,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text (), &'r ())>,
    ) -> (usize, usize)
    {
        // Instruction = "acall", Count, Count, Arguments => ActionFn(13);
        assert!(__symbols.len() >= 4);
        let __sym3 = __pop_Variant11(__symbols);
        let __sym2 = __pop_Variant9(__symbols);
        let __sym1 = __pop_Variant9(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym3.2.clone();
        let __nt = super::__action13::<>(reader, __sym0, __sym1, __sym2, __sym3);
        __symbols.push((__start, __Symbol::Variant14(__nt), __end));
        (4, 14)
    }
    fn __reduce30<
        'text,
        'r,
    >(
        reader: &'r mut Reader,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text (), &'r ())>,
    ) -> (usize, usize)
    {
        // Instruction = "ajump", Count => ActionFn(14);
        assert!(__symbols.len() >= 2);
        let __sym1 = __pop_Variant9(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym1.2.clone();
        let __nt = super::__action14::<>(reader, __sym0, __sym1);
        __symbols.push((__start, __Symbol::Variant14(__nt), __end));
        (2, 14)
    }
    fn __reduce31<
        'text,
        'r,
    >(
        reader: &'r mut Reader,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text (), &'r ())>,
    ) -> (usize, usize)
    {
        // Label = NUMBER => ActionFn(70);
        let __sym0 = __pop_Variant3(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action70::<>(reader, __sym0);
        __symbols.push((__start, __Symbol::Variant15(__nt), __end));
        (1, 15)
    }
    fn __reduce32<
        'text,
        'r,
    >(
        reader: &'r mut Reader,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text (), &'r ())>,
    ) -> (usize, usize)
    {
        // Label = NamedLabel => ActionFn(49);
        let __sym0 = __pop_Variant15(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action49::<>(reader, __sym0);
        __symbols.push((__start, __Symbol::Variant15(__nt), __end));
        (1, 15)
    }
    fn __reduce33<
        'text,
        'r,
    >(
        reader: &'r mut Reader,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text (), &'r ())>,
    ) -> (usize, usize)
    {
        // Literal = "lit", Signed => ActionFn(30);
        assert!(__symbols.len() >= 2);
        let __sym1 = __pop_Variant3(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym1.2.clone();
        let __nt = super::__action30::<>(reader, __sym0, __sym1);
        __symbols.push((__start, __Symbol::Variant16(__nt), __end));
        (2, 16)
    }
    fn __reduce34<
        'text,
        'r,
    >(
        reader: &'r mut Reader,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text (), &'r ())>,
    ) -> (usize, usize)
    {
        // Literal = "lit", Real => ActionFn(31);
        assert!(__symbols.len() >= 2);
        let __sym1 = __pop_Variant4(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym1.2.clone();
        let __nt = super::__action31::<>(reader, __sym0, __sym1);
        __symbols.push((__start, __Symbol::Variant16(__nt), __end));
        (2, 16)
    }
    fn __reduce35<
        'text,
        'r,
    >(
        reader: &'r mut Reader,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text (), &'r ())>,
    ) -> (usize, usize)
    {
        // Literal = "lit", BOOLEAN => ActionFn(32);
        assert!(__symbols.len() >= 2);
        let __sym1 = __pop_Variant5(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym1.2.clone();
        let __nt = super::__action32::<>(reader, __sym0, __sym1);
        __symbols.push((__start, __Symbol::Variant16(__nt), __end));
        (2, 16)
    }
    fn __reduce36<
        'text,
        'r,
    >(
        reader: &'r mut Reader,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text (), &'r ())>,
    ) -> (usize, usize)
    {
        // Literal = "lit_int", Signed => ActionFn(33);
        assert!(__symbols.len() >= 2);
        let __sym1 = __pop_Variant3(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym1.2.clone();
        let __nt = super::__action33::<>(reader, __sym0, __sym1);
        __symbols.push((__start, __Symbol::Variant16(__nt), __end));
        (2, 16)
    }
    fn __reduce37<
        'text,
        'r,
    >(
        reader: &'r mut Reader,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text (), &'r ())>,
    ) -> (usize, usize)
    {
        // Literal = "lit_real", Real => ActionFn(34);
        assert!(__symbols.len() >= 2);
        let __sym1 = __pop_Variant4(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym1.2.clone();
        let __nt = super::__action34::<>(reader, __sym0, __sym1);
        __symbols.push((__start, __Symbol::Variant16(__nt), __end));
        (2, 16)
    }
    fn __reduce38<
        'text,
        'r,
    >(
        reader: &'r mut Reader,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text (), &'r ())>,
    ) -> (usize, usize)
    {
        // Literal = "lit_bool", BOOLEAN => ActionFn(35);
        assert!(__symbols.len() >= 2);
        let __sym1 = __pop_Variant5(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym1.2.clone();
        let __nt = super::__action35::<>(reader, __sym0, __sym1);
        __symbols.push((__start, __Symbol::Variant16(__nt), __end));
        (2, 16)
    }
    fn __reduce39<
        'text,
        'r,
    >(
        reader: &'r mut Reader,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text (), &'r ())>,
    ) -> (usize, usize)
    {
        // NamedLabel = NAME => ActionFn(71);
        let __sym0 = __pop_Variant6(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action71::<>(reader, __sym0);
        __symbols.push((__start, __Symbol::Variant15(__nt), __end));
        (1, 17)
    }
    fn __reduce40<
        'text,
        'r,
    >(
        reader: &'r mut Reader,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text (), &'r ())>,
    ) -> (usize, usize)
    {
        // Operand = Descriptor => ActionFn(27);
        let __sym0 = __pop_Variant13(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action27::<>(reader, __sym0);
        __symbols.push((__start, __Symbol::Variant17(__nt), __end));
        (1, 18)
    }
    fn __reduce41<
        'text,
        'r,
    >(
        reader: &'r mut Reader,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text (), &'r ())>,
    ) -> (usize, usize)
    {
        // Operand = "sbrs" => ActionFn(28);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action28::<>(reader, __sym0);
        __symbols.push((__start, __Symbol::Variant17(__nt), __end));
        (1, 18)
    }
    fn __reduce42<
        'text,
        'r,
    >(
        reader: &'r mut Reader,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text (), &'r ())>,
    ) -> (usize, usize)
    {
        // Operand = Literal => ActionFn(29);
        let __sym0 = __pop_Variant16(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action29::<>(reader, __sym0);
        __symbols.push((__start, __Symbol::Variant17(__nt), __end));
        (1, 18)
    }
    fn __reduce43<
        'text,
        'r,
    >(
        reader: &'r mut Reader,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text (), &'r ())>,
    ) -> (usize, usize)
    {
        // Operator = OPERATOR => ActionFn(25);
        let __sym0 = __pop_Variant1(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action25::<>(reader, __sym0);
        __symbols.push((__start, __Symbol::Variant1(__nt), __end));
        (1, 19)
    }
    fn __reduce44<
        'text,
        'r,
    >(
        reader: &'r mut Reader,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text (), &'r ())>,
    ) -> (usize, usize)
    {
        // Operator = "-" => ActionFn(26);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action26::<>(reader, __sym0);
        __symbols.push((__start, __Symbol::Variant1(__nt), __end));
        (1, 19)
    }
    fn __reduce45<
        'text,
        'r,
    >(
        reader: &'r mut Reader,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text (), &'r ())>,
    ) -> (usize, usize)
    {
        // Place = Descriptor => ActionFn(38);
        let __sym0 = __pop_Variant13(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action38::<>(reader, __sym0);
        __symbols.push((__start, __Symbol::Variant18(__nt), __end));
        (1, 20)
    }
    fn __reduce46<
        'text,
        'r,
    >(
        reader: &'r mut Reader,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text (), &'r ())>,
    ) -> (usize, usize)
    {
        // Place = "sbrs" => ActionFn(39);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action39::<>(reader, __sym0);
        __symbols.push((__start, __Symbol::Variant18(__nt), __end));
        (1, 20)
    }
    fn __reduce47<
        'text,
        'r,
    >(
        reader: &'r mut Reader,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text (), &'r ())>,
    ) -> (usize, usize)
    {
        // Place = "print_int" => ActionFn(40);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action40::<>(reader, __sym0);
        __symbols.push((__start, __Symbol::Variant18(__nt), __end));
        (1, 20)
    }
    fn __reduce48<
        'text,
        'r,
    >(
        reader: &'r mut Reader,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text (), &'r ())>,
    ) -> (usize, usize)
    {
        // Place = "print_real" => ActionFn(41);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action41::<>(reader, __sym0);
        __symbols.push((__start, __Symbol::Variant18(__nt), __end));
        (1, 20)
    }
    fn __reduce49<
        'text,
        'r,
    >(
        reader: &'r mut Reader,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text (), &'r ())>,
    ) -> (usize, usize)
    {
        // Place = "print_bool" => ActionFn(42);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action42::<>(reader, __sym0);
        __symbols.push((__start, __Symbol::Variant18(__nt), __end));
        (1, 20)
    }
    fn __reduce50<
        'text,
        'r,
    >(
        reader: &'r mut Reader,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text (), &'r ())>,
    ) -> (usize, usize)
    {
        // Program = Code => ActionFn(72);
        let __sym0 = __pop_Variant7(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action72::<>(reader, __sym0);
        __symbols.push((__start, __Symbol::Variant7(__nt), __end));
        (1, 21)
    }
    fn __reduce51<
        'text,
        'r,
    >(
        reader: &'r mut Reader,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text (), &'r ())>,
    ) -> (usize, usize)
    {
        // Program = Code, Definition+ => ActionFn(73);
        assert!(__symbols.len() >= 2);
        let __sym1 = __pop_Variant12(__symbols);
        let __sym0 = __pop_Variant7(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym1.2.clone();
        let __nt = super::__action73::<>(reader, __sym0, __sym1);
        __symbols.push((__start, __Symbol::Variant7(__nt), __end));
        (2, 21)
    }
    fn __reduce52<
        'text,
        'r,
    >(
        reader: &'r mut Reader,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text (), &'r ())>,
    ) -> (usize, usize)
    {
        // Real = REAL => ActionFn(36);
        let __sym0 = __pop_Variant4(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action36::<>(reader, __sym0);
        __symbols.push((__start, __Symbol::Variant4(__nt), __end));
        (1, 22)
    }
    fn __reduce53<
        'text,
        'r,
    >(
        reader: &'r mut Reader,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text (), &'r ())>,
    ) -> (usize, usize)
    {
        // Real = "-", REAL => ActionFn(37);
        assert!(__symbols.len() >= 2);
        let __sym1 = __pop_Variant4(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym1.2.clone();
        let __nt = super::__action37::<>(reader, __sym0, __sym1);
        __symbols.push((__start, __Symbol::Variant4(__nt), __end));
        (2, 22)
    }
    fn __reduce54<
        'text,
        'r,
    >(
        reader: &'r mut Reader,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text (), &'r ())>,
    ) -> (usize, usize)
    {
        // Rhs = Operand => ActionFn(20);
        let __sym0 = __pop_Variant17(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action20::<>(reader, __sym0);
        __symbols.push((__start, __Symbol::Variant19(__nt), __end));
        (1, 23)
    }
    fn __reduce55<
        'text,
        'r,
    >(
        reader: &'r mut Reader,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text (), &'r ())>,
    ) -> (usize, usize)
    {
        // Rhs = "-", Operand => ActionFn(21);
        assert!(__symbols.len() >= 2);
        let __sym1 = __pop_Variant17(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym1.2.clone();
        let __nt = super::__action21::<>(reader, __sym0, __sym1);
        __symbols.push((__start, __Symbol::Variant19(__nt), __end));
        (2, 23)
    }
    fn __reduce56<
        'text,
        'r,
    >(
        reader: &'r mut Reader,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text (), &'r ())>,
    ) -> (usize, usize)
    {
        // Rhs = "toReal", Operand => ActionFn(22);
        assert!(__symbols.len() >= 2);
        let __sym1 = __pop_Variant17(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym1.2.clone();
        let __nt = super::__action22::<>(reader, __sym0, __sym1);
        __symbols.push((__start, __Symbol::Variant19(__nt), __end));
        (2, 23)
    }
    fn __reduce57<
        'text,
        'r,
    >(
        reader: &'r mut Reader,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text (), &'r ())>,
    ) -> (usize, usize)
    {
        // Rhs = "toreal", Operand => ActionFn(23);
        assert!(__symbols.len() >= 2);
        let __sym1 = __pop_Variant17(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym1.2.clone();
        let __nt = super::__action23::<>(reader, __sym0, __sym1);
        __symbols.push((__start, __Symbol::Variant19(__nt), __end));
        (2, 23)
    }
    fn __reduce58<
        'text,
        'r,
    >(
        reader: &'r mut Reader,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text (), &'r ())>,
    ) -> (usize, usize)
    {
        // Rhs = Operand, Operator, Operand => ActionFn(24);
        assert!(__symbols.len() >= 3);
        let __sym2 = __pop_Variant17(__symbols);
        let __sym1 = __pop_Variant1(__symbols);
        let __sym0 = __pop_Variant17(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym2.2.clone();
        let __nt = super::__action24::<>(reader, __sym0, __sym1, __sym2);
        __symbols.push((__start, __Symbol::Variant19(__nt), __end));
        (3, 23)
    }
    fn __reduce59<
        'text,
        'r,
    >(
        reader: &'r mut Reader,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text (), &'r ())>,
    ) -> (usize, usize)
    {
        // Signed = NUMBER => ActionFn(45);
        let __sym0 = __pop_Variant3(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action45::<>(reader, __sym0);
        __symbols.push((__start, __Symbol::Variant3(__nt), __end));
        (1, 24)
    }
    fn __reduce60<
        'text,
        'r,
    >(
        reader: &'r mut Reader,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text (), &'r ())>,
    ) -> (usize, usize)
    {
        // Signed = "-", NUMBER => ActionFn(46);
        assert!(__symbols.len() >= 2);
        let __sym1 = __pop_Variant3(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym1.2.clone();
        let __nt = super::__action46::<>(reader, __sym0, __sym1);
        __symbols.push((__start, __Symbol::Variant3(__nt), __end));
        (2, 24)
    }
    fn __reduce61<
        'text,
        'r,
    >(
        reader: &'r mut Reader,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text (), &'r ())>,
    ) -> (usize, usize)
    {
        // Test = Operand => ActionFn(18);
        let __sym0 = __pop_Variant17(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action18::<>(reader, __sym0);
        __symbols.push((__start, __Symbol::Variant20(__nt), __end));
        (1, 25)
    }
    fn __reduce62<
        'text,
        'r,
    >(
        reader: &'r mut Reader,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<'text>,usize)>,
        _: core::marker::PhantomData<(&'text (), &'r ())>,
    ) -> (usize, usize)
    {
        // Test = Operand, COMPARISON, Operand, Change => ActionFn(19);
        assert!(__symbols.len() >= 4);
        let __sym3 = __pop_Variant3(__symbols);
        let __sym2 = __pop_Variant17(__symbols);
        let __sym1 = __pop_Variant2(__symbols);
        let __sym0 = __pop_Variant17(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym3.2.clone();
        let __nt = super::__action19::<>(reader, __sym0, __sym1, __sym2, __sym3);
        __symbols.push((__start, __Symbol::Variant20(__nt), __end));
        (4, 25)
    }
}
#[allow(unused_imports)]
pub use self::__parse__Program::ProgramParser;

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action0<
    'text,
    'r,
>(
    reader: &'r mut Reader,
    (_, __0, _): (usize, Code, usize),
) -> Code
{
    __0
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action1<
    'text,
    'r,
>(
    reader: &'r mut Reader,
    (_, __0, _): (usize, Code, usize),
    (_, _, _): (usize, alloc::vec::Vec<()>, usize),
) -> Code
{
    __0
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action2<
    'text,
    'r,
>(
    reader: &'r mut Reader,
    (_, label, _): (usize, (Label, Span), usize),
    (_, _, _): (usize, Token<'text>, usize),
    (_, code, _): (usize, Code, usize),
) -> Result<(),__lalrpop_util::ParseError<usize,Token<'text>,Diagnostic>>
{
    {
    reader.define(label, code).map_err(ParseError::from)
}
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action3<
    'text,
    'r,
>(
    reader: &'r mut Reader,
    (_, l, _): (usize, usize, usize),
    (_, instruction, _): (usize, Instruction, usize),
    (_, r, _): (usize, usize, usize),
) -> Code
{
    reader.add(instruction, Span::from(l..r))
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action4<
    'text,
    'r,
>(
    reader: &'r mut Reader,
    (_, __0, _): (usize, Token<'text>, usize),
) -> Instruction
{
    Instruction::Stop
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action5<
    'text,
    'r,
>(
    reader: &'r mut Reader,
    (_, __0, _): (usize, Place, usize),
    (_, _, _): (usize, Token<'text>, usize),
    (_, __1, _): (usize, Rhs, usize),
    (_, __2, _): (usize, i64, usize),
    (_, _, _): (usize, Token<'text>, usize),
    (_, __3, _): (usize, Code, usize),
) -> Instruction
{
    Instruction::Assign(__0, __1, __2, __3)
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action6<
    'text,
    'r,
>(
    reader: &'r mut Reader,
    (_, _, _): (usize, (), usize),
    (_, __0, _): (usize, i64, usize),
    (_, _, _): (usize, Token<'text>, usize),
    (_, __1, _): (usize, Code, usize),
) -> Instruction
{
    Instruction::Adjust(__0, __1)
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action7<
    'text,
    'r,
>(
    reader: &'r mut Reader,
    (_, _, _): (usize, Token<'text>, usize),
    (_, __0, _): (usize, Descriptor, usize),
    (_, _, _): (usize, Token<'text>, usize),
    (_, __1, _): (usize, Code, usize),
) -> Instruction
{
    Instruction::PopTo(__0, __1)
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action8<
    'text,
    'r,
>(
    reader: &'r mut Reader,
    (_, _, _): (usize, Token<'text>, usize),
    (_, __0, _): (usize, Test, usize),
    (_, _, _): (usize, Token<'text>, usize),
    (_, __1, _): (usize, Code, usize),
    (_, _, _): (usize, Token<'text>, usize),
    (_, __2, _): (usize, Code, usize),
) -> Instruction
{
    Instruction::If(__0, __1, __2)
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action9<
    'text,
    'r,
>(
    reader: &'r mut Reader,
    (_, _, _): (usize, Token<'text>, usize),
    (_, __0, _): (usize, (Label, Span), usize),
) -> Instruction
{
    Instruction::Jump(__0.0)
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action10<
    'text,
    'r,
>(
    reader: &'r mut Reader,
    (_, __0, _): (usize, (Label, Span), usize),
) -> Instruction
{
    Instruction::Jump(__0.0)
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action11<
    'text,
    'r,
>(
    reader: &'r mut Reader,
    (_, _, _): (usize, Token<'text>, usize),
    (_, __0, _): (usize, usize, usize),
    (_, _, _): (usize, Token<'text>, usize),
    (_, __1, _): (usize, Code, usize),
    (_, _, _): (usize, Token<'text>, usize),
    (_, __2, _): (usize, Vec<Code>, usize),
) -> Instruction
{
    Instruction::Call(__0, __1, __2)
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action12<
    'text,
    'r,
>(
    reader: &'r mut Reader,
    (_, _, _): (usize, Token<'text>, usize),
    (_, routine, _): (usize, Code, usize),
    (_, frame, _): (usize, usize, usize),
    (_, all, _): (usize, Vec<Code>, usize),
) -> Instruction
{
    Instruction::Call(frame, routine, all)
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action13<
    'text,
    'r,
>(
    reader: &'r mut Reader,
    (_, _, _): (usize, Token<'text>, usize),
    (_, __0, _): (usize, usize, usize),
    (_, __1, _): (usize, usize, usize),
    (_, __2, _): (usize, Vec<Code>, usize),
) -> Instruction
{
    Instruction::ArgumentCall(__0, __1, __2)
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action14<
    'text,
    'r,
>(
    reader: &'r mut Reader,
    (_, _, _): (usize, Token<'text>, usize),
    (_, __0, _): (usize, usize, usize),
) -> Instruction
{
    Instruction::ArgumentJump(__0)
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action15<
    'text,
    'r,
>(
    reader: &'r mut Reader,
    (_, __0, _): (usize, Token<'text>, usize),
)
{
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action16<
    'text,
    'r,
>(
    reader: &'r mut Reader,
    (_, __0, _): (usize, Token<'text>, usize),
)
{
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action17<
    'text,
    'r,
>(
    reader: &'r mut Reader,
    (_, _, _): (usize, Token<'text>, usize),
    (_, mut all, _): (usize, alloc::vec::Vec<Code>, usize),
    (_, last, _): (usize, Code, usize),
    (_, _, _): (usize, Token<'text>, usize),
) -> Vec<Code>
{
    {
    all.push(last);
    all
}
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action18<
    'text,
    'r,
>(
    reader: &'r mut Reader,
    (_, __0, _): (usize, Operand, usize),
) -> Test
{
    Test::Truth(__0)
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action19<
    'text,
    'r,
>(
    reader: &'r mut Reader,
    (_, __0, _): (usize, Operand, usize),
    (_, __1, _): (usize, Relation, usize),
    (_, __2, _): (usize, Operand, usize),
    (_, __3, _): (usize, i64, usize),
) -> Test
{
    Test::Compare(__0, __1, __2, __3)
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action20<
    'text,
    'r,
>(
    reader: &'r mut Reader,
    (_, __0, _): (usize, Operand, usize),
) -> Rhs
{
    Rhs::Simple(__0)
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action21<
    'text,
    'r,
>(
    reader: &'r mut Reader,
    (_, _, _): (usize, Token<'text>, usize),
    (_, __0, _): (usize, Operand, usize),
) -> Rhs
{
    Rhs::Negate(__0)
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action22<
    'text,
    'r,
>(
    reader: &'r mut Reader,
    (_, _, _): (usize, Token<'text>, usize),
    (_, __0, _): (usize, Operand, usize),
) -> Rhs
{
    Rhs::ToReal(__0)
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action23<
    'text,
    'r,
>(
    reader: &'r mut Reader,
    (_, _, _): (usize, Token<'text>, usize),
    (_, __0, _): (usize, Operand, usize),
) -> Rhs
{
    Rhs::ToReal(__0)
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action24<
    'text,
    'r,
>(
    reader: &'r mut Reader,
    (_, __0, _): (usize, Operand, usize),
    (_, __1, _): (usize, Arithmetic, usize),
    (_, __2, _): (usize, Operand, usize),
) -> Rhs
{
    Rhs::Binary(__0, __1, __2)
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action25<
    'text,
    'r,
>(
    reader: &'r mut Reader,
    (_, __0, _): (usize, Arithmetic, usize),
) -> Arithmetic
{
    __0
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action26<
    'text,
    'r,
>(
    reader: &'r mut Reader,
    (_, __0, _): (usize, Token<'text>, usize),
) -> Arithmetic
{
    Arithmetic::Sub
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action27<
    'text,
    'r,
>(
    reader: &'r mut Reader,
    (_, __0, _): (usize, Descriptor, usize),
) -> Operand
{
    Operand::Cell(__0)
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action28<
    'text,
    'r,
>(
    reader: &'r mut Reader,
    (_, __0, _): (usize, Token<'text>, usize),
) -> Operand
{
    Operand::Sbrs
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action29<
    'text,
    'r,
>(
    reader: &'r mut Reader,
    (_, __0, _): (usize, Value, usize),
) -> Operand
{
    Operand::Literal(__0)
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action30<
    'text,
    'r,
>(
    reader: &'r mut Reader,
    (_, _, _): (usize, Token<'text>, usize),
    (_, __0, _): (usize, i64, usize),
) -> Value
{
    Value::Int(__0)
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action31<
    'text,
    'r,
>(
    reader: &'r mut Reader,
    (_, _, _): (usize, Token<'text>, usize),
    (_, __0, _): (usize, f64, usize),
) -> Value
{
    Value::Real(__0)
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action32<
    'text,
    'r,
>(
    reader: &'r mut Reader,
    (_, _, _): (usize, Token<'text>, usize),
    (_, __0, _): (usize, bool, usize),
) -> Value
{
    Value::Bool(__0)
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action33<
    'text,
    'r,
>(
    reader: &'r mut Reader,
    (_, _, _): (usize, Token<'text>, usize),
    (_, __0, _): (usize, i64, usize),
) -> Value
{
    Value::Int(__0)
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action34<
    'text,
    'r,
>(
    reader: &'r mut Reader,
    (_, _, _): (usize, Token<'text>, usize),
    (_, __0, _): (usize, f64, usize),
) -> Value
{
    Value::Real(__0)
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action35<
    'text,
    'r,
>(
    reader: &'r mut Reader,
    (_, _, _): (usize, Token<'text>, usize),
    (_, __0, _): (usize, bool, usize),
) -> Value
{
    Value::Bool(__0)
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action36<
    'text,
    'r,
>(
    reader: &'r mut Reader,
    (_, __0, _): (usize, f64, usize),
) -> f64
{
    __0
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action37<
    'text,
    'r,
>(
    reader: &'r mut Reader,
    (_, _, _): (usize, Token<'text>, usize),
    (_, __0, _): (usize, f64, usize),
) -> f64
{
    -__0
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action38<
    'text,
    'r,
>(
    reader: &'r mut Reader,
    (_, __0, _): (usize, Descriptor, usize),
) -> Place
{
    Place::Cell(__0)
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action39<
    'text,
    'r,
>(
    reader: &'r mut Reader,
    (_, __0, _): (usize, Token<'text>, usize),
) -> Place
{
    Place::Sbrs
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action40<
    'text,
    'r,
>(
    reader: &'r mut Reader,
    (_, __0, _): (usize, Token<'text>, usize),
) -> Place
{
    Place::Output(Data::Int)
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action41<
    'text,
    'r,
>(
    reader: &'r mut Reader,
    (_, __0, _): (usize, Token<'text>, usize),
) -> Place
{
    Place::Output(Data::Real)
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action42<
    'text,
    'r,
>(
    reader: &'r mut Reader,
    (_, __0, _): (usize, Token<'text>, usize),
) -> Place
{
    Place::Output(Data::Bool)
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action43<
    'text,
    'r,
>(
    reader: &'r mut Reader,
    (_, _, _): (usize, Token<'text>, usize),
    (_, frame, _): (usize, usize, usize),
    (_, _, _): (usize, Token<'text>, usize),
    (_, displacement, _): (usize, usize, usize),
    (_, _, _): (usize, Token<'text>, usize),
) -> Descriptor
{
    Descriptor { frame, displacement }
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action44<
    'text,
    'r,
>(
    reader: &'r mut Reader,
    (_, _, _): (usize, Token<'text>, usize),
    (_, __0, _): (usize, i64, usize),
    (_, _, _): (usize, Token<'text>, usize),
) -> i64
{
    __0
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action45<
    'text,
    'r,
>(
    reader: &'r mut Reader,
    (_, __0, _): (usize, i64, usize),
) -> i64
{
    __0
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action46<
    'text,
    'r,
>(
    reader: &'r mut Reader,
    (_, _, _): (usize, Token<'text>, usize),
    (_, __0, _): (usize, i64, usize),
) -> i64
{
    -__0
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action47<
    'text,
    'r,
>(
    reader: &'r mut Reader,
    (_, __0, _): (usize, i64, usize),
) -> usize
{
    usize::try_from(__0).unwrap_or(usize::MAX)
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action48<
    'text,
    'r,
>(
    reader: &'r mut Reader,
    (_, l, _): (usize, usize, usize),
    (_, n, _): (usize, i64, usize),
    (_, r, _): (usize, usize, usize),
) -> (Label, Span)
{
    reader.label(n.to_string(), Span::from(l..r))
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action49<
    'text,
    'r,
>(
    reader: &'r mut Reader,
    (_, __0, _): (usize, (Label, Span), usize),
) -> (Label, Span)
{
    __0
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action50<
    'text,
    'r,
>(
    reader: &'r mut Reader,
    (_, l, _): (usize, usize, usize),
    (_, name, _): (usize, &'text str, usize),
    (_, r, _): (usize, usize, usize),
) -> (Label, Span)
{
    reader.label(name.to_owned(), Span::from(l..r))
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action51<
    'text,
    'r,
>(
    reader: &'r mut Reader,
    __lookbehind: &usize,
    __lookahead: &usize,
) -> alloc::vec::Vec<Code>
{
    alloc::vec![]
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action52<
    'text,
    'r,
>(
    reader: &'r mut Reader,
    (_, v, _): (usize, alloc::vec::Vec<Code>, usize),
) -> alloc::vec::Vec<Code>
{
    v
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action53<
    'text,
    'r,
>(
    reader: &'r mut Reader,
    (_, __0, _): (usize, Code, usize),
    (_, _, _): (usize, Token<'text>, usize),
) -> Code
{
    __0
}

#[allow(unused_variables)]
#[allow(clippy::needless_lifetimes)]
fn __action54<
    'text,
    'r,
>(
    reader: &'r mut Reader,
    __lookbehind: &usize,
    __lookahead: &usize,
) -> usize
{
    *__lookbehind
}

#[allow(unused_variables)]
#[allow(clippy::needless_lifetimes)]
fn __action55<
    'text,
    'r,
>(
    reader: &'r mut Reader,
    __lookbehind: &usize,
    __lookahead: &usize,
) -> usize
{
    *__lookahead
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action56<
    'text,
    'r,
>(
    reader: &'r mut Reader,
    __lookbehind: &usize,
    __lookahead: &usize,
) -> alloc::vec::Vec<()>
{
    alloc::vec![]
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action57<
    'text,
    'r,
>(
    reader: &'r mut Reader,
    (_, v, _): (usize, alloc::vec::Vec<()>, usize),
) -> alloc::vec::Vec<()>
{
    v
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action58<
    'text,
    'r,
>(
    reader: &'r mut Reader,
    (_, __0, _): (usize, (), usize),
) -> alloc::vec::Vec<()>
{
    alloc::vec![__0]
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action59<
    'text,
    'r,
>(
    reader: &'r mut Reader,
    (_, v, _): (usize, alloc::vec::Vec<()>, usize),
    (_, e, _): (usize, (), usize),
) -> alloc::vec::Vec<()>
{
    { let mut v = v; v.push(e); v }
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action60<
    'text,
    'r,
>(
    reader: &'r mut Reader,
    (_, __0, _): (usize, Code, usize),
) -> alloc::vec::Vec<Code>
{
    alloc::vec![__0]
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action61<
    'text,
    'r,
>(
    reader: &'r mut Reader,
    (_, v, _): (usize, alloc::vec::Vec<Code>, usize),
    (_, e, _): (usize, Code, usize),
) -> alloc::vec::Vec<Code>
{
    { let mut v = v; v.push(e); v }
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action62<
    'text,
    'r,
>(
    reader: &'r mut Reader,
    __0: (usize, Code, usize),
    __1: (usize, Token<'text>, usize),
) -> alloc::vec::Vec<Code>
{
    let __start0 = __0.0.clone();
    let __end0 = __1.2.clone();
    let __temp0 = __action53(
        reader,
        __0,
        __1,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action60(
        reader,
        __temp0,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action63<
    'text,
    'r,
>(
    reader: &'r mut Reader,
    __0: (usize, alloc::vec::Vec<Code>, usize),
    __1: (usize, Code, usize),
    __2: (usize, Token<'text>, usize),
) -> alloc::vec::Vec<Code>
{
    let __start0 = __1.0.clone();
    let __end0 = __2.2.clone();
    let __temp0 = __action53(
        reader,
        __1,
        __2,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action61(
        reader,
        __0,
        __temp0,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action64<
    'text,
    'r,
>(
    reader: &'r mut Reader,
    __0: (usize, Token<'text>, usize),
    __1: (usize, Code, usize),
    __2: (usize, Token<'text>, usize),
) -> Vec<Code>
{
    let __start0 = __0.2.clone();
    let __end0 = __1.0.clone();
    let __temp0 = __action51(
        reader,
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action17(
        reader,
        __0,
        __temp0,
        __1,
        __2,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action65<
    'text,
    'r,
>(
    reader: &'r mut Reader,
    __0: (usize, Token<'text>, usize),
    __1: (usize, alloc::vec::Vec<Code>, usize),
    __2: (usize, Code, usize),
    __3: (usize, Token<'text>, usize),
) -> Vec<Code>
{
    let __start0 = __1.0.clone();
    let __end0 = __1.2.clone();
    let __temp0 = __action52(
        reader,
        __1,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action17(
        reader,
        __0,
        __temp0,
        __2,
        __3,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action66<
    'text,
    'r,
>(
    reader: &'r mut Reader,
    __0: (usize, Instruction, usize),
    __1: (usize, usize, usize),
) -> Code
{
    let __start0 = __0.0.clone();
    let __end0 = __0.0.clone();
    let __temp0 = __action55(
        reader,
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action3(
        reader,
        __temp0,
        __0,
        __1,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action67<
    'text,
    'r,
>(
    reader: &'r mut Reader,
    __0: (usize, i64, usize),
    __1: (usize, usize, usize),
) -> (Label, Span)
{
    let __start0 = __0.0.clone();
    let __end0 = __0.0.clone();
    let __temp0 = __action55(
        reader,
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action48(
        reader,
        __temp0,
        __0,
        __1,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action68<
    'text,
    'r,
>(
    reader: &'r mut Reader,
    __0: (usize, &'text str, usize),
    __1: (usize, usize, usize),
) -> (Label, Span)
{
    let __start0 = __0.0.clone();
    let __end0 = __0.0.clone();
    let __temp0 = __action55(
        reader,
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action50(
        reader,
        __temp0,
        __0,
        __1,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action69<
    'text,
    'r,
>(
    reader: &'r mut Reader,
    __0: (usize, Instruction, usize),
) -> Code
{
    let __start0 = __0.2.clone();
    let __end0 = __0.2.clone();
    let __temp0 = __action54(
        reader,
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action66(
        reader,
        __0,
        __temp0,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action70<
    'text,
    'r,
>(
    reader: &'r mut Reader,
    __0: (usize, i64, usize),
) -> (Label, Span)
{
    let __start0 = __0.2.clone();
    let __end0 = __0.2.clone();
    let __temp0 = __action54(
        reader,
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action67(
        reader,
        __0,
        __temp0,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action71<
    'text,
    'r,
>(
    reader: &'r mut Reader,
    __0: (usize, &'text str, usize),
) -> (Label, Span)
{
    let __start0 = __0.2.clone();
    let __end0 = __0.2.clone();
    let __temp0 = __action54(
        reader,
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action68(
        reader,
        __0,
        __temp0,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action72<
    'text,
    'r,
>(
    reader: &'r mut Reader,
    __0: (usize, Code, usize),
) -> Code
{
    let __start0 = __0.2.clone();
    let __end0 = __0.2.clone();
    let __temp0 = __action56(
        reader,
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action1(
        reader,
        __0,
        __temp0,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action73<
    'text,
    'r,
>(
    reader: &'r mut Reader,
    __0: (usize, Code, usize),
    __1: (usize, alloc::vec::Vec<()>, usize),
) -> Code
{
    let __start0 = __1.0.clone();
    let __end0 = __1.2.clone();
    let __temp0 = __action57(
        reader,
        __1,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action1(
        reader,
        __0,
        __temp0,
    )
}

#[allow(clippy::type_complexity, dead_code)]
pub trait __ToTriple<'text, 'r, >
{
    fn to_triple(self) -> Result<(usize,Token<'text>,usize), __lalrpop_util::ParseError<usize, Token<'text>, Diagnostic>>;
}

impl<'text, 'r, > __ToTriple<'text, 'r, > for (usize, Token<'text>, usize)
{
    fn to_triple(self) -> Result<(usize,Token<'text>,usize), __lalrpop_util::ParseError<usize, Token<'text>, Diagnostic>> {
        Ok(self)
    }
}
impl<'text, 'r, > __ToTriple<'text, 'r, > for Result<(usize, Token<'text>, usize), Diagnostic>
{
    fn to_triple(self) -> Result<(usize,Token<'text>,usize), __lalrpop_util::ParseError<usize, Token<'text>, Diagnostic>> {
        self.map_err(|error| __lalrpop_util::ParseError::User { error })
    }
}
