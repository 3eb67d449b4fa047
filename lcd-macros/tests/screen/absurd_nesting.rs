use lcd_widgets::prelude::*;

screen! {
    Deep: 20 x 4 {
        row { row { row { row { row { row { row { row { row { row { 
        row { row { row { row { row { row { row { row { row { row { 
        row { row { row { row { row { row { row { row { row { row { 
        row { row { row { row { row { row { row { row { row { row { 
        "a"
        } } } } } } } } } }
        } } } } } } } } } }
        } } } } } } } } } }
        } } } } } } } } } }
    }
}

fn main() {}
