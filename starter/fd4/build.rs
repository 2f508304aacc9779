//! Provides the parser. It is given, so `generated/` has what lalrpop makes of the grammar in `src/`,
//! and you need not wait for lalrpop to compile.

/// Each grammar, and its checksum when the parser was made.
#[cfg(not(feature = "lalrpop"))]
const GRAMMARS: &[(&str, u32)] = &[("grammar", 0x191d9a35)];

#[cfg(not(feature = "lalrpop"))]
fn main() -> Result<(), Box<dyn std::error::Error>> {
    let out = std::path::PathBuf::from(std::env::var("OUT_DIR")?);
    for (name, made_from) in GRAMMARS {
        let (grammar, parser) = (format!("src/{name}.lalrpop"), format!("generated/{name}.rs"));
        println!("cargo::rerun-if-changed={grammar}\ncargo::rerun-if-changed={parser}");
        let text = std::fs::read(&grammar)?.into_iter().filter(|byte| byte.is_ascii_graphic());
        if text.fold(0_u32, |sum, byte| sum.wrapping_mul(31) ^ u32::from(byte)) != *made_from {
            println!("cargo::error={grammar} has changed, so its parser must be made again");
            println!("cargo::error=add these two lines to the end of this crate's Cargo.toml:");
            println!("cargo::error=[features]\ncargo::error=default = [\"lalrpop\"]");
        }
        let copy = out.join(format!("{name}.rs"));
        std::fs::create_dir_all(copy.parent().unwrap_or(&out))?;
        std::fs::write(copy, std::fs::read(parser)?)?;
    }
    Ok(())
}

#[cfg(feature = "lalrpop")]
fn main() -> Result<(), Box<dyn std::error::Error>> {
    lalrpop::Configuration::new().use_cargo_dir_conventions().emit_rerun_directives(true).process()
}
