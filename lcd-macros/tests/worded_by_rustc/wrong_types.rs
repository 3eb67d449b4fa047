use lcd_widgets::prelude::*;

struct State {
    name: &'static str,
    ratio: f32,
    levels: [u8; 2],
}

screen! {
    Typed(state: &State): 20 x 4 {
        number(state.name),
        label(state.ratio),
        row { for level in state.levels, count: 3 { number(level) } }
        if state.ratio { "on" }
    }
}

fn main() {}
