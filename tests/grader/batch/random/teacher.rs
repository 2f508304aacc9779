//! What the teacher adds to a download: the options, and files as a spreadsheet saves them.

use encoding_rs::{Encoding, UTF_16LE};

use super::dice::Dice;
use super::files::{Files, Sheet, row};
use super::mentions::Key;
use super::names::{Name, SCRIPTS};
use super::truth::{Class, Platform};
use super::{extensions, marks};

/// Each delimiter, with its decimal mark.
const DIALECTS: [(u8, &str); 4] = [(b',', "."), (b',', "."), (b';', ","), (b'\t', ".")];

pub fn write(class: &Class, files: &mut Files, dice: &mut Dice) {
    files.options.push(format!("--deadline={}", deadline(class, dice)));
    files.options.push(format!("--late-penalty={}", class.late_penalty));

    let (delimiter, decimal_mark) = dice.pick(&DIALECTS);
    let mut tables = Vec::new();
    if let Some(rows) = extensions::rows(class, dice) {
        tables.push(("extensions", rows));
    }
    if let Some(out_of) = class.marks_out_of {
        tables.push(("marks", marks::rows(class, out_of, decimal_mark, dice)));
        files.options.push(format!("--marks-out-of={out_of}"));
    }
    if let Platform::Canvas { has_times: true } = class.platform {
        tables.push(("submitted", times(class, dice)));
    }
    for (option, rows) in tables {
        files.sheets.push(encoded(Sheet::new(option, &rows, delimiter), class, dice));
    }
}

fn deadline(class: &Class, dice: &mut Dice) -> String {
    let time = class.deadline.strftime("%F %R");
    // Times in UTC need the zone. Moodle's are on the deadline's clock already.
    let needs_zone =
        matches!(class.platform, Platform::Folder | Platform::Canvas { has_times: true });
    if needs_zone || dice.chance(50) {
        format!("{time} {}", class.zone.iana_name().unwrap())
    } else {
        time.to_string()
    }
}

/// When each uploader handed in, in UTC.
fn times(class: &Class, dice: &mut Dice) -> Vec<Vec<String>> {
    let key = Key::draw(class, dice);
    let mut rows = vec![row(&["student", "submitted"])];
    for team in &class.teams {
        if let Some(upload) = &team.upload {
            let uploader = key.mention(&team.members[0], class, dice);
            rows.push(vec![uploader, class.timestamp(upload.time).to_string()]);
        }
    }
    rows
}

fn encoded(sheet: Sheet, class: &Class, dice: &mut Dice) -> Sheet {
    match dice.within(1..=6) {
        1 => sheet.with_byte_order_mark(),
        2 => Sheet { encoding: UTF_16LE, ..sheet.with_byte_order_mark() },
        3 | 4 => Sheet {
            text: sheet.text.replace('\n', "\r\n"),
            encoding: legacy_encoding(&sheet.text, class).unwrap_or(sheet.encoding),
            ..sheet
        },
        _ => sheet,
    }
}

/// One that has every letter of `text` and of the class's names.
fn legacy_encoding(text: &str, class: &Class) -> Option<&'static Encoding> {
    let letters = class.roster().into_iter().map(Name::given_first).collect::<String>() + text;
    SCRIPTS.iter().map(|script| script.legacy_encoding).find(|encoding| {
        let (_, _, lacks_a_letter) = encoding.encode(&letters);
        !lacks_a_letter
    })
}
