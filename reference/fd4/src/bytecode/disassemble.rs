//! Bytecode as a listing, which the assembler reads back.

use std::io::{self, Write};

use super::{Address, Instruction, Word};

/// Deeper bodies are not indented further, or a listing could grow with the square of the code.
const MAX_INDENT: usize = 16;

/// Writes one instruction a line, with its address and with function bodies indented.
///
/// It lists malformed code too, up to the first word that starts no instruction, since that is
/// when the author of a compiler needs a listing most.
pub fn disassemble(words: &[Word], output: &mut dyn Write) -> io::Result<()> {
    let mut body_ends: Vec<Address> = Vec::new();
    let mut at = 0;
    while let Ok((instruction, next)) = Instruction::decode(words, at) {
        while body_ends.pop_if(|end| *end <= at).is_some() {}
        let mut text = instruction.to_string();
        // A string cannot hold a carriage return, so such a text is listed word by word.
        if text.contains('\r') {
            let codes: Vec<String> = words[at + 1..next].iter().map(Word::to_string).collect();
            text = format!("{} {}", instruction.op(), codes.join(" "));
        }
        let line = "  ".repeat(body_ends.len().min(MAX_INDENT)) + &text;
        match instruction.target(next) {
            Some(target) => writeln!(output, "{at:4}: {line:24} # to {target}")?,
            None => writeln!(output, "{at:4}: {line}")?,
        }
        if let Instruction::Function(_) | Instruction::Fixpoint(_) = instruction {
            body_ends.extend(instruction.target(next));
        }
        at = next;
    }
    Ok(())
}
