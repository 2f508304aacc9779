//! The fuzzer's targets, on its first inputs and on those with which it once found a fault.

#[path = "../fuzz/targets.rs"]
pub mod targets;

use std::io::{Cursor, Write};
use std::path::Path;
use std::{env, fs};

use crate::documents::{ASSIGNMENTS, kit, suite};

/// The short inputs of the suites, the code for them, and a sample of each of the grader's files.
fn seeds() -> Vec<(&'static str, Vec<u8>)> {
    let mut seeds = Vec::new();
    let suites = ASSIGNMENTS.map(suite);
    for case in suites.iter().flat_map(|suite| suite.cases()).filter(|case| case.input.len() < 400)
    {
        let (text, names) = (source::decode(&case.input), ["m", "n"].map(Into::into));
        let target = match case.file.rsplit('.').next().unwrap() {
            "bool" | "nand" => "bool",
            "fd4" | "pcf" => "fd4",
            "lam" | "eqs" | "secd" | "arith" => "lam",
            "peal" | "types" => "peal",
            other => targets::ALL.iter().find(|(name, _)| *name == other).unwrap().0,
        };
        seeds.push((target, case.input.clone()));
        seeds.extend(
            fd4::bytecode::assemble(&text).map(|words| ("byte", fd4::bytecode::bytes_of(&words))),
        );
        let context = peal::typecheck::Context::of_program(&names);
        let command = peal::parse::phrase(&text)
            .and_then(|phrase| context.check(&phrase, peal::types::Type::Comm));
        seeds.extend(
            command
                .map(|command| ("pil", peal::compile::program(&command, &names).unwrap().into())),
        );
    }
    let pages = ["docs/suite-format.md", "docs/own-course.md"]
        .map(|page| fs::read_to_string(kit().join(page)).unwrap());
    let blocks = pages.iter().flat_map(|page| page.split("```toml\n").skip(1));
    seeds.extend(blocks.map(|block| ("toml", block.split("```").next().unwrap().into())));
    let sheets = [
        "Id;Name;Grade;Max;Open;Time\nP 1;Ada;;7,5;Yes;1 May 2026, 9:15 PM\nP 2;Bob;;7,5;Yes;13/05/26 10:00",
        "Student,ID,Lab (1)\nPoints,,20.00\n\"Hopper, Grace\",22,",
        "2026-12-01T14:22:32.36-07:00",
    ];
    seeds.extend(sheets.map(|text| ("csv", text.into())));
    let states = [
        ("pfx", "⟨push 1 ([2] add) | 7 :: [(pop) :: 3]⟩"),
        ("fd4", "⟪1, (fun x. x) □ > let y = □ in y > ifz □ then 1 else 2 > 2 + □ > ε⟫"),
        ("fd4", "⟨x, ∅(x ↦ 1), ∅(y ↦ 2) · □ + y > closfix(∅(z ↦ 3), f, x, f z) □ > ε⟩"),
    ];
    seeds.extend(states.map(|(target, text)| (target, text.into())));
    seeds.extend(archives().map(|bytes| ("archive", bytes)));
    seeds
}

fn archives() -> [Vec<u8>; 3] {
    let files =
        [("w/nand/src/lib.rs", "fn f() {}"), ("w/nand/Cargo.toml", "[package]\nname = 'nand'")];
    let (mut tar, mut zip) =
        (tar::Builder::new(Vec::new()), zip::ZipWriter::new(Cursor::new(Vec::new())));
    let stored =
        zip::write::SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored);
    for (path, text) in files {
        let mut header = tar::Header::new_gnu();
        header.set_size(text.len() as u64);
        tar.append_data(&mut header, path, text.as_bytes()).unwrap();
        zip.start_file(format!("Ada_1_assignsubmission_file/{path}"), stored).unwrap();
        zip.write_all(text.as_bytes()).unwrap();
    }
    let (tar, mut gzip) = (
        tar.into_inner().unwrap(),
        flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::none()),
    );
    gzip.write_all(&tar).unwrap();
    [tar, gzip.finish().unwrap(), zip.finish().unwrap().into_inner()]
}

/// With `SEEDS`, it also writes the first inputs to that folder, for `tests/fuzz/run`.
#[test]
fn no_target_fails_on_its_seeds_or_on_what_was_found() {
    let seeds = seeds();
    for (name, target) in targets::ALL {
        let own: Vec<&Vec<u8>> =
            seeds.iter().filter(|(target, _)| *target == name).map(|(_, bytes)| bytes).collect();
        assert!(!own.is_empty(), "{name}");
        own.iter().for_each(|bytes| target(bytes));
        for file in fs::read_dir(kit().join("tests/fuzz/found").join(name)).into_iter().flatten() {
            target(&fs::read(file.unwrap().path()).unwrap());
        }
        if let Some(folder) = env::var_os("SEEDS").map(|folder| Path::new(&folder).join(name)) {
            fs::create_dir_all(&folder).unwrap();
            own.iter()
                .zip(0..)
                .for_each(|(bytes, n)| fs::write(folder.join(format!("seed-{n}")), bytes).unwrap());
        }
    }
}
