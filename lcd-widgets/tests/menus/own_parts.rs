//! Editors and screens that a user wrote, in each way that a menu can name them.

use lcd_sim::MenuScript;
use lcd_widgets::input::Input::{Back, Next, Select, Step};
use lcd_widgets::menu::{Editor, Turn};
use lcd_widgets::module::Hd44780_20x4;
use lcd_widgets::prelude::*;

struct Stars {
    most: i32,
}

impl Stars {
    const fn new(most: i32) -> Self {
        Self { most }
    }
}

const FIVE: Stars = Stars::new(5);

impl Editor for Stars {
    type Value = i32;
    type Caret = ();
    const WIDTH: u8 = 5;

    fn turn(&self, stars: &mut i32, (): &mut (), turn: Turn) {
        *stars = turn.apply(*stars, 0..=self.most);
    }

    fn paint(&self, stars: &i32, _: Option<&()>, canvas: &mut Canvas<'_>) {
        canvas.area(0, 0, *stars as u8, 1).fill('*');
    }
}

struct About;

impl Screen<(&str, i32)> for About {
    type Size = Size<20, 4>;

    fn paint(&self, (name, stars): (&str, i32), canvas: &mut Canvas<'_>) {
        let Ok(()) = uwrite!(canvas.at(0, 0), "{} has {}", name, stars);
    }
}

menu! {
    Ratings(stars: &mut [i32; 3]): 20 x 4 {
        "Built" => edit(stars[0], with: Stars { most: 2 }),
        "Called" => edit(stars[1], with: Stars::new(3)),
        "Cast" => edit(stars[2], with: FIVE as Stars),
        "Sum" => value { bar(stars[0] + stars[1], range: 0..=10) },
        "About" => page(About("Café", stars[2])),
    }
}

#[test]
fn editors_a_filling_value_and_a_page_written_by_hand() {
    use RatingsField::{Stars0, Stars1, Stars2};
    let mut script = MenuScript::new(Hd44780_20x4, Menu::<Ratings>::new(), [0; 3]);
    let events = script.send([[Select, Step(9), Select, Next]; 3].concat());
    assert_eq!(events, [Stars0, Stars1, Stars2].map(Event::Changed));
    let rows = [
        " Built        **    ",
        " Called       ***   ",
        " Cast         ***** ",
        ">Sum ███████       ↓",
    ];
    script.assert_rows(rows);
    script.send([Next, Select]);
    script.assert_rows(["Cafe has 5"]);
    script.send([Back, Step(-4), Step(3)]);
    script.assert_rows(rows);
}
