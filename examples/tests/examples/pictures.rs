//! The manual's pictures of the examples. `UPDATE_PICTURES=1 cargo test --workspace` redraws them.

use std::fs;
use std::path::Path;

use crate::output;

#[test]
fn the_manual_shows_what_the_examples_draw() {
    let small = |frames| vec!["--module", "hd44780-16x2", "--frames", frames];
    for (picture, example, mut arguments) in [
        ("dashboard.png", "dashboard", vec!["--frames", "1"]),
        ("test-geometry.png", "test_screen", small("1")),
        ("test-rom.png", "test_screen", small("2")),
        ("test-wiring.png", "test_screen", small("3")),
        ("test-pixels.png", "test_screen", small("4")),
    ] {
        let stored = Path::new(env!("CARGO_MANIFEST_DIR"))
            .join("../docs/pictures")
            .join(picture);
        let drawn = format!("{}/{picture}", env!("CARGO_TARGET_TMPDIR"));
        arguments.extend(["--png", &drawn]);
        output(example, &arguments);
        if std::env::var_os("UPDATE_PICTURES").is_some() {
            fs::copy(&drawn, &stored).unwrap();
        }
        let fresh = fs::read(&drawn).unwrap() == fs::read(&stored).unwrap();
        assert!(
            fresh,
            "{picture} is stale; run the tests with UPDATE_PICTURES=1"
        );
    }
}
