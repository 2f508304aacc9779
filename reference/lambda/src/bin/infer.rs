//! The `infer` command.

fn main() -> std::process::ExitCode {
    lambda::infer::cli::main(std::env::args_os().collect())
}
