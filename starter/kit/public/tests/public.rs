//! Runs the public cases of the suites in `assignments/`.

fn main() -> std::process::ExitCode {
    student::public_cases::main()
}
