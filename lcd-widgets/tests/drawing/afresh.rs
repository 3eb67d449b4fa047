//! Whatever came before, a draw gives the picture that painting its screen afresh would.

use std::time::Duration;

use lcd_sim::{Board, Fault, SimLcd, connect};
use lcd_widgets::frame::{Content, Drawn, Frame};
use lcd_widgets::prelude::*;
use lcd_widgets::text::Charset;
use proptest::prelude::*;

use crate::properties::seeded;

#[derive(Choice, Clone, Copy, Default)]
enum Climate {
    #[default]
    Dry,
    #[choice(label = "Schwül")]
    Humid,
}

#[derive(Default)]
struct Room {
    climate: Climate,
    degrees: u8,
    lamp: bool,
}

screen! {
    Meter(value: u8): 16 x 2 {
        row { "Voltage", gap, number(value, width: 5, decimals: 1), " V" }
        row { if value % 2 == 0 { "Even" } else { gap, number(value, width: 2) } }
    }
    Tank(value: u8): 16 x 2 {
        row { "Füllung ", bar(value, range: 0..=255) }
        row { blink { "LOW" }, gap, urgent { number(value, width: 3) }, spinner }
    }
    Note(text: &str): 16 x 2 {
        row { label(text) }
        pages { "First page", "Second" }
    }
}

menu! {
    Setup(room: &mut Room): 16 x 2 {
        "Climate" => choice(room.climate),
        "Wärme" => number(room.degrees, range: 0..=35, unit: "°C"),
        "More" => submenu { "Lamp" => toggle(room.lamp), "Back" => back },
    }
}

#[derive(Clone, Debug)]
enum Step {
    Meter(u8),
    Tank(u8),
    Note(String),
    Menu(Input),
    Paint(String),
    Edit(u8, String),
    Poll(u32),
    Wait(u64),
    FailTransfer(u64),
    Upset(Fault),
}

fn step() -> impl Strategy<Value = Step> {
    let inputs = &[Input::Select, Input::Next, Input::Previous, Input::Back];
    prop_oneof![
        any::<u8>().prop_map(Step::Meter),
        any::<u8>().prop_map(Step::Tank),
        "[a-c äöЖ]{0,20}".prop_map(Step::Note),
        prop::sample::select(inputs).prop_map(Step::Menu),
        "[a-c Б-Й]{0,20}".prop_map(Step::Paint),
        (0..32u8, "[x-zЖ]{1,5}").prop_map(|(cell, text)| Step::Edit(cell, text)),
        (50..3000u32).prop_map(Step::Poll),
        prop_oneof![0..3000u64, 0..3_600_000u64].prop_map(Step::Wait),
        (0..300u64).prop_map(Step::FailTransfer),
        prop::sample::select(Fault::ALL).prop_map(Step::Upset),
    ]
}

struct Rig {
    lcd: SimLcd<Hd44780_16x2>,
    board: Board,
    /// Shapes that had to give way are held back for two seconds, so that they do not flicker.
    crowded_until: Duration,
    is_upset: bool,
}

impl Rig {
    fn draw<A: Copy>(&mut self, screen: &impl Screen<A, Size = Size<16, 2>>, state: A) {
        let drawn = self.lcd.draw(screen, state);
        let (mut afresh, charset) = (Frame::new(Rom::A00, 8), Charset::with_font(Rom::A00));
        let expected = afresh.paint(charset, self.lcd.now().0, |canvas| {
            screen.paint(state, canvas);
        });
        if self.board.now() >= self.crowded_until {
            assert_eq!(self.lcd.frame(), &afresh);
            assert_eq!(drawn.is_degraded(), expected.is_degraded());
        }
        self.note(drawn);
    }

    fn note(&mut self, drawn: Drawn) {
        if drawn.is_degraded() {
            self.hold();
        }
    }

    fn hold(&mut self) {
        self.crowded_until = self.board.now() + Duration::from_millis(2002);
    }

    /// Lets the driver recover and finish, and holds the glass against the frame.
    fn assert_shown(&mut self) {
        if self.is_upset {
            self.lcd.set_repair(Some(Millis(1000))).unwrap();
        }
        for _ in 0..4 {
            // One failure may be waiting for its transfer.
            self.lcd.flush().or_else(|_| self.lcd.flush()).unwrap();
            self.board.advance(Duration::from_secs(1));
        }
        let glass = self.board.glass();
        for (column, row) in (0..32).map(|cell| (cell % 16, cell / 16)) {
            let cell = glass.cell(column, row);
            let shown = (cell.glyph()).map_or(Content::Code(cell.code()), Content::Shape);
            assert_eq!(self.lcd.frame().cell(column, row), Some(shown), "{glass}");
        }
        let cursors = usize::from(self.lcd.frame().cursor().is_some());
        assert_eq!(glass.cursors().len(), cursors);
    }
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn a_draw_owes_nothing_to_what_came_before(steps in prop::collection::vec(step(), 1..30)) {
        let (lcd, board) = connect(Hd44780_16x2);
        let mut lcd = lcd.with_font();
        lcd.set_repair(None).unwrap();
        let mut rig = Rig { lcd, board, crowded_until: Duration::ZERO, is_upset: false };
        let (mut menu, mut room) = (Menu::<Setup>::new(), Room::default());
        for step in steps {
            match step {
                Step::Meter(value) => rig.draw(&Meter, value),
                Step::Tank(value) => rig.draw(&Tank, value),
                Step::Note(text) => rig.draw(&Note, text.as_str()),
                Step::Menu(input) => {
                    let _ = menu.update(Some(input), &mut room, rig.lcd.now());
                    rig.draw(&menu, &room);
                }
                Step::Paint(text) => {
                    let drawn = rig.lcd.paint(|canvas| _ = canvas.text(1, 1, text.as_str()));
                    rig.note(drawn);
                }
                Step::Edit(cell, text) => {
                    rig.lcd.canvas().text(cell % 16, cell / 16, text.as_str());
                    // An edit does not say whether its shape found room.
                    if text.contains('Ж') {
                        rig.hold();
                    }
                }
                Step::Poll(budget) => _ = rig.lcd.poll(Micros(budget)),
                Step::Wait(ms) => rig.board.advance(Duration::from_millis(ms)),
                Step::FailTransfer(skip) => rig.board.fail_operation(skip, 0),
                Step::Upset(fault) => {
                    rig.board.inject(fault);
                    rig.is_upset = true;
                }
            }
        }
        rig.assert_shown();
    }
}
