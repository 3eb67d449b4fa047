use std::panic::{RefUnwindSafe, UnwindSafe};

use lcd_widgets::input::Input::{Next, Select};
use lcd_widgets::menu::Tree;
use lcd_widgets::module::Hd44780_16x2;
use lcd_widgets::prelude::*;

use crate::appliance::Mode;
use crate::appliance::tiny::Setup;
use crate::at;

#[test]
fn on_eight_cells_a_label_and_a_wide_value_take_turns() {
    let mut script = at::<Setup>(&[0]);
    script.assert_rows([">Target↓"]);
    script.wait(Millis(1500));
    script.assert_rows([">60.0°C↓"]);
    script.send([Select, Next]);
    script.assert_rows(["T 60.5°C"]);
}

#[test]
fn one_row_hints_both_ways_in_one_cell() {
    at::<Setup>(&[2]).assert_rows([">Pump →▒"]);
}

#[test]
fn on_eight_cells_long_values_slide_by_whole_parts() {
    let mut script = at::<Setup>(&[7, 4]);
    for row in ["010.000.", "010.000.", "000.000.", "000.007"] {
        script.send([Select]);
        script.assert_rows([row]);
    }
    let mut script = at::<Setup>(&[7, 3]);
    for row in ["2028-01-", "2028-01-", "01-31"] {
        script.send([Select]);
        script.assert_rows([row]);
    }
}

macro_rules! actions {
    ($name:ident: $($label:literal)*) => {
        menu! {
            $name(level: &mut u8) -> &'static str: 16 x 2 {
                $($label => action($label), $label => number(*level, range: 0..=9),)*
            }
        }
    };
}

actions!(Ten: "0" "1" "2" "3" "4" "5" "6" "7" "8" "9");
actions!(Sixty:
    "00" "01" "02" "03" "04" "05" "06" "07" "08" "09" "10" "11" "12" "13" "14" "15" "16" "17" "18" "19"
    "20" "21" "22" "23" "24" "25" "26" "27" "28" "29" "30" "31" "32" "33" "34" "35" "36" "37" "38" "39"
    "40" "41" "42" "43" "44" "45" "46" "47" "48" "49" "50" "51" "52" "53" "54" "55" "56" "57" "58" "59"
);

#[test]
fn a_menu_of_sixty_actions_takes_the_ram_of_one_of_ten() {
    assert_eq!(size_of::<Menu<Sixty>>(), size_of::<Menu<Ten>>());
    let mut script = lcd_sim::MenuScript::new(Hd44780_16x2, Menu::<Sixty>::new(), 0);
    assert_eq!(
        script.send([Input::Step(118), Select]),
        [Event::Action("59")]
    );
}

menu! {
    Plain(level: &mut u8): 16 x 2 { "A" => number(*level, range: 0..=9) }
    Deep(level: &mut u8): 16 x 2 { "A" => submenu { "A" => submenu { "A" => number(*level, range: 0..=9) } } }
    Noisy(level: &mut u8): 16 x 2 { message A => "A", "A" => number(*level, range: 0..=9) }
    Previewed(level: &mut u8): 16 x 2 { "A" => number(*level, range: 0..=9, preview: true) }
}

#[test]
fn levels_messages_and_previews_take_ram_only_in_a_menu_that_has_them() {
    let plain = size_of::<Menu<Plain>>();
    assert!(plain < size_of::<Menu<Deep>>());
    assert!(plain < size_of::<Menu<Noisy>>());
    assert!(plain < size_of::<Menu<Previewed>>());
}

#[test]
fn a_menu_can_be_shared_between_threads() {
    fn shared(_: impl Send + Sync + Unpin + UnwindSafe + RefUnwindSafe) {}
    shared(Menu::<Setup>::new());
}

// The scroller is linked only if some text can be too long. Each of these is by one cell.
menu! {
    Alone(state: &mut ()): 16 x 2 { "abcdefghijklmno" => back }
    ByChoice(mode: &mut Mode): 16 x 2 { "abcdefgh" => choice(*mode) }
    ByToggle(on: &mut bool): 16 x 2 { "abcdefghijk" => toggle(*on) }
    ByArrow(state: &mut ()): 16 x 2 { "abcdefghijklm" => submenu {} }
    ByTime(time: &mut TimeOfDay): 16 x 2 { "abcdefghi" => time(*time) }
}

#[test]
fn a_label_that_is_one_cell_too_long_for_its_value_scrolls() {
    fn after_one_step<T: Tree<Size = Size<16, 2>>>(state: T::State) -> String {
        let mut script = lcd_sim::MenuScript::new(Hd44780_16x2, Menu::<T>::new(), state);
        script.wait(Millis(1400));
        script.glass().rows().remove(0)
    }
    assert_eq!(after_one_step::<Alone>(()), ">bcdefghijklmno ");
    assert_eq!(after_one_step::<ByChoice>(Mode::Always), ">bcdefgh Always ");
    assert_eq!(after_one_step::<ByToggle>(false), ">bcdefghijk Off ");
    assert_eq!(after_one_step::<ByArrow>(()), ">bcdefghijklm → ");
    assert_eq!(
        after_one_step::<ByTime>(TimeOfDay::default()),
        ">bcdefghi 00:00 "
    );
}
