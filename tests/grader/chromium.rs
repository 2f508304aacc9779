//! Asking a browser about a page.

use std::process::Command;

use serde_json::Value;

use crate::support::{Desk, Run};

/// The value of the script `probe` on a copy of `page`.
pub fn probe(desk: &Desk, page: &str, is_dark: bool, probe: &str) -> Value {
    let script = format!(
        "<script>onload = () => document.body.textContent = encodeURIComponent(JSON.stringify({probe}))</script>"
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
    let mut pieces = page.split_once("</body>").unwrap().0.rsplit_once('>').unwrap().1.split('%');
    let mut bytes = pieces.next().unwrap().as_bytes().to_vec();
    for piece in pieces {
        bytes.push(u8::from_str_radix(&piece[..2], 16).unwrap());
        bytes.extend(&piece.as_bytes()[2..]);
    }
    serde_json::from_slice(&bytes).unwrap()
}
