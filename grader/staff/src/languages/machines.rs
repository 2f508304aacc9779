//! The instructions in a machine's code, and the rule that fires in one of its states.

use fd4::bytecode::{Instruction, Op, assemble};

use super::Rules;

/// The handout's name for the instruction that pushes a sequence.
const SEQUENCE: &str = "( Q )";

fn first_word(text: &str) -> Option<String> {
    let word = text.split(|c: char| !c.is_ascii_alphabetic()).next()?;
    (!word.is_empty()).then(|| word.to_owned())
}

pub fn nand(text: &str) -> Option<Rules> {
    let code = nand::parse::code(text).ok()?;
    code.iter().map(|it| it.to_string().chars().next().map(String::from)).collect()
}

pub fn nand_step(state: &str, _: &str) -> Option<String> {
    let letter = state.split_once(" | ")?.1.chars().next()?;
    letter.is_ascii_uppercase().then(|| letter.into())
}

/// This reads faulty texts too, since the lexer and the grammar have rules for those.
pub fn pfx(text: &str) -> Option<Rules> {
    let code = text.lines().map(|line| line.split("--").next().unwrap_or_default());
    let code = code.collect::<Vec<_>>().join(" ").to_lowercase();
    let words: Vec<&str> = code.split(|c: char| c.is_whitespace() || "()".contains(c)).collect();
    let names = pfx::syntax::Op::ALL.map(|op| op.name()).into_iter().chain(["push"]);
    let used = names.filter(|name| words.contains(name));
    Some(used.chain(code.contains(['(', ')']).then_some(SEQUENCE)).map(String::from).collect())
}

pub fn pfx_text(text: &str) -> Option<Rules> {
    let others = [("number", text.contains(char::is_numeric)), ("comment", text.contains("--"))];
    let others = others.into_iter().filter(|(_, is_used)| *is_used).map(|(name, _)| name.into());
    Some(pfx(text)?.into_iter().chain(others).collect())
}

pub fn pfx_step(state: &str, _: &str) -> Option<String> {
    let code = state.strip_prefix('⟨')?;
    if code.starts_with('(') { Some(SEQUENCE.to_owned()) } else { first_word(code) }
}

pub fn bvm(text: &str) -> Option<Rules> {
    let (words, mut at, mut rules) = (assemble(text).ok()?, 0, Rules::new());
    while let Ok((instruction, next)) = Instruction::decode(&words, at) {
        rules.extend(Some(instruction.op()).filter(|op| *op != Op::Stop).map(|op| op.to_string()));
        at = next;
    }
    Some(rules)
}

pub fn bvm_step(state: &str, _: &str) -> Option<String> {
    first_word(state.strip_prefix('⟨')?.split_once(": ")?.1).filter(|rule| rule != "STOP")
}

pub fn secd(text: &str) -> Option<Rules> {
    use lambda::secd::{compile, pretty};
    let mut code = Vec::new();
    let code = match (lambda::parse::code(text), lambda::parse::arith(text)) {
        (Ok(code), _) => code,
        (_, Ok(e)) => {
            compile::arith(&e, &mut code);
            code.into()
        }
        // The rules of a term are those in its trace.
        _ => return lambda::parse::term(text).ok().map(|_| Rules::new()),
    };
    let listing = pretty::program(&code);
    let words = listing.split(|c: char| !c.is_ascii_uppercase()).filter(|word| !word.is_empty());
    Some(words.map(String::from).collect())
}

pub fn secd_step(state: &str, _: &str) -> Option<String> {
    first_word(state).filter(|_| state.contains(" | "))
}

/// A small step is the work of its redex and of all of its context, so no one rule is named.
pub fn small_step(term: &str, _: &str) -> Option<String> {
    term.parse::<u64>().is_err().then(String::new)
}

/// In the CK and CEK machines, a step belongs to the frame that it pushes or pops.
pub fn frames_step(state: &str, next: &str) -> Option<String> {
    let rule = match state.strip_prefix('⟨') {
        Some(_) if next.starts_with('⟨') => top_frame(next)?,
        Some(term) if term.starts_with("fun ") => "fun",
        Some(term) if term.starts_with("fix ") => "fix",
        Some(term) if term.starts_with(char::is_numeric) => "number",
        Some(_) => "variable",
        None => top_frame(state.strip_prefix('⟪')?)?,
    };
    Some(rule.to_owned())
}

/// The first hole in a state is that of its top frame.
fn top_frame(state: &str) -> Option<&'static str> {
    let (before, after) = state.split_once('□')?;
    let by_start = [("ifz ", "ifz"), ("succ ", "succ"), ("pred ", "pred"), ("\" ", "print")];
    let by_start = by_start.into_iter().chain([("= ", "let"), ("+ ", "+"), ("- ", "-")]);
    let by_start = by_start.filter(|(text, _)| before.ends_with(text));
    let by_end = [(" + ", "+"), (" - ", "-")].into_iter().filter(|(it, _)| after.starts_with(it));
    Some(by_start.chain(by_end).next().map_or("application", |(_, rule)| rule))
}
