//! The `replay` tool, run as a user runs it.

use std::io::Write;
use std::process::{Command, Output, Stdio};

const FRAMES: &str = concat!(
    r#"{"glyphs":{"\ue000":[16,16,16,16,16,16,16,16]},"rows":["Tür 21°C","█\ue000"]}"#,
    "\n",
    r#"{"rows":["Tür 22°C","█\ue000"]}"#,
    "\n"
);

fn run(arguments: &str, file: &[u8]) -> Output {
    let mut command = Command::new(env!("CARGO_BIN_EXE_replay"));
    command.args(arguments.split(' ')).arg("-");
    let mut child = command
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    // A run that refuses its arguments ends without reading.
    let _ = child.stdin.take().unwrap().write_all(file);
    child.wait_with_output().unwrap()
}

/// The trace, as times and events.
#[track_caller]
fn trace(arguments: &str, file: &[u8]) -> Vec<(u64, String)> {
    let output = run(arguments, file);
    assert!(
        output.status.success(),
        "{}",
        String::from_utf8_lossy(&output.stderr)
    );
    let event = |line: &str| {
        line.split_once(' ')
            .map(|(at, event)| (at.parse().unwrap(), event.into()))
            .unwrap()
    };
    String::from_utf8(output.stdout)
        .unwrap()
        .lines()
        .map(event)
        .collect()
}

#[track_caller]
fn error(arguments: &str, file: &[u8]) -> String {
    let output = run(arguments, file);
    assert!(matches!(output.status.code(), Some(1 | 2)), "{output:?}");
    String::from_utf8(output.stderr).unwrap()
}

fn time_of(trace: &[(u64, String)], event: &str) -> u64 {
    trace.iter().find(|(_, other)| other == event).unwrap().0
}

const SERIAL: &str = "--module nhd-0216k3z --bus uart";

#[test]
fn one_changed_digit_is_a_seek_and_a_byte() {
    let trace = trace(SERIAL, FRAMES.as_bytes());
    let handed_over = time_of(&trace, "frame 1");
    assert_eq!(handed_over, time_of(&trace, "shown 0") + 5_000_000);
    let later = trace.iter().filter(|(at, _)| *at >= handed_over);
    let bytes: String = later
        .filter_map(|(_, event)| event.strip_prefix("uart "))
        .collect();
    assert_eq!(bytes, "fe450532");
    let summary = String::from_utf8(run(SERIAL, FRAMES.as_bytes()).stderr).unwrap();
    assert!(summary.contains("4.0 bytes on average"), "{summary}");
}

#[test]
fn calls_keep_to_the_budget() {
    let trace = trace(
        "--module nhd-0420h1z --bus pcf8574 --budget-us 250",
        FRAMES.as_bytes(),
    );
    let times = |event| {
        trace
            .iter()
            .filter(move |(_, other)| other == event)
            .map(|&(at, _)| at)
    };
    let longest = times("enter")
        .zip(times("leave"))
        .map(|(enter, leave)| leave - enter)
        .max();
    assert!((200_000..=250_000).contains(&longest.unwrap()));
}

#[test]
fn each_flag_changes_the_time_as_it_should() {
    let time = |flags: &str| {
        time_of(
            &trace(
                format!("--module nhd-c0220ba --bus spi {flags}").trim(),
                FRAMES.as_bytes(),
            ),
            "shown 1",
        )
    };
    assert!(time("--timing typical") < time(""));
    assert!(time("--hz 100000") > time(""));
    assert!(time("--stall-us 300") > time(""));
    assert_eq!(time("--stall-us 300"), time("--stall-us 300"));
    assert!(time("--tick-us 1000 --budget-us 200") > time("--budget-us 200"));
}

#[test]
fn repair_goes_on_while_the_last_frame_is_held() {
    let after_the_end = |flags: &str| {
        let trace = trace(&format!("{SERIAL} --hz 115200 {flags}"), FRAMES.as_bytes());
        trace
            .iter()
            .skip_while(|(_, event)| event != "shown 1")
            .filter(|(_, event)| event.starts_with("uart"))
            .count()
    };
    assert_eq!(after_the_end("--hold-ms 3000"), 0);
    assert!(after_the_end("--hold-ms 3000 --heal-ms 1000") > 0);
}

#[test]
fn files_as_editors_save_them_give_the_same_trace() {
    let marked = format!("\u{feff}{FRAMES}");
    let files: [Vec<u8>; 9] = [
        marked.clone().into(),
        FRAMES.replace('\n', "\r\n").into(),
        FRAMES.replace('\n', "\r").into(),
        format!("\n{}", FRAMES.replace('\n', " \n\t\n\n")).into(),
        FRAMES.trim_end().into(),
        FRAMES.replace("16", "16.0").into(),
        FRAMES.replace('ü', "u\u{308}").into(),
        marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
    ];
    let clean = trace(SERIAL, FRAMES.as_bytes());
    for file in files {
        assert_eq!(trace(SERIAL, &file), clean);
    }
}

#[test]
fn a_bad_file_is_refused_with_its_line_and_cause() {
    for (line, cause) in [
        (&br#"{"rows":["a"]"#[..], "whole on one line"),
        (br#"{"row":["a"]}"#, "unknown field `row`"),
        (br#"{"rows":"a"}"#, "expected a sequence"),
        (b"hello", "one JSON object a line"),
        (br#"{"rows":["a","b","c"]}"#, "3 rows, but the module has 2"),
        (
            br#"{"rows":["","seventeen letters"]}"#,
            "row 2 takes 17 cells, but the module has 16",
        ),
        (br#"{"rows":["\ue001"]}"#, "U+E001"),
        (
            br#"{"rows":[],"glyphs":{"a":[0,0,0,0,0,0,0,0]}}"#,
            "private-use",
        ),
        (
            br#"{"rows":[],"glyphs":{"\ue000":[0,0]}}"#,
            "has 2 rows, but needs 8",
        ),
        (
            br#"{"rows":[],"glyphs":{"\ue000":[0,0,0,0,0,0,0,32]}}"#,
            "0 to 31",
        ),
        (b"{\"rows\":[\"21\xb0C\"]}", "0xb0 is not UTF-8"),
        (br#"{"\u001b[2J":1}"#, "\\u{1b}[2J"),
    ] {
        let error = error(SERIAL, &[FRAMES.as_bytes(), b"\r\n", line].concat());
        assert!(
            error.contains("line 4: ") && error.contains(cause),
            "{error}"
        );
    }
    assert!(error(SERIAL, b"\n").contains("no frames"));
}

#[test]
fn bad_arguments_name_the_limit_or_the_choices() {
    for (arguments, words) in [
        ("--module nhd-0420", "nhd-0420h1z"),
        ("--module nhd-0420h1z --bus uart", "gpio4, gpio8, pcf8574"),
        ("--module nhd-0420h1z --hz 5", "no bus clock"),
        ("--module nhd-0420d3z --bus i2c --hz 100000", "50 kHz"),
        ("--module nhd-0420d3z --hz 38400", "57600"),
        ("--module nhd-0420d3z --budget-us 100", "1042"),
        ("--module nhd-0420d3z --heal-ms 0", "repair period"),
    ] {
        let error = error(arguments, FRAMES.as_bytes());
        assert!(error.contains(words), "{error}");
    }
}
