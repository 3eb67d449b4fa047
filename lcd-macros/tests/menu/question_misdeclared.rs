use lcd_widgets::prelude::*;

menu! {
    Setup(level: &mut u8): 16 x 2 {
        question Sure => "Sure?", default: true,
        question Sure => "Really?",
        question Long => "Go?", yes: "Yes, by all means",
        question Twice => "Go?", no: "A", no: "B",
        "Back" => back,
        default: no,
        "More" => submenu { question Inner => "Sure?" },
    }
}

fn main() {}
