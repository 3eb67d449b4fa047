use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::Output;

use crate::example;

pub const MODULES: [&str; 2] = ["nhd-0420h1z", "hd44780-16x2"];

/// A settings file that does not exist yet.
pub fn fresh(name: &str) -> PathBuf {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("menu-{name}.eeprom"));
    let _ = fs::remove_file(&path);
    path
}

fn run(settings: &Path, module: &str, keys: &str) -> Output {
    let script = settings.with_extension("keys");
    fs::write(&script, keys).unwrap();
    let mut command = example("menu");
    command
        .args(["--module", module, "--settings"])
        .arg(settings);
    command.stdin(File::open(script).unwrap()).output().unwrap()
}

/// The last screen of a run that succeeds, and prints one for each key.
fn last_screen(settings: &Path, module: &str, keys: &str) -> String {
    let output = run(settings, module, keys);
    assert!(output.status.success(), "{output:?}");
    let text = String::from_utf8(output.stdout).unwrap();
    assert_eq!(text.matches('┌').count(), text.matches("key: ").count() + 1);
    text.rsplit('┌').next().unwrap().to_owned()
}

#[test]
fn settings_are_still_there_after_a_restart_and_go_with_a_factory_reset() {
    let reset = "enter down down down down down down down down \
                 enter up enter enter enter enter down down enter up enter";
    for module in MODULES {
        let settings = fresh(module);
        // The program ends before the delayed save is due.
        last_screen(&settings, module, "enter enter up up enter");
        assert!(last_screen(&settings, module, "enter").contains("61.0°C"));
        last_screen(&settings, module, reset);
        assert!(last_screen(&settings, module, "enter").contains("60.0°C"));
    }
}

#[test]
fn the_alarm_covers_the_menu_until_it_is_acknowledged() {
    let test = "enter down down down down down down down enter up enter";
    for module in MODULES {
        let settings = fresh(&format!("alarm-{module}"));
        assert!(last_screen(&settings, module, test).contains("Select: shut"));
        assert!(last_screen(&settings, module, &format!("{test} enter")).contains("│>"));
    }
}

#[test]
fn keys_may_be_saved_on_windows_or_come_as_arrow_codes() {
    let screen = last_screen(
        &fresh("typed"),
        MODULES[1],
        "\u{feff}Enter,\r\n\x1b[B\x1b[C\r\nq down",
    );
    assert!(screen.contains("*Mode   Comfort"), "{screen}");
}

#[test]
fn a_bad_key_and_a_foreign_file_are_refused_and_nothing_is_lost() {
    let settings = fresh("foreign");
    fs::write(&settings, "my notes").unwrap();
    for (keys, cause) in [("enter dwon", "\"dwon\""), ("enter", "it has 8 bytes")] {
        let output = run(&settings, MODULES[0], keys);
        assert_eq!(output.status.code(), Some(1));
        assert!(String::from_utf8_lossy(&output.stderr).contains(cause));
    }
    assert_eq!(fs::read(&settings).unwrap(), b"my notes");
}
