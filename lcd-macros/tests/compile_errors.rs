//! One file for each mistake that `screen!` and `glyph!` refuse, beside the message that it gets.

#[test]
fn each_mistake_gets_its_message() {
    let cases = trybuild::TestCases::new();
    cases.pass("tests/screen/pass/*.rs");
    cases.compile_fail("tests/screen/*.rs");
}
