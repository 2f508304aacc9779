//! Classes for the tests and the benchmark.

use std::collections::BTreeMap;
use std::fs;
use std::io::{Cursor, Write};

use crate::support::{Desk, kit};

pub const WORKSHEET_HEADER: &str = "Identifier,\"Full name\",\"Email address\",Status,Grade,\"Maximum Grade\",\
    \"Grade can be changed\",\"Last modified (submission)\",\"Last modified (grade)\",\"Feedback comments\"\n";

/// A row of Moodle's worksheet, for an assignment of 10 points.
pub fn worksheet_row(id: usize, name: &str, submitted: &str) -> String {
    format!(
        "\"Participant {id}\",\"{name}\",s{id}@example.edu,Submitted,,10.00,Yes,\"{submitted}\",-,\n"
    )
}

pub fn zip(entries: impl IntoIterator<Item = (String, Vec<u8>)>) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    let stored =
        zip::write::SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored);
    for (name, content) in entries {
        zip.start_file(name, stored).unwrap();
        zip.write_all(&content).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

/// The kit's crate at `folder`, as a student would pack it, once `change` has been at each file.
pub fn packed(folder: &str, change: impl Fn(&str, String) -> String) -> Vec<u8> {
    let folder = kit().join(folder);
    let mut files = vec![("work/README.md".to_owned(), "Ours.".to_owned())];
    for file in
        walkdir::WalkDir::new(&folder).into_iter().flatten().filter(|e| e.file_type().is_file())
    {
        let path = file.path().strip_prefix(folder.parent().unwrap()).unwrap().to_str().unwrap();
        files
            .push((format!("work/{path}"), change(path, fs::read_to_string(file.path()).unwrap())));
    }
    let mut tar = tar::Builder::new(flate2::write::GzEncoder::new(Vec::new(), Default::default()));
    for (path, text) in files {
        let mut header = tar::Header::new_gnu();
        header.set_size(text.len() as u64);
        header.set_mode(0o644);
        tar.append_data(&mut header, path, text.as_bytes()).unwrap();
    }
    tar.into_inner().unwrap().finish().unwrap()
}

/// Writes `class.zip` and `worksheet.csv` for `size` submissions to `nand`, which repeat after
/// `distinct`. Of each ten, four are right, four have a known mistake, one does not
/// compile and one is cut short. Every seventh is a day late.
pub fn write_nand_class(desk: &Desk, size: usize, distinct: usize) {
    let mistakes = [
        ("!(registers.get(x) && registers.get(y))", "registers.get(x) && registers.get(y)"),
        ("[Nand(x, y, x), Nand(x, x, x)]", "[Nand(x, y, x)]"),
        ("program.push(Set(A, false));", ""),
        ("Instruction::Nand(x, y, z) => registers", "Instruction::Nand(z, x, y) => registers"),
        ("Nand(y, y, y), ", ""),
    ];
    let (mut entries, mut worksheet) = (Vec::new(), WORKSHEET_HEADER.to_owned());
    for n in 1..=size {
        let work = (n - 1) % distinct + 1;
        let (old, new) = match work % 10 {
            0..=3 => mistakes[(work / 10 * (work % 10) + work % 10) % mistakes.len()],
            4 => ("let x = free[0];", "let x = free[0]"),
            _ => ("", ""),
        };
        let mut archive = packed("reference/nand", |path, text| match path {
            "nand/src/compile.rs" | "nand/src/machine.rs" => {
                format!("{}// {work}\n", text.replacen(old, new, 1))
            }
            _ => text,
        });
        archive.truncate(if n % 10 == 5 { 200 + work } else { usize::MAX });
        let name = format!("Student {n:03}");
        entries.push((format!("{name}_{n}_assignsubmission_file/S{n}.tar.gz"), archive));
        let day = if n % 7 == 0 { "Tuesday, 1 December" } else { "Monday, 30 November" };
        worksheet += &worksheet_row(n, &name, &format!("{day} 2026, 9:15 PM"));
    }
    desk.write("class.zip", zip(entries)).write("worksheet.csv", worksheet);
}

/// The call that grades that class. The folder for the results is to follow.
pub const NAND_BATCH: [&str; 7] = [
    "batch",
    "class.zip",
    "--assignment=nand",
    "--gradebook=worksheet.csv",
    "--deadline=2026-11-30 23:59",
    "--late-penalty=10",
    "--out",
];

/// The rows of a CSV on `desk`, each by its headers.
pub fn table(desk: &Desk, path: &str) -> Vec<BTreeMap<String, String>> {
    csv::Reader::from_path(desk.path(path)).unwrap().deserialize().map(Result::unwrap).collect()
}

/// Those `columns` of each row, with `|` between them.
pub fn columns(desk: &Desk, path: &str, columns: &[&str]) -> Vec<String> {
    let pick =
        |row: &BTreeMap<_, String>| columns.iter().map(|c| &*row[*c]).collect::<Vec<_>>().join("|");
    table(desk, path).iter().map(pick).collect()
}
