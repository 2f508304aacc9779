//! The `exprc` command.

fn main() -> std::process::ExitCode {
    expr::cli::main(std::env::args_os().collect())
}
