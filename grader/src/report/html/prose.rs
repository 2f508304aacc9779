//! Messages and hints, in which `this` is code.

use maud::{Markup, html};

pub fn prose(text: &str) -> Markup {
    let parts: Vec<&str> = text.split('`').collect();
    html! {
        @for (at, part) in parts.iter().enumerate() {
            @if at % 2 == 0 { (part) }
            @else if at + 1 < parts.len() { code { (part) } }
            @else { "`" (part) }
        }
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn only_pairs_of_backticks_are_code() {
        let shown = super::prose("a `Vec<T>` and a ` alone").into_string();
        assert_eq!(shown, "a <code>Vec&lt;T&gt;</code> and a ` alone");
    }
}
