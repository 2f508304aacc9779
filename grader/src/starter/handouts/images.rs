//! Finding the images that a handout shows. Any other may belong to the model answers.

const EXTENSIONS: [&str; 8] = ["png", "jpg", "jpeg", "gif", "svg", "webp", "avif", "bmp"];

/// What stands before the address in a link, in the definition of one, and in HTML.
const OPENINGS: [&str; 5] = ["](", "]:", "src=", "srcset=", "href="];

/// Whether the file at `path` is an image.
pub fn is_image(path: &str) -> bool {
    path.rsplit_once('.').is_some_and(|(_, end)| EXTENSIONS.contains(&&*end.to_lowercase()))
}

/// The path of each image that `text` shows or links to, other than those on the web.
pub fn shown_in(text: &str) -> impl Iterator<Item = String> {
    let rests = OPENINGS.into_iter().flat_map(|opening| text.split(opening).skip(1));
    let paths = rests.filter_map(|rest| address(rest.trim_start())?.split(['#', '?']).next());
    let is_local = |path: &&str| !path.contains(':') && !path.starts_with("//");
    paths.filter(is_local).map(unescaped).filter(|path| is_image(path))
}

/// The address with which `text` starts. A bare one may have parentheses in pairs.
fn address(text: &str) -> Option<&str> {
    let mut depth = 0;
    let ends_bare = |c: char| {
        depth += i32::from(c == '(') - i32::from(c == ')');
        depth < 0 || c == '>' || c.is_whitespace()
    };
    match text.chars().next()? {
        quote @ ('"' | '\'') => text[1..].split(quote).next(),
        '<' => text[1..].split('>').next(),
        _ => text.split(ends_bare).next(),
    }
}

/// `address` with each `%20` and the like as the byte that it stands for.
fn unescaped(address: &str) -> String {
    let mut pieces = address.split('%');
    let mut bytes = Vec::from(pieces.next().unwrap_or_default());
    for piece in pieces {
        let escape = piece.split_at_checked(2);
        let escape = escape.and_then(|(hex, rest)| Some((u8::from_str_radix(hex, 16).ok()?, rest)));
        let (byte, rest) = escape.unwrap_or((b'%', piece));
        bytes.push(byte);
        bytes.extend(rest.bytes());
    }
    String::from_utf8_lossy(&bytes).into_owned()
}

#[cfg(test)]
mod tests {
    #[test]
    fn an_image_is_found_however_markdown_names_it() {
        let text = "![a](a.png) ![b](<b 1.SVG> 'B') ![c](c%20%C3%A9(1).jpg \"C\") [d](d.gif?raw=1)
                    ![](https://example.org/x.png) [answers](ANSWERS.md) f.png ![](50%.png)
                    [e]: ../e.png\n<img width=9 src=\"f g.webp\">";
        let found: Vec<_> = super::shown_in(text).collect();
        let named = ["a.png", "b 1.SVG", "c é(1).jpg", "d.gif", "50%.png", "../e.png", "f g.webp"];
        assert_eq!(found, named);
    }
}
