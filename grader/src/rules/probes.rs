//! Finding the rules in a file of the reference, and making each announce itself.
//!
//! A rule is a function that students write, or a branch of one: an arm of a `match`, or the block
//! of an `if` or an `else`.

use std::ops::Range;

use syn::spanned::Spanned;
use syn::visit::{self, Visit};
use syn::{Arm, Block, Expr, ExprIf, ImplItemFn, ItemFn, LocalInit, Signature, Stmt};

/// What starts the line by which a rule says, on standard error, that it has been used.
pub const SIGN: char = '\u{1}';

/// Above a branch, this comment gives the reason why no fair case can reach it.
const EXEMPT: &str = "// No case:";

#[derive(Clone)]
pub struct Rule {
    /// `FILE:LINE`, from `reference/`.
    pub place: String,
    /// The function, and the pattern or condition if it is a branch.
    pub name: String,
    pub is_branch: bool,
}

/// `text` with a probe in each rule. The rules are added to `rules`, and go by their places there.
pub fn instrument(
    path: &str,
    text: &str,
    tasks: &[Range<usize>],
    rules: &mut Vec<Rule>,
) -> syn::Result<String> {
    let mut finder =
        Finder { path, text, tasks, rules, function: String::new(), insertions: Vec::new() };
    finder.visit_file(&syn::parse_file(text)?);
    let mut text = text.to_owned();
    finder.insertions.sort_by_key(|(at, _)| *at);
    finder.insertions.iter().rev().for_each(|(at, insertion)| text.insert_str(*at, insertion));
    Ok(text)
}

struct Finder<'a> {
    path: &'a str,
    text: &'a str,
    /// The lines that students write, from 1.
    tasks: &'a [Range<usize>],
    rules: &'a mut Vec<Rule>,
    function: String,
    /// Each with the byte before which it goes.
    insertions: Vec<(usize, String)>,
}

impl Finder<'_> {
    /// The probe for `code`, if students write that. It speaks once, so that a long run stays quick.
    fn probe(&mut self, code: &impl Spanned, branch: Option<String>) -> Option<String> {
        let line = code.span().start().line;
        self.tasks.iter().find(|task| task.contains(&line))?;
        if self.text.lines().nth(line.saturating_sub(2))?.trim_start().starts_with(EXEMPT) {
            return None;
        }
        let number = self.rules.len();
        self.rules.push(Rule {
            place: format!("{}:{line}", self.path),
            name: [Some(self.function.clone()), branch.clone()]
                .into_iter()
                .flatten()
                .collect::<Vec<_>>()
                .join(": "),
            is_branch: branch.is_some(),
        });
        Some(format!(
            "{{ static USED: ::std::sync::Once = ::std::sync::Once::new(); \
             USED.call_once(|| ::std::eprintln!(\"\\u{{1}}{number}\")); }}"
        ))
    }

    fn in_block(&mut self, block: &Block, branch: Option<String>) {
        let first = block.stmts.first().filter(|first| !is_impossible(self.source(first)));
        if let Some(probe) = first.and_then(|first: &Stmt| self.probe(first, branch)) {
            self.insertions.push((block.brace_token.span.open().byte_range().end, probe));
        }
    }

    fn in_function(&mut self, signature: &Signature, block: &Block) {
        // A constant function cannot print.
        if signature.constness.is_none() {
            let outer = std::mem::replace(&mut self.function, signature.ident.to_string());
            self.in_block(block, None);
            self.visit_block(block);
            self.function = outer;
        }
    }

    fn source(&self, code: &impl Spanned) -> &str {
        self.text.get(code.span().byte_range()).unwrap_or_default()
    }

    fn brief(&self, code: &impl Spanned) -> String {
        format!("{:.70}", self.source(code).split_whitespace().collect::<Vec<_>>().join(" "))
    }
}

/// No case can reach it, by the author's word.
fn is_impossible(code: &str) -> bool {
    code.trim_start_matches(['{', ' ', '\n']).starts_with("unreachable!")
}

impl<'ast> Visit<'ast> for Finder<'_> {
    fn visit_item_fn(&mut self, item: &'ast ItemFn) {
        self.in_function(&item.sig, &item.block);
    }

    fn visit_impl_item_fn(&mut self, item: &'ast ImplItemFn) {
        self.in_function(&item.sig, &item.block);
    }

    fn visit_arm(&mut self, arm: &'ast Arm) {
        let guard = arm.guard.iter().map(|(_, guard)| format!(" if {}", self.brief(guard)));
        let branch = self.brief(&arm.pat) + &guard.collect::<String>();
        let is_rule = !self.function.is_empty() && !is_impossible(self.source(&arm.body));
        let probe = is_rule.then(|| self.probe(&arm.pat, Some(branch))).flatten();
        let body = arm.body.span().byte_range();
        self.insertions.extend(probe.as_ref().map(|probe| (body.start, format!("{{ {probe} "))));
        visit::visit_arm(self, arm);
        self.insertions.extend(probe.map(|_| (body.end, " }".to_owned())));
    }

    fn visit_expr_if(&mut self, choice: &'ast ExprIf) {
        let condition = self.brief(&choice.cond);
        if !self.function.is_empty() {
            self.in_block(&choice.then_branch, Some(format!("if {condition}")));
            if let Some(Expr::Block(other)) = choice.else_branch.as_ref().map(|(_, other)| &**other)
            {
                self.in_block(&other.block, Some(format!("unless {condition}")));
            }
        }
        visit::visit_expr_if(self, choice);
    }

    fn visit_local_init(&mut self, init: &'ast LocalInit) {
        if let Some(Expr::Block(other)) = init.diverge.as_ref().map(|(_, other)| &**other) {
            self.in_block(&other.block, Some(format!("unless {} fits", self.brief(&init.expr))));
        }
        visit::visit_local_init(self, init);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_functions_and_branches_of_a_task_are_rules() {
        let text = "fn given(n: u8) -> u8 { if n > 0 { 1 } else { 0 } }
            fn é(n: Option<u8>) -> u8 {
                let Some(n) = n else { return 0 };
                match n {
                    0 => match n { _ => 1 },
                    n if n > 9 => unreachable!(),
                    // No case: it is not graded.
                    7 => 7,
                    _ => if n == 1 { 2 } else { 3 },
                }
            }";
        let mut rules = Vec::new();
        let probed = instrument("f.rs", text, std::slice::from_ref(&(3..11)), &mut rules).unwrap();
        let names: Vec<&str> = rules.iter().map(|rule| &*rule.name).collect();
        assert_eq!(
            names,
            ["é", "é: unless n fits", "é: 0", "é: _", "é: _", "é: if n == 1", "é: unless n == 1"]
        );
        assert_eq!(rules[2].place, "f.rs:5");
        assert!(syn::parse_file(&probed).is_ok() && probed.lines().count() == text.lines().count());
    }
}
