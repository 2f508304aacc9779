//! Sheets as programs save them: workbooks, and text in any encoding.

use encoding_rs::{BIG5, EUC_KR, GBK, KOI8_R, SHIFT_JIS, WINDOWS_1250, WINDOWS_1251, WINDOWS_1253};

use super::class::zip;
use super::gradebooks::{INES, OMAR, earning};
use super::room::{MARKS, Room};

/// A name, and rows whose cells have `|` between them.
type Sheet<'a> = (&'a str, &'a [&'a str]);

const SHEET: &[&str] = &["Written part", "Student|Q1|Q2", "Omar Haddad|1|3", "Ines Roca|3|4.5"];

fn xlsx(sheets: &[Sheet]) -> Vec<u8> {
    let schemas = "http://schemas.openxmlformats.org";
    let main = format!("xmlns='{schemas}/spreadsheetml/2006/main'");
    let kinds = format!("{schemas}/officeDocument/2006/relationships");
    let link = |id: &str, kind: &str, target: &str| {
        format!("<Relationship Id='{id}' Type='{kinds}/{kind}' Target='{target}'/>")
    };
    let all_links = |links: &str| {
        format!(
            "<Relationships xmlns='{schemas}/package/2006/relationships'>{links}</Relationships>"
        )
    };
    let (mut files, mut list, mut links) = (Vec::new(), String::new(), String::new());
    for ((name, rows), n) in sheets.iter().zip(1..) {
        let mut data = String::new();
        for (row, line) in rows.iter().zip(1..) {
            data += &format!("<row r='{line}'>");
            for (cell, column) in row.split('|').zip('A'..) {
                data += &match cell.parse::<f64>() {
                    Ok(_) => format!("<c r='{column}{line}'><v>{cell}</v></c>"),
                    _ => format!("<c r='{column}{line}' t='inlineStr'><is><t>{cell}</t></is></c>"),
                };
            }
            data += "</row>";
        }
        let path = format!("worksheets/sheet{n}.xml");
        list += &format!("<sheet name='{name}' sheetId='{n}' r:id='rId{n}'/>");
        links += &link(&format!("rId{n}"), "worksheet", &path);
        let sheet = format!("<worksheet {main}><sheetData>{data}</sheetData></worksheet>");
        files.push((format!("xl/{path}"), sheet));
    }
    let book = format!("<workbook {main} xmlns:r='{kinds}'><sheets>{list}</sheets></workbook>");
    files.extend([
        ("_rels/.rels".into(), all_links(&link("rId1", "officeDocument", "xl/workbook.xml"))),
        ("xl/_rels/workbook.xml.rels".into(), all_links(&links)),
        ("xl/workbook.xml".into(), book),
    ]);
    zip(files.into_iter().map(|(path, xml)| (path, xml.replace('\'', "\"").into())))
}

fn ods(sheets: &[Sheet]) -> Vec<u8> {
    let mut tables = String::new();
    for (name, rows) in sheets {
        tables += &format!("<table:table table:name='{name}'>");
        for row in *rows {
            tables += "<table:table-row>";
            for cell in row.split('|') {
                let value = match cell.parse::<f64>() {
                    Ok(_) => format!("office:value-type='float' office:value='{cell}'"),
                    _ => "office:value-type='string'".to_owned(),
                };
                tables += &format!(
                    "<table:table-cell {value}><text:p>{cell}</text:p></table:table-cell>"
                );
            }
            tables += "</table:table-row>";
        }
        tables += "</table:table>";
    }
    let space =
        |name: &str| format!("xmlns:{name}='urn:oasis:names:tc:opendocument:xmlns:{name}:1.0'");
    let content = format!(
        "<office:document-content {}><office:body><office:spreadsheet>{tables}\
         </office:spreadsheet></office:body></office:document-content>",
        ["office", "table", "text"].map(space).join(" ")
    );
    let files = [
        ("mimetype", "application/vnd.oasis.opendocument.spreadsheet".to_owned()),
        ("META-INF/manifest.xml", format!("<manifest:manifest {}/>", space("manifest"))),
        ("content.xml", content),
    ];
    zip(files.map(|(path, xml)| (path.to_owned(), xml.replace('\'', "\"").into())))
}

/// Asserts that the marks of [`SHEET`] count, in both kinds of workbook.
#[track_caller]
fn assert_marked_by(sheets: &[Sheet]) {
    for (file, content) in [("marks.xlsx", xlsx(sheets)), ("marks.ods", ods(sheets))] {
        let room = Room::with_moodle(&[INES, OMAR]);
        room.write(file, content);
        room.fill(&format!("--marks={file} --marks-out-of=10"));
        assert_eq!(room.scores(), ["Ines Roca: 107.5", "Omar Haddad: 84"], "{file}");
    }
}

#[test]
fn marks_may_be_in_a_workbook() {
    assert_marked_by(&[("Sheet1", SHEET)]);
}

#[test]
fn of_a_workbook_the_sheet_that_names_students_is_read() {
    assert_marked_by(&[("Rubric", &["Criterion|Points", "Clarity|4", "Proof|6"]), ("Tab", SHEET)]);
}

#[test]
fn of_several_sheets_of_marks_the_assignments_is_read() {
    let other = &["Student|Mark", "Ines Roca|1", "Omar Haddad|2"];
    assert_marked_by(&[("encore", other), ("shout", SHEET)]);
}

#[test]
fn a_csv_may_be_saved_as_excel_does() {
    let utf16 = "\u{FEFF}Name\tMark\r\nPeña\t7,5\r\nAda\t8\r\nBob\t0\r\n"
        .encode_utf16()
        .flat_map(u16::to_le_bytes);
    let files: [Vec<u8>; 5] = [
        "\u{FEFF}Name,Mark\r\nPeña,7.5\r\nAda,8\r\nBob,0\r\n".into(),
        b"Nombre;Nota\r\nPe\xF1a;7,5\r\nAda;8\r\nBob;0\r\n;\r\n".into(),
        "Pen\u{303}a\u{a0};7,5\nAda;8,0E+00\nBob;0,0".into(),
        "sep=,\nMarks of 2026,,\n\nName,Mark,Comment\n Peña ,\"7,50\",\"good; short\"\nAda,8,\nBob,0,\n".into(),
        utf16.collect(),
    ];
    for file in files {
        let room = Room::new();
        room.upload("Ada-Peña.tar.gz", 100).upload("Bob.tar.gz", 100).write("marks.csv", &file);
        room.batch(MARKS).success();
        let text = String::from_utf8_lossy(&file);
        assert_eq!(room.scores(), ["Ada: 108", "Bob: 100", "Peña: 107.5"], "{text}");
    }
}

#[test]
fn names_may_be_in_a_legacy_encoding() {
    for (encoding, one, other) in [
        (WINDOWS_1251, "Оксана Гнатюк", "Тарас Білик"),
        (KOI8_R, "Вера Лосева", "Глеб Шубин"),
        (WINDOWS_1250, "Łucja Żak", "Jiří Šťastný"),
        (WINDOWS_1253, "Ελένη Δούκα", "Νίκος Ράλλης"),
        (GBK, "赵敏", "孙浩然"),
        (BIG5, "陳怡君", "黃志豪"),
        (SHIFT_JIS, "佐藤 花子", "鈴木 一郎"),
        (EUC_KR, "김민준", "박서연"),
    ] {
        let room = Room::with_moodle(&[earning(100, 1, one), earning(80, 2, other)]);
        room.write("marks.csv", encoding.encode(&format!("{other};8\r\n{one};10\r\n")).0);
        room.fill(MARKS);
        assert_eq!(room.imported(), ["1: 50", "2: 40"], "{}", encoding.name());
    }
}
