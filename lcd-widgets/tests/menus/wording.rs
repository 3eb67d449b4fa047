//! Long questions, and the marks that a menu can be given.

use lcd_sim::MenuScript;
use lcd_widgets::input::Input::{Next, Select};
use lcd_widgets::module::{Hd44780_16x2, Hd44780_20x4};
use lcd_widgets::prelude::*;

menu! {
    Tall(state: &mut ()) -> (): 20 x 4 {
        "Stop" => action((), confirm: "Do you really want to stop this print?"),
    }

    Low(state: &mut ()) -> (): 16 x 2 {
        "Stop" => action((), confirm: "Stop this print?"),
    }

    Bare(state: &mut ()): 16 x 2 {
        title: "Menu",
        words: { above: " ", below: " " },
        "A" => back, "B" => back, "C" => back,
    }
}

#[test]
fn a_long_question_is_wrapped_over_both_answers() {
    let mut script = MenuScript::new(Hd44780_20x4, Menu::<Tall>::new(), ());
    for (input, answers) in [
        (Select, ">No              Yes"),
        (Next, " No             >Yes"),
    ] {
        script.send([input]);
        script.assert_rows(["Do you really want", "to stop this print?", "", answers]);
    }
    assert_eq!(script.send([Select]), [Event::Action(())]);

    let mut script = MenuScript::new(Hd44780_16x2, Menu::<Low>::new(), ());
    script.send([Select]);
    script.assert_rows(["Stop this print?", ">No          Yes"]);
}

#[test]
fn with_blank_hints_there_is_no_mark_for_both_ways() {
    let mut script = MenuScript::new(Hd44780_16x2, Menu::<Bare>::new(), ());
    script.send([Next]);
    script.assert_rows(["Menu", ">B"]);
}

menu! {
    Marked(state: &mut ()): 16 x 2 {
        title: "Menu",
        words: { above: "^", below: "v", both: "+" },
        "A" => back, "B" => back, "C" => back,
    }
}

#[test]
fn the_mark_for_both_ways_can_be_given() {
    let mut script = MenuScript::new(Hd44780_16x2, Menu::<Marked>::new(), ());
    script.send([Next]);
    script.assert_rows(["Menu", ">B             +"]);
}
