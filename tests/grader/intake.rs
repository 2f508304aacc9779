//! Every ordinary form of a submission gets the clean grade, and every refusal names its cause.

use std::fs::{self, File};
use std::io::{self, Read, Write};

use flate2::Compression;
use flate2::write::GzEncoder;
use zip::write::SimpleFileOptions;

use crate::support::Desk;

const MAIN: &str = "work/shout/src/main.rs";

#[track_caller]
fn assert_full_marks(desk: &Desk, submission: &str, warning: &str) {
    let report = desk.grade(&[submission]);
    assert_eq!(report.score(), 100.0, "{submission}: {report:?}");
    let warnings = report.warnings();
    assert!(warnings.contains(warning) && (warnings == "[]") == warning.is_empty(), "{warnings}");
}

#[test]
fn every_way_of_packing_gets_the_clean_grade() {
    for (packing, submission, warning) in [
        ("tar czf A-B.tar.gz work", "A-B.tar.gz", ""),
        ("true", "work", ""),
        ("tar czf old.tgz work; mv old.tgz work", "work", "and not what is in it (old.tgz)"),
        ("true", "work/shout", ""),
        ("tar czf A.tar.gz ./work", "A.tar.gz", ""),
        ("tar czf A.tar.gz --format=pax work", "A.tar.gz", ""),
        ("tar czf A.tar.gz --format=v7 work", "A.tar.gz", ""),
        ("tar czf A.tar.gz --mtime=@0 --mode=000 work", "A.tar.gz", ""),
        ("tar czf A.tar.gz --mtime=2099-01-01 work", "A.tar.gz", ""),
        ("mv work 'año 1'; tar czf 'Peña y Ñu.tar.gz' año*", "Peña y Ñu.tar.gz", ""),
        (
            "n=$(printf 'a\\361o'); mv work $n; touch $n/shout/$n; tar czf A.tar.gz $n",
            "A.tar.gz",
            "",
        ),
        ("cp -r work/shout work/same; tar czf A.tar.gz work", "A.tar.gz", ""),
        ("ln work/shout/src/main.rs work/a.txt; tar czf A.tar.gz --sort=name work", "A.tar.gz", ""),
        ("tar cf A.tar work", "A.tar", "not a NAME1-NAME2.tar.gz"),
        ("tar czf A.tgz work", "A.tgz", "not a NAME1-NAME2.tar.gz"),
        ("tar cf A.tar.gz work", "A.tar.gz", "not a NAME1-NAME2.tar.gz"),
        ("tar czf A.tar.gz -C work .", "A.tar.gz", "should hold one folder"),
        ("tar czf A.tar.gz -C work/shout .", "A.tar.gz", "should hold one folder"),
        ("mkdir -p a/b; mv work a/b; tar czf A.tar.gz a", "A.tar.gz", "should have a README"),
        ("tar czf in.tar.gz work; tar czf A.tar.gz in.tar.gz", "A.tar.gz", "inside the archive"),
        ("tar cz work | gzip > A.tar.gz", "A.tar.gz", "inside the archive"),
        ("mkdir upload; tar czf upload/A.tar.gz work", "upload", ""),
        (
            "ln -s /absent work/shout/src/x.rs; ln -s . work/loop; tar czf A.tar.gz work",
            "A.tar.gz",
            "links",
        ),
        ("ln -s .. work/shout/up; mkfifo work/shout/pipe", "work", "links"),
    ] {
        let desk = Desk::with_shout();
        assert_full_marks(desk.shell(packing), submission, warning);
    }
}

fn write_zip(desk: &Desk, name: &str, path_of: impl Fn(&str) -> String) {
    let mut zip = zip::ZipWriter::new(File::create(desk.path(name)).unwrap());
    for path in ["work/README.md", "work/shout/Cargo.toml", MAIN] {
        zip.start_file(path_of(path), SimpleFileOptions::default()).unwrap();
        zip.write_all(desk.read(path).as_bytes()).unwrap();
    }
    zip.finish().unwrap();
}

#[test]
fn a_zip_gets_the_clean_grade_under_any_name() {
    let desk = Desk::with_shout();
    write_zip(&desk, "A.zip", str::to_owned);
    write_zip(&desk, "B.tar.gz", |path| path.replace('/', "\\"));
    desk.shell("tar cf C.tar A.zip");
    for submission in ["A.zip", "B.tar.gz", "C.tar"] {
        assert_full_marks(&desk, submission, "not a NAME1-NAME2.tar.gz");
    }
}

#[test]
fn junk_and_build_output_are_skipped_and_not_counted() {
    let desk = Desk::with_shout();
    desk.write("work/shout/src/._main.rs", b"\0\x05\x16\x07").write("work/.DS_Store", "");
    for junk in
        ["__MACOSX/work", "work/.git", "work/target/package", "work/.venv", "work/out/debug/build"]
    {
        desk.write(format!("{junk}/shout/src/main.rs"), "a different copy");
    }
    desk.shell("truncate -s 300M work/target/big; tar czSf A.tar.gz work __MACOSX");
    assert_full_marks(&desk, "A.tar.gz", "leave out target/");
}

#[test]
fn sources_from_windows_editors_build() {
    let desk = Desk::with_shout();
    let text = desk.read(MAIN).replace('\n', "\r\n");
    let marked = format!("\u{FEFF}{text}");
    desk.write("work/shout/Cargo.toml", format!("\u{FEFF}{}", desk.read("work/shout/Cargo.toml")));
    assert_full_marks(desk.write(MAIN, &marked), "work", "");
    let utf16: Vec<u8> = marked.encode_utf16().flat_map(u16::to_le_bytes).collect();
    for form in [utf16, text.chars().map(|c| c as u8).collect()] {
        assert_full_marks(desk.write(MAIN, form), "work", "should be saved as UTF-8");
    }
}

#[test]
fn a_refusal_names_the_cause() {
    for (packing, cause) in [
        ("echo 'my homework' > A", "A is not an archive; hand in a .tar.gz"),
        (": > A", "A is empty"),
        ("printf 'Rar!\\032\\007' > A", "a RAR archive"),
        ("gzip < work/shout/src/main.rs > A", "cut short or damaged"),
        ("tar cz work | head -c -4 > A", "cut short"),
        ("tar cz work | head -c 200 > A", "cut short"),
        ("tar c work/shout/Cargo.toml work/shout/src/main.rs | head -c 2048 > A", "cut short"),
        ("tar czf A work/README.md", "holds no crate of this course (shout)"),
        (
            "cp -r work old; echo >> old/shout/src/main.rs; tar czf A work old",
            "in old/shout/ and work/shout/",
        ),
        (
            "tar czPf A --transform 's,^work/README,../x,' work",
            "the path ../x.md leaves the folder",
        ),
        ("tar czPf A --transform 's,^work/README,/x,' work", "the path /x.md leaves the folder"),
        (
            "cp -r work old; echo '# x' >> old/shout/Cargo.toml; tar czf A work old",
            "two different copies",
        ),
        ("truncate -s 257M work/big; tar czSf A work", "expands to over 256 MiB"),
        ("mkdir work/target; truncate -s 5G work/target/big; tar czSf A work", "over 4 GiB"),
        ("cd work; seq 10001 | xargs touch; tar czf ../A .", "over 10000 files"),
        ("truncate -s 17M work/shout/src/big.rs; tar czSf A work", "over 16 MiB"),
    ] {
        Desk::with_shout().shell(packing).grader(&["run", "A"]).assert_stopped(2, cause);
    }
}

#[test]
fn a_faulty_zip_is_refused() {
    let desk = Desk::with_shout();
    write_zip(&desk, "escaping.zip", |path| format!("a\\..\\..\\{path}"));
    desk.grader(&["run", "escaping.zip"]).assert_stopped(2, "leaves the folder");

    write_zip(&desk, "whole.zip", str::to_owned);
    let whole = fs::read(desk.path("whole.zip")).unwrap();
    desk.write("cut.zip", &whole[..whole.len() / 2]);
    desk.grader(&["run", "cut.zip"]).assert_stopped(2, "cut short");

    // In an entry of the index, byte 8 has the flag for encryption and byte 24 starts the size.
    let entry = whole.windows(4).position(|bytes| bytes == b"PK\x01\x02").unwrap();
    for (offset, cause) in [(8, "without a password"), (24, "damaged")] {
        let mut changed = whole.clone();
        changed[entry + offset] ^= 1;
        desk.write("changed.zip", changed).grader(&["run", "changed.zip"]).assert_stopped(2, cause);
    }
}

#[test]
fn a_name_of_many_megabytes_is_not_read_into_memory() {
    let desk = Desk::with_shout();
    let file = GzEncoder::new(File::create(desk.path("A")).unwrap(), Compression::fast());
    let mut archive = tar::Builder::new(file);
    let mut header = tar::Header::new_gnu();
    header.set_entry_type(tar::EntryType::GNULongName);
    header.set_size(8 << 20);
    archive.append_data(&mut header, "name", io::repeat(b'a').take(8 << 20)).unwrap();
    archive.into_inner().unwrap().finish().unwrap();
    desk.grader(&["run", "A"]).assert_stopped(2, "list of files is too large");
}
