//! Peal.

mod front_end;
mod limits;
mod machine;
mod properties;
mod thesis;

use crate::Folder;

fn folder(name: &str, content: impl AsRef<[u8]>) -> Folder {
    Folder::new("peal", name, content)
}

fn compiled(source: &str) -> String {
    folder("p", source).output(&["--compile", "p"])
}

/// What a program prints. The interpreter and the machine must agree on it.
pub fn output_of(source: &str) -> String {
    let folder = folder("p", source);
    let printed = folder.output(&["--run", "p"]);
    assert_eq!(folder.output(&["--eval", "p"]), printed, "{source}");
    printed
}
