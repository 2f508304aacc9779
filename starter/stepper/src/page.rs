//! The web page: a run as data, and the viewer that draws it.

use std::path::PathBuf;

use crate::json::Json;
use crate::picture::Run;

/// Draws each [`embedded`] run that stands before it in a page.
pub const VIEWER: &str = concat!(
    "<style>\n",
    include_str!("viewer/style.css"),
    "</style>\n<script>\n'use strict';\n{\n",
    include_str!("viewer/code.js"),
    include_str!("viewer/panels.js"),
    include_str!("viewer/tree.js"),
    include_str!("viewer/arrows.js"),
    include_str!("viewer/size.js"),
    include_str!("viewer/main.js"),
    "}\n</script>\n",
);

const HEAD: &str = r#"<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<title>Stepper</title>
</head>
"#;

const BODY: &str = "<body class=\"stepper-page\">\n";

/// Reads the value of `--trace-html`. The extension keeps a slip from overwriting a program.
pub fn path(text: &str) -> Result<PathBuf, &'static str> {
    let is_page = [".html", ".htm"].iter().any(|end| text.to_ascii_lowercase().ends_with(end));
    is_page.then(|| text.into()).ok_or("name the page that is to be written, such as run.html")
}

/// A page that has only `run`, and needs no other file.
pub fn whole(run: &Run) -> String {
    format!("{HEAD}{BODY}{}{VIEWER}</body>\n</html>\n", embedded(run, 0))
}

/// Whether [`whole`] made the file with this `content`.
pub fn is_whole(content: &[u8]) -> bool {
    content.strip_prefix(HEAD.as_bytes()).is_some_and(|rest| rest.starts_with(BODY.as_bytes()))
}

/// `run` as a part of a page. It opens at the picture with the place `first`.
pub fn embedded(run: &Run, first: usize) -> String {
    format!(
        "<div class=\"stepper\" data-first=\"{first}\">\
         <script type=\"application/json\">{}</script>\
         <noscript>The stepper needs JavaScript.</noscript></div>\n",
        run.to_json()
    )
}
