//! Writes the gettext template of a crate's screens and menus.

mod template;

use std::error::Error;
use std::ffi::OsString;
use std::fs;
use std::path::PathBuf;
use std::process::{Command, ExitCode};

use clap::Parser;
use template::Template;

/// While it names a folder, the macros write their texts there.
const FOLDER_VARIABLE: &str = "LCD_WIDGETS_TEXTS";

/// Writes a template for translators, with every text of the screens, menus and choices that have
/// languages. It runs `cargo check` to find them.
#[derive(Parser)]
#[command(name = "lcd-template", version)]
struct Options {
    /// The template to write
    #[arg(value_name = "FILE.pot")]
    file: PathBuf,
    /// For `cargo check`, such as --example printer or --all-features
    #[arg(last = true)]
    cargo: Vec<OsString>,
}

fn run(Options { file, cargo }: Options) -> Result<(), Box<dyn Error>> {
    let name = file.display();
    if file.extension().is_none_or(|extension| extension != "pot") {
        let message = format!("{name} does not end in .pot; only a template is written over");
        return Err(message.into());
    }
    // Cargo expands the macros again because the folder's name is new.
    let folder = tempfile::tempdir()?;
    let status = Command::new(std::env::var_os("CARGO").unwrap_or("cargo".into()))
        .arg("check")
        .args(cargo)
        .env(FOLDER_VARIABLE, folder.path())
        .status()
        .map_err(|error| format!("cargo cannot be run: {error}"))?;
    if !status.success() {
        return Err(format!("`cargo check` failed, so {name} was not written").into());
    }
    let mut lines = String::new();
    for entry in fs::read_dir(&folder)? {
        lines += &fs::read_to_string(entry?.path())?;
    }
    let template =
        Template::new(&lines).ok_or("the macros are of another release than this command")?;
    if template.count() == 0 {
        let message = "no text was found: put `in Language(..)` after the size of a screen or a \
                       menu, and name any example or feature that has it after `--`";
        return Err(message.into());
    }
    fs::write(&file, template.to_string()).map_err(|error| format!("{name}: {error}"))?;
    eprintln!("Wrote {} texts to {name}", template.count());
    Ok(())
}

fn main() -> ExitCode {
    match run(Options::parse()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}
