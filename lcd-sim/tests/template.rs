//! A translator's round on a crate of its own: the template, and then files that change.

use std::fs;
use std::path::Path;
use std::process::{Command, Output};

const SOURCE: &str = r#"use lcd_widgets::prelude::*;
languages! { pub enum Language { En("English"), De("Deutsch", file: "de.po", complete: true) } }
#[derive(Choice)]
#[choice(languages = Language)]
pub enum Mode { Eco, Boost }
pub struct App { language: Language, mode: Mode, on: bool, hours: u8 }
screen! { pub Home(app: &App): 16 x 4 in Language(app.language) {
    row { "Tank", ":", gap, number(app.hours, width: 6, range: 0..=99, unit: "hrs") }
    row { scroller("News \"today\""), at(column: 12, row: 0) { } }
    row(height: 2) { paragraph("Two rows", width: 6), format("At {:3}", app.hours) }
} }
menu! { pub Main(app: &mut App): 16 x 2 in Language(app.language) {
    words: { yes: "+", no: "-", empty: "..", wrong_pin: "!" },
    tr!("Tank", context: "menu") => toggle(app.on),
    "Timer" => number(app.hours, range: 0..=99, unit: "hrs"),
    "Mode" => choice(app.mode),
} }
"#;

/// Each room is the 16 cells of a screen or the 14 of a menu's row, less what stands beside the text.
const ROOMS: [(&str, &str); 12] = [
    ("msgid \"Boost\"", "5 cells"),
    ("msgid \"Eco\"", "5 cells"),
    ("msgid \"Tank\"", "9 cells"),
    ("msgid \"hrs\"", "4 cells"),
    ("msgid \"News \\\"today\\\"\"", "any length"),
    ("msgid \"At {:3}\"", "7 cells, besides its values"),
    ("msgid \"Two rows\"", "2 rows of 6 cells"),
    ("msgid \"Off\"", "9 cells"),
    ("msgid \"On\"", "9 cells"),
    ("msgctxt \"menu\"\nmsgid \"Tank\"", "10 cells"),
    ("msgid \"Timer\"", "8 cells"),
    (
        "msgid \"Mode\"",
        "13 cells, less the longest option beside it",
    ),
];

fn run(program: &str, arguments: &[&str], folder: &Path) -> Result<(), String> {
    let mut command = Command::new(program);
    command
        .args(arguments)
        .current_dir(folder)
        .env("CARGO_NET_OFFLINE", "true");
    // Beside the workspace's own, so that most of what it needs has been built.
    command.env("CARGO_TARGET_DIR", folder.join("../.."));
    let Output { status, stderr, .. } = command.output().unwrap();
    status
        .success()
        .then_some(())
        .ok_or(String::from_utf8(stderr).unwrap())
}

#[test]
fn the_template_has_each_room_and_a_changed_file_is_read_again() {
    let workspace = Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap();
    let folder = &Path::new(env!("CARGO_TARGET_TMPDIR")).join("translated");
    let write = |name: &str, text: &str| fs::write(folder.join(name), text).unwrap();
    let template = |name| run(env!("CARGO_BIN_EXE_lcd-template"), &[name], folder);
    let check = || run(env!("CARGO"), &["check"], folder);
    fs::create_dir_all(folder.join("src")).unwrap();
    fs::copy(workspace.join("Cargo.lock"), folder.join("Cargo.lock")).unwrap();
    let path = workspace.join("lcd-widgets");
    write(
        "Cargo.toml",
        &format!(
            "[package]\nname = 'translated'\nedition = '2024'\n[workspace]\n[profile.dev]\ndebug = false\n\
         [dependencies]\nlcd-widgets = {{ path = {path:?}, features = ['po'] }}\n"
        ),
    );
    write("src/lib.rs", SOURCE);
    write("src/de.po", "");

    template("texts.pot").unwrap();
    let texts = fs::read_to_string(folder.join("texts.pot")).unwrap();
    let entries: Vec<_> = texts.split("\n\n").skip(1).collect();
    assert_eq!(entries.len(), ROOMS.len(), "{texts}");
    for (entry, (text, room)) in entries.iter().zip(ROOMS) {
        assert!(
            entry.starts_with(&format!("#. Room: {room}\n")) && entry.contains(text),
            "{text}: {entry}"
        );
    }
    assert!(
        entries[3].contains("#: src/lib.rs:8\n#: src/lib.rs:15\n"),
        "{texts}"
    );
    assert!(
        check()
            .unwrap_err()
            .contains("\"Timer\" has no translation")
    );

    let with_timer = |timer: &str| {
        let done = texts.replace("{:3}\"\nmsgstr \"\"", "{:3}\"\nmsgstr \"{}\"");
        let done = done.replace(
            "Timer\"\nmsgstr \"\"",
            &format!("Timer\"\nmsgstr \"{timer}\""),
        );
        let (header, rest) = done.split_once("\n\n").unwrap();
        write(
            "src/de.po",
            &format!(
                "{header}\n\n{}",
                rest.replace("msgstr \"\"", "msgstr \"xyz\"")
            ),
        );
        check()
    };
    with_timer("Laufzeit").unwrap();
    assert!(
        with_timer("Laufdauer")
            .unwrap_err()
            .contains("1 cell too wide")
    );

    write("src/de.po", &"#".repeat((1 << 20) + 1));
    assert!(check().unwrap_err().contains("de.po is larger than 1 MiB"));
    assert!(
        template("texts.pot")
            .unwrap_err()
            .contains("texts.pot was not written")
    );
    assert_eq!(fs::read_to_string(folder.join("texts.pot")).unwrap(), texts);
    assert!(
        template("src/de.po")
            .unwrap_err()
            .contains("does not end in .pot")
    );
}
