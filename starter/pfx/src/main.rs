//! The `pfx` command.

fn main() -> std::process::ExitCode {
    pfx::cli::main(std::env::args_os().collect())
}
