//! What becomes of each kind of file.

use super::*;

#[test]
fn an_untouched_workspace_becomes_the_new_starter() {
    let desk = pfx().with("pfx/src/old/gone.rs", "// Gone.\n").begin();
    desk.write("work/kit/engine/src/stray.rs", "");
    Handout::of(&["pfx", "bvm"], &[]).edit("pfx/src/lib.rs", "= 1", "= 2").write(&desk, "new");
    assert_says(&update(&desk, "new"), &["5 added, 4 replaced, 0 merged, 2 removed"]);
    assert_same(&contents(&desk, "work"), &contents(&desk, "new"));
    assert!(!desk.path("work/pfx/src/old").exists());
    assert_eq!(desk.read("work/before-update/1/pfx/src/old/gone.rs"), "// Gone.\n");

    let before = tree(&desk, "work");
    assert_eq!(update(&desk, "new"), "Your workspace is up to date.\n");
    assert_same(&tree(&desk, "work"), &before);
}

#[test]
fn both_changes_are_kept_however_the_file_was_saved() {
    type Save = fn(&str) -> Vec<u8>;
    let (plain, crlf): (Save, Save) = (|it| it.into(), |it| it.replace('\n', "\r\n").into());
    let marked: Save = |it| format!("\u{FEFF}{it}").into();
    let latin: Save = |it| it.chars().map(|c| c as u8).collect();
    let unended: Save = |it| it.trim_end().into();
    for (save, saved) in
        [(plain, plain), (crlf, crlf), (marked, marked), (latin, plain), (unended, plain)]
    {
        let desk = pfx().begin();
        let own = RULES.replace("todo!(\"add\")", "año()");
        desk.write("work/pfx/src/rules.rs", save(&own)).write("work/pfx/src/lib.rs", save(GIVEN));
        let new = pfx().edit("pfx/src/rules.rs", "Adds.", "Adds two.");
        new.edit("pfx/src/lib.rs", "given", "mended").write(&desk, "new");
        assert_says(&update(&desk, "new"), &["merged with your changes: pfx/src/rules.rs"]);
        let work = tree(&desk, "work");
        assert_eq!(work["pfx/src/rules.rs"], saved(&own.replace("Adds.", "Adds two.")));
        assert_eq!(work["pfx/src/lib.rs"], saved(&GIVEN.replace("given", "mended")));
        assert_eq!(work["before-update/1/pfx/src/rules.rs"], save(&own));
    }
}

#[test]
fn a_conflict_leaves_the_file_alone_until_it_is_settled() {
    let desk = pfx().begin();
    let own = desk.edit("work/pfx/src/lib.rs", "= 1", "= 7").read("work/pfx/src/lib.rs");
    let fixed = || pfx().edit("pfx/src/lib.rs", "= 1", "= 2");
    fixed().write(&desk, "new");
    assert_says(
        &update(&desk, "new"),
        &["conflict: pfx/src/lib.rs", "rename it to pfx/src/lib.rs"],
    );
    assert_says(&update(&desk, "new"), &["conflict: pfx/src/lib.rs: an earlier update"]);

    // The next starter's change does not hide the one that is still missing.
    fixed().edit("pfx/src/lib.rs", "given", "mended").write(&desk, "newer");
    update(&desk, "newer");
    assert_eq!(desk.read("work/pfx/src/lib.rs"), own);
    assert_eq!(
        desk.read("work/pfx/src/lib.rs.conflict"),
        "mod rules;\n\n<<<<<<< yours\nconst LIMIT: u8 = 7;\n=======\nconst LIMIT: u8 = 2;\n\
         >>>>>>> the staff's\n\nfn mended() {}\n"
    );
    desk.shell("rm work/pfx/src/lib.rs.conflict");
    assert_eq!(update(&desk, "newer"), "Your workspace is up to date.\n");
}

#[test]
fn nothing_is_guessed_or_brought_back() {
    let desk = pfx().with("pfx/src/dropped.rs", "// Given.\n").with("pfx/a.png", "\0one").begin();
    desk.shell("cd work/pfx/src; mkdir rules; mv rules.rs rules/mod.rs; rm lib.rs");
    desk.write("work/pfx/src/dropped.rs", "// Mine.\n").write("work/pfx/a.png", "\0mine");
    desk.write("work/pfx/src/util.rs", "// My own.\n").write("work/my-cases/pfx.toml", "# Mine.");
    let new = pfx().edit("pfx/src/lib.rs", "= 1", "= 2").with("pfx/src/util.rs", "// Staff's.\n");
    new.with("pfx/a.png", "\0two").write(&desk, "new");
    desk.write("new/my-cases/pfx.toml", "# Another's.").write("new/slides.txt", "Added by hand.");
    let mut expected = contents(&desk, "work");
    let told = update(&desk, "new");
    assert_says(
        &told,
        &["no longer has pfx/src/dropped.rs", "lib.rs: the staff changed it, and you"],
    );
    assert_says(&told, &["util.rs: it differs from the staff's", "conflict: pfx/a.png"]);
    let new = tree(&desk, "new");
    let beside = ["pfx/src/lib.rs", "pfx/src/util.rs", "pfx/a.png"];
    expected.extend(beside.map(|path| (format!("{path}.conflict"), new[path].clone())));
    expected.insert("slides.txt".to_owned(), "Added by hand.".into());
    assert_same(&contents(&desk, "work"), &expected);
}

#[test]
fn cases_that_were_added_to_a_suite_stay() {
    let (desk, path) = (pfx().begin(), "assignments/pfx.toml");
    let (given, mine) =
        (desk.read("work/assignments/pfx.toml"), format!("\n# Why.{}", case("mine")));
    desk.write(
        "work/assignments/pfx.toml",
        format!("{given}{mine}{}", case("both").replace('2', "3")),
    );
    let fixed = given.replace("\"one\"", "\"uno\"") + &case("both");
    pfx().with(path, &fixed).write(&desk, "new");
    assert_says(&update(&desk, "new"), &["1 merged"]);
    let merged = format!("{fixed}{mine}{}", case("both (mine)").replace('2', "3"));
    assert_eq!(desk.read("work/assignments/pfx.toml"), merged);

    // Without their group they would make the suite invalid.
    pfx().with(path, &fixed.replace("\"g\"", "\"h\"")).write(&desk, "newer");
    assert_says(&update(&desk, "newer"), &["conflict: assignments/pfx.toml"]);
    assert_eq!(desk.read("work/assignments/pfx.toml"), merged);
}

#[test]
fn additions_to_cargos_files_stay() {
    let desk = pfx().begin();
    desk.shell(
        r#"cd work; mkdir util; touch util/Cargo.toml; sed -i 's/"pfx"/"pfx", "util"/' Cargo.toml
           printf '# Mine.\nrand = "9"\n\n[profile.dev]\nopt-level = 2\n' >> Cargo.toml
           printf '\n[[package]]\nname = "rand"\nversion = "9.1.0"\n' >> Cargo.lock
           echo 'util.path = "../util"' >> pfx/Cargo.toml"#,
    );
    Handout::of(&["pfx", "bvm"], &[]).edit("pfx/Cargo.toml", "\"1\"", "\"2\"").write(&desk, "new");
    assert_says(&update(&desk, "new"), &["2 merged"]);
    assert_eq!(
        desk.read("work/Cargo.toml"),
        "[workspace]\nmembers = [\"pfx\", \"fd4\", \"util\"]\n\n[workspace.dependencies]\n\
         for-pfx = \"1\"\nfor-fd4 = \"1\"\n# Mine.\nrand = \"9\"\n\n[profile.dev]\nopt-level = 2\n"
    );
    assert!(desk.read("work/pfx/Cargo.toml").ends_with("logos = \"2\"\nutil.path = \"../util\"\n"));
    let lock =
        desk.read("new/Cargo.lock") + "\n[[package]]\nname = \"rand\"\nversion = \"9.1.0\"\n";
    assert_eq!(desk.read("work/Cargo.lock"), lock);
}

#[test]
fn a_starter_with_other_assignments_takes_none_away() {
    let desk = pfx().begin();
    Handout::of(&["bvm"], &[]).write(&desk, "new");
    assert_says(&update(&desk, "new"), &["0 removed"]);
    assert_eq!(desk.read("work/pfx/src/rules.rs"), RULES);
    let original = Starter::unpack(&tree(&desk, "work")[PACKED]).unwrap();
    assert_eq!(Vec::from_iter(original.assignments.iter().map(|it| &it.name)), ["pfx", "bvm"]);
    for files in [&original.files, &tree(&desk, "work")] {
        let text = |path: &str| String::from_utf8_lossy(&files[path]).into_owned();
        assert_says(&text("Cargo.toml"), &["[\"fd4\", \"pfx\"]", "for-pfx", "for-fd4"]);
        assert_says(&text("Cargo.lock"), &["for-pfx", "for-fd4"]);
        assert_eq!(text("pfx/src/lib.rs"), GIVEN);
    }
    // The base of what it lacked is kept too.
    pfx().edit("pfx/src/lib.rs", "= 1", "= 2").write(&desk, "fix");
    assert_says(&update(&desk, "fix"), &["lacks some of your assignments"]);
    assert_eq!(desk.read("work/pfx/src/lib.rs"), GIVEN.replace("= 1", "= 2"));
    assert!(desk.path("work/assignments/bvm.toml").exists());
}

#[test]
fn a_wrong_call_changes_nothing() {
    let desk = pfx().begin();
    for folder in ["old", "begun", "partial"] {
        pfx().write(&desk, folder);
    }
    pfx().edit("pfx/src/lib.rs", "= 1", "= 2").write(&desk, "new");
    update(&desk, "new");
    desk.edit("begun/pfx/src/rules.rs", "todo!", "done").shell("rm partial/pfx/src/lib.rs");
    let before = tree(&desk, "work");
    for (folder, cause) in [
        ("old", "has had this starter, and another since"),
        ("begun", "is a workspace in use"),
        ("partial", "pfx/src/lib.rs is missing"),
        ("work", "is in the starter that this command runs in"),
    ] {
        assert_says(&update(&desk, folder), &["error: ", cause]);
    }
    let prepare = |folder, again| Update::prepare(&desk.path("old"), &desk.path(folder), again);
    for (folder, cause) in [("nowhere", "cannot find"), ("work/pfx", "is no copy of a starter")] {
        assert_says(&prepare(folder, false).err().unwrap().to_string(), &[cause]);
    }
    let going_back = prepare("work", true).unwrap();
    assert_says(&update(&desk, "new"), &["another update"]);
    assert_same(&tree(&desk, "work"), &before);
    going_back.finish().unwrap();
    assert_eq!(desk.read("work/pfx/src/lib.rs"), GIVEN);
}

#[test]
fn a_skipped_starter_is_refused_after_one_with_a_solution() {
    let desk = pfx().begin();
    pfx().edit("pfx/src/lib.rs", "= 1", "= 2").write(&desk, "skipped");
    Handout::of(&["pfx", "cek"], &["pfx"]).write(&desk, "new");
    update(&desk, "new");
    let before = tree(&desk, "work");
    assert_says(&update(&desk, "skipped"), &["error: ", "lacks the solution of pfx", "--again"]);
    assert_same(&tree(&desk, "work"), &before);
}
