//! The `fd4` command.

fn main() -> std::process::ExitCode {
    fd4::cli::main(std::env::args_os().collect())
}
