//! Starters in which assignments are solved.

use submission::intake::{Listing, Submission};

use super::*;

#[test]
fn the_solution_takes_the_place_of_an_attempt_that_is_kept_whole() {
    let desk = pfx().begin();
    desk.edit("work/pfx/src/rules.rs", "todo!", "attempt").edit(
        "work/pfx/src/lib.rs",
        "= 1",
        "= 7",
    );
    desk.write("work/pfx/src/helper.rs", "// Mine.\r\n").write("work/pfx/notes.txt", "Notes.");
    let attempt = tree(&desk, "work/pfx");
    Handout::of(&["pfx", "bvm"], &["pfx"]).write(&desk, "new");
    assert_says(&update(&desk, "new"), &["pfx is now the staff's solution", "in my-attempts/pfx/"]);
    assert_same(&tree(&desk, "work/pfx/src"), &tree(&desk, "new/pfx/src"));
    assert_eq!(desk.read("work/pfx/notes.txt"), "Notes.");

    // A later starter takes back neither the solution nor what is done with it.
    let solution =
        desk.edit("work/pfx/src/rules.rs", "Pops.", "I see.").read("work/pfx/src/rules.rs");
    pfx().edit("pfx/src/lib.rs", "= 1", "= 2").write(&desk, "unsolved");
    Handout::of(&["pfx", "cek"], &["pfx"]).write(&desk, "solved");
    for folder in ["unsolved", "solved"] {
        assert!(!update(&desk, folder).contains("conflict"));
        assert_eq!(desk.read("work/pfx/src/rules.rs"), solution);
        assert_eq!(desk.read("work/kit/solved.txt"), "pfx\n");
    }
    assert_same(&tree(&desk, "work/my-attempts/pfx"), &attempt);

    // The grader sees one copy of the crate.
    let (root, original) =
        (desk.path("work"), Starter::unpack(&tree(&desk, "work")[PACKED]).unwrap());
    let mut listing = Listing::new(&root);
    listing.add_folder(&root, |_| true).unwrap();
    let submission = Submission::find(&mut listing, &original).unwrap().unwrap();
    assert_eq!(submission.crates["pfx"]["src/rules.rs"], solution.as_bytes());
    assert_eq!(submission.warnings, [""; 0]);
}

#[test]
fn work_on_an_open_assignment_of_the_same_crate_stays() {
    // A student may begin on `bvm` before it is handed out.
    for names in [&["cek", "bvm"][..], &["cek"]] {
        let desk = Handout::of(names, &[]).begin();
        desk.edit("work/fd4/src/cek.rs", "todo!", "cek").edit(
            "work/fd4/src/bvm.rs",
            "todo!",
            "bvm",
        );
        desk.edit("work/fd4/src/lib.rs", "= 1", "= 7").write("work/fd4/src/helper.rs", "// Mine.");
        let mut expected = tree(&desk, "work/fd4");
        Handout::of(names, &["cek"]).write(&desk, "new");
        assert_says(&update(&desk, "new"), &["Your edits to fd4/src/lib.rs stay"]);
        assert_same(&tree(&desk, "work/my-attempts/cek"), &expected);
        expected.insert("src/cek.rs".to_owned(), RULES.replace("todo!", "solution").into());
        assert_same(&tree(&desk, "work/fd4"), &expected);
    }
}

#[test]
fn no_attempt_is_no_copy_and_a_folder_in_the_way_is_left_alone() {
    let desk = Handout::of(&["pfx", "cek"], &[]).begin();
    desk.edit("work/fd4/src/cek.rs", "todo!", "cek")
        .write("work/my-attempts/cek/old.rs", "// Old.");
    Handout::of(&["pfx", "cek"], &["pfx", "cek"]).write(&desk, "new");
    assert_says(&update(&desk, "new"), &["in my-attempts/cek-2/"]);
    assert_eq!(tree(&desk, "work/my-attempts/cek").len(), 1);
    assert!(!desk.path("work/my-attempts/pfx").exists());
}
