//! The pages, in a browser.

use std::process::Command;

use serde_json::{Value, json};

use super::{SHOUT, batch, class, flawed, good};
use crate::support::{Desk, Run};

/// The value of the script `probe` on a copy of `page`.
fn probe(desk: &Desk, page: &str, is_dark: bool, probe: &str) -> Value {
    let script = format!(
        "<script>document.body.textContent = encodeURIComponent(JSON.stringify({probe}))</script>"
    );
    desk.write("probe.html", desk.read(page).replace("</body>", &(script + "</body>")));
    let mut chromium = Command::new("chromium");
    chromium.args([
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-sync",
    ]);
    chromium.args([
        "--disable-background-networking",
        "--disable-component-update",
        "--window-size=1100,800",
    ]);
    chromium.args(rustix::process::geteuid().is_root().then_some("--no-sandbox"));
    chromium.arg(format!("--user-data-dir={}", desk.path("profile").display()));
    chromium.arg(format!("--blink-settings=preferredColorScheme={}", u8::from(!is_dark)));
    let page = Run::from(chromium.arg("--dump-dom").arg(desk.path("probe.html")).output().unwrap())
        .success();
    let mut pieces =
        page.split_once("<body>").unwrap().1.split_once("</body>").unwrap().0.split('%');
    let first = pieces.next().unwrap().to_owned();
    let decode = |piece: &str| {
        format!("{}{}", u8::from_str_radix(&piece[..2], 16).unwrap() as char, &piece[2..])
    };
    serde_json::from_str(&(first + &pieces.map(decode).collect::<String>())).unwrap()
}

#[test]
#[ignore = "needs chromium"]
fn the_pages_sort_follow_the_theme_and_run_nothing_of_a_students() {
    let desk = Desk::with_shout();
    let hostile = class::packed(SHOUT, |_, text| {
        text.replace("¡{}!", "<img src=x onerror=alert(1)></table>{}")
    });
    desk.write("class/ada.tar.gz", hostile).write("class/bob.tar.gz", good());
    desk.write("class/cy.tar.gz", flawed()).write("class/<b>dee.zip", "");
    batch(&desk, &[]).success();

    let sorted = "[0, 1, 1].map(column => {
        document.querySelectorAll('#students th button')[column].click();
        return [...document.querySelectorAll('#students tbody a')].map(link => link.textContent).join()
    })";
    let orders = json!(["<b>dee,ada,bob,cy", "<b>dee,ada,cy,bob", "bob,ada,cy,<b>dee"]);
    assert_eq!(probe(&desk, "out/index.html", false, sorted), orders);

    let diff = "(cells => [cells.map(cell => cell.textContent.slice(-6)), cells[0].offsetTop == cells[1].offsetTop,
        cells[0].offsetLeft < cells[1].offsetLeft, document.images.length])([...document.querySelectorAll('.diff td')])";
    assert_eq!(probe(&desk, "out/reports/ada.html", false, diff)[0][1], "e>HOLA");
    assert_eq!(
        probe(&desk, "out/reports/ada.html", false, &format!("{diff}.slice(1)")),
        json!([true, true, 0])
    );

    let look = "[getComputedStyle(document.body).backgroundColor, performance.getEntriesByType('resource').length,
        document.documentElement.scrollWidth <= innerWidth]";
    for page in ["out/index.html", "out/reports/ada.html"] {
        assert_eq!(probe(&desk, page, false, look), json!(["rgb(255, 255, 255)", 0, true]));
        assert_eq!(probe(&desk, page, true, look), json!(["rgb(20, 23, 28)", 0, true]));
    }
}
