//! The `secd` command.

fn main() -> std::process::ExitCode {
    lambda::secd::cli::main(std::env::args_os().collect())
}
