//! What `cargo update-work` needs in a starter, beside its code.

use anyhow::Result;
use toml_edit::{Item, table, value};
use update_work::{earlier, record};

use crate::files::Files;
use crate::manifest;

/// The checksums of the starters that kept no record of themselves. They never change.
const EARLIER: [(&str, &str); 2] = [
    (earlier::WITHOUT_ORIGINAL, include_str!("earlier/8daa6ff.txt")),
    (earlier::WITH_ORIGINAL, include_str!("earlier/981a6a3.txt")),
];

/// Adds the command, and the record of every file. So nothing may be added to `starter` after this.
pub fn prepare(starter: &mut Files) -> Result<()> {
    add_alias(starter)?;
    for (path, checksums) in EARLIER {
        starter.insert(path.to_owned(), earlier::excerpt(checksums, starter).into_bytes());
    }
    record::seal(starter)
}

/// A course that an earlier grader wrote has settings without it.
fn add_alias(starter: &mut Files) -> Result<()> {
    let path = ".cargo/config.toml";
    let text = starter.get(path).map_or(String::new(), |content| source::decode(content));
    let mut settings = manifest::parse(&format!("grader/starter-files/{path}"), &text)?;
    if let Some(aliases) = Item::as_table_like_mut(settings.entry("alias").or_insert(table())) {
        aliases.entry("update-work").or_insert(value("run --package update-work --"));
    }
    starter.insert(path.to_owned(), settings.to_string().into_bytes());
    Ok(())
}
