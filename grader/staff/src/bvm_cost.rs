//! Checks the structure of compiled code by what it does when it runs, not by how it is laid
//! out, so that every correct scheme passes.

use std::ffi::OsString;
use std::io;
use std::path::PathBuf;
use std::process::ExitCode;

use clap::Parser;
use fd4::bytecode::Op;
use fd4::machine::{Fault, Machine, RunError};
use source::Failure;

/// Runs bytecode on the reference machine, and then fails if the run cost more than is allowed.
#[derive(Parser)]
#[command(name = "bvm-cost")]
struct Options {
    /// The most closures that the run may make
    #[arg(long, value_name = "N")]
    closures: Option<usize>,
    /// The most calls that it may make, tail calls included
    #[arg(long, value_name = "N")]
    calls: Option<usize>,
    /// The most entries that the stack may hold
    #[arg(long, value_name = "N")]
    stack: Option<usize>,
    /// Stop the run after this many steps, and fail if it has ended by then
    #[arg(long, value_name = "STEPS")]
    endless: Option<u64>,
    /// A .byte file
    file: PathBuf,
}

pub fn main(arguments: Vec<OsString>) -> ExitCode {
    let options = Options::parse_from(arguments);
    source::run_tool(|| check(&options))
}

fn check(options: &Options) -> Result<(), Failure> {
    let code = fd4::cli::load_bytecode(&options.file)?;
    let (mut closures, mut calls, mut stack, mut steps) = (0, 0, 0, 0);
    let outcome = Machine::new(&code, &mut io::stdout()).run(|machine, next| {
        closures += usize::from(matches!(next.op(), Op::Function | Op::Fixpoint));
        calls += usize::from(matches!(next.op(), Op::Call | Op::TailCall));
        stack = machine.stack.len().max(stack);
        steps += 1;
        if options.endless.is_some_and(|most| steps > most) {
            Err(Fault::OutOfSteps)
        } else {
            Ok(())
        }
    });
    match outcome {
        Ok(()) if options.endless.is_some() => {
            return Err(Failure::rejected("the run ended, but the program never does"));
        }
        Ok(()) | Err(RunError { fault: Fault::OutOfSteps, .. }) => {}
        Err(error) => return Err(Failure::runtime(error)),
    }
    let costs = [
        ("closures", closures, options.closures),
        ("calls", calls, options.calls),
        ("entries on the stack", stack, options.stack),
    ];
    for (what, used, allowed) in costs {
        if let Some(allowed) = allowed.filter(|&allowed| used > allowed) {
            let cause = format!("the run took {used} {what}, and at most {allowed} are allowed");
            return Err(Failure::rejected(cause));
        }
    }
    Ok(())
}
