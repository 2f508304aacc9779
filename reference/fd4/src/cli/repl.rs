//! The interactive loop, with line editing and history.

use std::io::{self, Write};
use std::path::Path;

use rustyline::DefaultEditor;
use rustyline::error::ReadlineError;
use source::{Failure, Source};

use super::session::Session;
use super::{Options, Result};

const HELP: &str = "\
Enter an expression, or declarations (`let …`, `type …`), or a command:
  :type EXPR    the type of an expression
  :print EXPR   the expression without its sugar
  :load FILE    add the declarations of a file
  :browse       the definitions so far
  :help         this text
  :quit         leave (so does Ctrl-D)
The first letter of a command is enough.";

/// Loads the files, and then reads inputs until `:quit` or the end of the input.
pub fn run(options: &Options) -> Result<()> {
    let mut session = Session::new(options);
    for path in &options.files {
        session.load(&Source::load(path)?)?;
    }
    let unreadable = |error| Failure::usage(format_args!("cannot read the input: {error}"));
    let mut editor = DefaultEditor::new().map_err(unreadable)?;
    loop {
        let line = match editor.readline("FD4> ") {
            Ok(line) => line,
            Err(ReadlineError::Interrupted) => continue,
            Err(ReadlineError::Eof) => return Ok(()),
            Err(error) => return Err(unreadable(error)),
        };
        editor.add_history_entry(&line).map_err(unreadable)?;
        let outcome = match line.trim().strip_prefix(':') {
            Some("q" | "quit") => return Ok(()),
            Some(command) => obey(command, &mut session),
            None => session.enter(&Source::new("input", source::plain(&line))),
        };
        if let Err(failure) = outcome {
            failure.print();
        }
    }
}

fn obey(command: &str, session: &mut Session) -> Result<()> {
    let (name, argument) = command.split_once(char::is_whitespace).unwrap_or((command, ""));
    let argument = argument.trim();
    match name {
        "t" | "type" => session.describe(&Source::new("input", source::plain(argument)), false),
        "p" | "print" => session.describe(&Source::new("input", source::plain(argument)), true),
        "l" | "load" => session.load(&Source::load(Path::new(argument))?),
        "b" | "browse" => session.browse(0),
        "h" | "help" | "?" => Ok(writeln!(io::stdout(), "{HELP}")?),
        _ => Err(Failure::usage(format_args!("there is no command `:{name}`; try `:help`"))),
    }
}
