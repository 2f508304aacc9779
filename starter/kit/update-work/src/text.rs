//! Comparing and writing text, however an editor or git has saved it.

use toml_edit::DocumentMut;

const BYTE_ORDER_MARK: &str = "\u{FEFF}";

/// Whether a handed-out file is text, and not an image, say.
pub fn is_text(content: &[u8]) -> bool {
    !content.contains(&0) && str::from_utf8(content).is_ok()
}

/// Whether `content` differs from the `given` file in at most its encoding and its line ends.
pub fn is_same(content: &[u8], given: &[u8]) -> bool {
    content == given || is_text(given) && source::decode(content) == source::decode(given)
}

/// `content` with the line ends and the byte-order mark of `model`.
pub fn in_style_of(model: &[u8], content: &[u8]) -> Vec<u8> {
    let line_ends = model.iter().filter(|&&byte| byte == b'\n').count();
    let is_crlf = 2 * model.windows(2).filter(|pair| pair == b"\r\n").count() > line_ends;
    let has_mark = model.starts_with(BYTE_ORDER_MARK.as_bytes());
    if !is_text(content) || !is_crlf && !has_mark {
        return content.to_vec();
    }
    let text = source::decode(content).replace('\n', if is_crlf { "\r\n" } else { "\n" });
    [if has_mark { BYTE_ORDER_MARK } else { "" }, &text].concat().into_bytes()
}

/// The TOML in `content`, with its layout.
pub fn document(content: &[u8]) -> Option<DocumentMut> {
    source::decode(content).parse().ok()
}
