//! The crate for an assignment whose reference is not in `reference/`. Students start from it, and
//! their work is laid over it, as with any other.

use engine::suite::Suite;

use crate::files::{self, Files};
use crate::starter::handouts::images::is_image;

/// Adds the crate of `suite` to the files of a course. `assignments/NAME/README.md` is its handout,
/// and the images that it may show lie beside it.
pub fn add(suite: &Suite, course: &mut Files) {
    let Suite { name, crate_name, tool, .. } = suite;
    let manifest = format!(
        "[package]\nname = \"{crate_name}\"\nversion.workspace = true\nedition.workspace = true\n\n\
         [[bin]]\nname = \"{tool}\"\npath = \"src/main.rs\"\ntest = false\n"
    );
    let main = format!("//! The `{tool}` command.\n\nfn main() {{\n    todo!(\"{tool}\")\n}}\n");
    let handout = course.get(&format!("assignments/{name}/README.md")).cloned();
    let files = [
        ("Cargo.toml", Some(manifest.into())),
        ("src/main.rs", Some(main.into())),
        ("README.md", handout),
    ];
    for (path, content) in files {
        if let Some(content) = content {
            course.entry(format!("reference/{crate_name}/{path}")).or_insert(content);
        }
    }
    let beside = files::below(course, &format!("assignments/{name}"));
    let images = beside.filter(|(path, _)| is_image(path));
    let images: Files =
        images.map(|(path, it)| (format!("reference/{crate_name}/{path}"), it.clone())).collect();
    course.extend(images);
}
