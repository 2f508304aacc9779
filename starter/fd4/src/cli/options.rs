//! The command line.

use std::path::PathBuf;

use clap::{ArgGroup, Parser};

use crate::interpreter::Semantics;

/// Checks, evaluates and compiles FD4 and PCF programs, and runs their bytecode on the BVM.
#[derive(Debug, Parser)]
#[command(name = "fd4", version, group(ArgGroup::new("mode")))]
#[command(after_help = "Examples:
  fd4 --bytecompile gcd.fd4 && fd4 --run gcd.byte
  fd4 --eval --term '(fun (x : Nat) -> x + 1) 41'")]
pub struct Options {
    /// Load the files and start an interactive session (the default)
    #[arg(short, long, group = "mode")]
    pub interactive: bool,

    /// The same, on the CEK machine
    #[arg(short = 'k', long = "interactiveCEK", group = "mode", conflicts_with = "machine")]
    pub interactive_cek: bool,

    /// Check the files as one program, and print the type of each definition
    #[arg(short, long, group = "mode")]
    pub typecheck: bool,

    /// Evaluate the files as one program
    #[arg(long, group = "mode")]
    pub eval: bool,

    /// Compile each FILE.fd4 or FILE.pcf to FILE.byte
    #[arg(short = 'c', long, group = "mode")]
    pub bytecompile: bool,

    /// Run each .byte file on the BVM, or each .bvm file with instructions written by hand
    #[arg(short, long, group = "mode")]
    pub run: bool,

    /// Translate each FILE.bvm, with instructions written by hand, to FILE.byte
    #[arg(long, group = "mode")]
    pub assemble: bool,

    /// List the instructions of each .byte file
    #[arg(long, group = "mode")]
    pub disassemble: bool,

    /// Check each .byte file for a CALL that should be a TAILCALL, without running it
    #[arg(long, group = "mode")]
    pub inspect: bool,

    /// With --inspect: the most instructions that may make a closure
    #[arg(long, value_name = "N")]
    pub closures: Option<usize>,

    /// With --inspect: the most instructions that may make a call
    #[arg(long, value_name = "N")]
    pub calls: Option<usize>,

    /// With --eval or --interactive: how terms are evaluated [default: big]
    #[arg(long, value_enum)]
    pub machine: Option<Semantics>,

    /// With --eval: evaluate this term after the definitions of the files, and print its value.
    /// Like a file, it may also be a line from a trace of the CK or CEK machine
    #[arg(long, value_name = "TEXT")]
    pub term: Option<String>,

    /// End an .fd4 program by printing its last definition, as a .pcf program does
    #[arg(long)]
    pub print_result: bool,

    /// With --bytecompile: use only the instructions with codes 1 to 16
    #[arg(long)]
    pub portable: bool,

    /// With --run, or --eval on a machine: print every state of the machine, and then the program's output
    #[arg(long)]
    pub trace: bool,

    /// Likewise: write the run as a web page, in which to step through it
    #[arg(long, value_name = "F.html", value_parser = stepper::page::path)]
    pub trace_html: Option<PathBuf>,

    /// Stop a run after N steps, with exit code 3
    #[arg(long, value_name = "N")]
    pub max_steps: Option<u64>,

    /// With --bytecompile or --assemble: write the bytecode here
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,

    /// The files to work on
    pub files: Vec<PathBuf>,
}

impl Options {
    /// Whether the mode is the interactive session.
    pub fn is_interactive(&self) -> bool {
        let writes = self.bytecompile || self.assemble;
        !(writes || self.typecheck || self.eval || self.run || self.disassemble || self.inspect)
    }

    /// How terms are evaluated.
    pub fn semantics(&self) -> Semantics {
        self.machine.unwrap_or(if self.interactive_cek { Semantics::Cek } else { Semantics::Big })
    }

    /// What is wrong with this combination of options, so that none is silently ignored.
    pub fn misuse(&self) -> Option<&'static str> {
        let writes = self.bytecompile || self.assemble;
        let runs = self.run || self.eval || self.is_interactive();
        let checks = self.bytecompile || self.eval || self.typecheck;
        let has_input = !self.files.is_empty() || self.term.is_some() || self.is_interactive();
        let has_states = self.run || self.eval && self.semantics() != Semantics::Big;
        let rules = [
            (self.term.is_some() && !self.eval, "--term goes with --eval"),
            (self.portable && !self.bytecompile, "--portable goes with --bytecompile"),
            (self.print_result && !checks, "--print-result goes with --bytecompile or --eval"),
            (self.machine.is_some() && (!runs || self.run), "--machine goes with --eval"),
            (
                self.trace && !has_states,
                "--trace goes with --run, or --eval --machine small, ck or cek",
            ),
            (
                self.trace_html.is_some() && !has_states,
                "--trace-html goes with --run, or --eval --machine small, ck or cek",
            ),
            (
                self.trace_html.is_some() && self.term.is_none() && self.files.len() > 1,
                "--trace-html shows one run; name one file, or add --term",
            ),
            (self.max_steps.is_some() && !runs, "--max-steps goes with --run or --eval"),
            (self.output.is_some() && !writes, "-o goes with --bytecompile or --assemble"),
            (self.output.is_some() && self.files.len() > 1, "-o takes one input file"),
            (
                self.closures.or(self.calls).is_some() && !self.inspect,
                "--closures and --calls go with --inspect",
            ),
            (!has_input, "name a file to work on"),
        ];
        rules.into_iter().find_map(|(broken, rule)| broken.then_some(rule))
    }
}
