//! The `nand` command.

fn main() -> std::process::ExitCode {
    nand::cli::main(std::env::args_os().collect())
}
