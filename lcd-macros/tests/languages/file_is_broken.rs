use lcd_widgets::prelude::*;

languages! {
    enum Language {
        Missing("", file: "files/missing.po"),
        Undeclared("", file: "files/undeclared.po"),
        Misdeclared("", file: "files/misdeclared.po"),
        UnknownCharset("", file: "files/unknown_charset.po"),
        Curly("", file: "files/curly.po"),
        Open("", file: "files/open.po"),
        Quote("", file: "files/quote.po"),
        Escape("", file: "files/escape.po"),
        Twice("", file: "files/twice.po"),
        Order("", file: "files/order.po"),
        Unanswered("", file: "files/unanswered.po"),
        Compiled("", file: "files/compiled.po"),
        Folder("", file: "files"),
    }
}

fn main() {}
