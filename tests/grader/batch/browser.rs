//! The pages, in a browser.

use serde_json::json;

use super::class::packed;
use super::gradebooks::{LATE_INES, OMAR, earning};
use super::room::{LATE, Room, SHOUT, broken_work};
use crate::chromium::probe;

#[test]
#[ignore = "needs chromium"]
fn the_pages_sort_follow_the_theme_and_run_nothing_of_a_students() {
    let room = Room::new();
    let hostile =
        packed(SHOUT, |_, text| text.replace("¡{}!", "<img src=x onerror=alert(1)></table>{}"));
    room.upload("bob.tar.gz", 100).upload("cy.tar.gz", 0);
    room.write("class/ada.tar.gz", hostile).write("class/<b>dee.zip", "");
    room.run("batch class --out out -a shout").success();

    let sorted = "[0, 1, 1].map(column => {
        document.querySelectorAll('#students th button')[column].click();
        return [...document.querySelectorAll('#students tbody a')].map(link => link.textContent).join()
    })";
    let orders = json!(["<b>dee,ada,bob,cy", "<b>dee,ada,cy,bob", "bob,ada,cy,<b>dee"]);
    assert_eq!(probe(&room, "out/index.html", false, sorted), orders);

    let diff = "(cells => [cells.map(cell => cell.textContent.slice(-3)), cells[0].offsetTop == cells[1].offsetTop,
        cells[0].offsetLeft < cells[1].offsetLeft, document.images.length])([...document.querySelectorAll('.diff td')])";
    assert_eq!(probe(&room, "out/reports/ada.html", false, diff)[0][1], "e>A");
    assert_eq!(
        probe(&room, "out/reports/ada.html", false, &format!("{diff}.slice(1)")),
        json!([true, true, 0])
    );

    let look = "[getComputedStyle(document.body).backgroundColor, performance.getEntriesByType('resource').length,
        document.documentElement.scrollWidth <= innerWidth]";
    for page in ["out/index.html", "out/reports/ada.html"] {
        assert_eq!(probe(&room, page, false, look), json!(["rgb(255, 255, 255)", 0, true]));
        assert_eq!(probe(&room, page, true, look), json!(["rgb(20, 23, 28)", 0, true]));
    }
}

/// A class with all that makes its page wide: a held row, its lines, notes and long names.
fn troubled_class() -> Room {
    let long = earning(60, 33, "Maximiliane Wolfeschlegelsteinhausenbergerdorff");
    let room = Room::with_moodle(&[LATE_INES, OMAR, long]);
    room.upload(&format!("{}_33_assignsubmission_file/the_really_final_version.tgz", long.name), 0)
        .write("class/Omar Haddad_32_assignsubmission_file/work.tar.gz", broken_work())
        .write("more.csv", "Ines Roca,<b>in 2</b>");
    room.fill(&format!("{LATE} --extensions=more.csv"));
    room
}

#[test]
#[ignore = "needs chromium"]
fn the_class_page_does_not_scroll_sideways_on_a_phone() {
    let room = troubled_class();
    // A window cannot be so narrow, but a frame can.
    let frame = maud::html! {
        body { iframe width="390" height="5000" srcdoc=(room.read("out/index.html")) {} }
    };
    room.write("phone.html", frame.into_string());
    let widths = "[frames[0].innerWidth, frames[0].document.documentElement.scrollWidth,
        frames[0].document.querySelectorAll('#students tbody tr').length]";
    assert_eq!(probe(&room, "phone.html", false, widths), json!([390, 390, 3]));
}

#[test]
#[ignore = "needs chromium"]
fn the_class_page_shows_backticks_as_code() {
    let code = "[document.body.innerText.includes('`'),
        [...document.querySelectorAll('#held code, #students code')]
            .filter(code => code.textContent == '<b>in 2</b>').length]";
    assert_eq!(probe(&troubled_class(), "out/index.html", false, code), json!([false, 2]));
}

#[test]
#[ignore = "needs chromium"]
fn the_class_page_shows_a_failed_build_as_such() {
    let statuses =
        "[...document.querySelectorAll('#students tbody tr')].map(row => row.cells[3].innerText)";
    let expected = json!(["held", "held", "build failed"]);
    assert_eq!(probe(&troubled_class(), "out/index.html", false, statuses), expected);
}
