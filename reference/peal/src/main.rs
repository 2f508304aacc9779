//! The `peal` command.

fn main() -> std::process::ExitCode {
    peal::cli::main(std::env::args_os().collect())
}
