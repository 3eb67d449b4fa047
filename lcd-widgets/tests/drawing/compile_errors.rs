//! One file for each mistake that `screen!` and `glyph!` refuse, beside the message that it gets.

#[test]
fn each_mistake_gets_its_message() {
    let cases = trybuild::TestCases::new();
    // With a passing case the others are built and not just checked, which the ROM check needs.
    cases.pass("tests/drawing/compile_errors/pass/*.rs");
    cases.compile_fail("tests/drawing/compile_errors/*.rs");
}
