//! One file for each mistake that `menu!` and the derives refuse, beside the message that it gets.

#[test]
fn each_mistake_gets_its_message() {
    trybuild::TestCases::new().compile_fail("tests/menus/compile_errors/*.rs");
}
