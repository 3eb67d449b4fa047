//! One file for each mistake that the macros refuse, beside the message that it gets.

#[test]
fn each_mistake_gets_its_message() {
    let cases = trybuild::TestCases::new();
    cases.pass("tests/screen/pass/*.rs");
    cases.compile_fail("tests/screen/*.rs");
    cases.compile_fail("tests/menu/*.rs");
    cases.compile_fail("tests/languages/*.rs");
    // Each release of the compiler lays its own messages out anew. These are as 1.95 does.
    if rustversion::cfg!(stable(1.95)) {
        cases.compile_fail("tests/worded_by_rustc/*.rs");
    }
}
