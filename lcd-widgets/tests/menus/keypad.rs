//! Digits from a keypad, and the matrix that they come from.

use std::cell::Cell;
use std::convert::Infallible;
use std::net::Ipv4Addr;

use embedded_hal::digital::{ErrorType, InputPin, OutputPin};
use lcd_sim::MenuScript;
use lcd_widgets::input::Input::{Back, Digit, Minus, Next, Select, Step};
use lcd_widgets::input::{Matrix, PHONE_KEYS};
use lcd_widgets::module::Hd44780_20x4;
use lcd_widgets::prelude::*;

struct Panel {
    target: i16,
    offset: i8,
    gain: f32,
    code: u16,
    start: TimeOfDay,
    due: Date,
    address: Ipv4Addr,
}

screen! {
    Own: 20 x 4 { "Own" }
}

menu! {
    Main(panel: &mut Panel) -> (): 20 x 4 {
        keypad: true,
        message Hot => "Hot",
        "Target" => number(panel.target, range: 300..=900, step: 5, decimals: 1, preview: true),
        "Offset" => number(panel.offset, range: -50..=50, live: true, screen: Own),
        "Gain" => number(panel.gain, range: 0.0..=5.0, decimals: 2),
        "Code" => pin(panel.code),
        "Start" => time(panel.start),
        "Due" => date(panel.due),
        "IP" => ipv4(panel.address),
        "Service" => submenu(pin: panel.code) { "Wipe" => action(()) },
    }

    Plain(level: &mut u8): 20 x 4 { "Level" => number(*level, range: 0..=9) }
}

/// Opens the item so far down, and presses the keys: `#` is Select and `*` a turn.
fn typed(item: i16, keys: &str) -> (MenuScript<Main>, Vec<Event<Main>>) {
    let panel = Panel {
        target: 600,
        offset: 10,
        gain: 1.0,
        code: 1234,
        start: TimeOfDay::new(22, 15, 0).unwrap(),
        due: Date::new(2027, 1, 31).unwrap(),
        address: Ipv4Addr::new(1, 2, 3, 4),
    };
    let mut script = MenuScript::new(Hd44780_20x4, Menu::new(), panel);
    script.send([Step(item), Select]);
    let events = script.send(keys.chars().map(|key| match key {
        '#' => Select,
        '*' => Next,
        '-' => Minus,
        digit => Digit(digit as u8 - b'0'),
    }));
    (script, events)
}

fn row(script: &mut MenuScript<Main>, row: usize) -> String {
    script.glass().rows()[row].trim_end().to_owned()
}

#[test]
fn digits_fill_a_number_from_the_right_and_half_a_number_is_never_written() {
    let (mut script, events) = typed(0, "72");
    assert_eq!((events, script.state.target), (vec![], 600));
    assert_eq!(row(&mut script, 0), "*Target         7.2");
    assert_eq!(
        script.send([Digit(5), Select]),
        [Event::Changed(MainField::Target)]
    );
    assert_eq!(script.state.target, 725);
    assert_eq!(typed(2, "25#").0.state.gain, 0.25);
}

#[test]
fn a_number_that_turning_could_not_give_is_corrected_in_view_first() {
    for (keys, nearest) in [("950#", 900), ("7#", 300), ("723#", 725), ("722#", 720)] {
        let (mut script, events) = typed(0, keys);
        assert_eq!((events, script.state.target), (vec![], 600));
        assert!(row(&mut script, 0).ends_with(&format!("{}.{}", nearest / 10, nearest % 10)));
        script.send([Select]);
        assert_eq!(script.state.target, nearest);
    }
    assert_eq!(typed(1, "99#").0.state.offset, 10);
}

#[test]
fn a_slip_is_mended_by_a_turn_or_by_typing_on() {
    assert_eq!(typed(0, "41*455#").0.state.target, 455);
    assert_eq!(typed(0, "999455#").0.state.target, 455);
    assert_eq!(typed(0, "41*#").1, []);
}

#[test]
fn the_sign_key_works_before_after_and_without_digits() {
    for (keys, value) in [("-20#", -20), ("20-#", -20), ("-#", -10), ("2--#", 2)] {
        let (script, events) = typed(1, keys);
        assert_eq!((script.state.offset, events.len()), (value, 1), "{keys}");
    }
    assert_eq!(typed(0, "-450#").0.state.target, 450);
}

#[test]
fn an_edit_with_a_screen_shows_its_row_while_digits_are_typed() {
    typed(1, "").0.assert_rows(["Own"]);
    assert_eq!(row(&mut typed(1, "-4").0, 1), "*Offset          -4");
    typed(1, "4*").0.assert_rows(["Own"]);
}

#[test]
fn parts_follow_each_other_with_or_without_select_between() {
    for keys in ["0730#", "730#", "7#30#", "07#30#"] {
        assert_eq!(
            Some(typed(4, keys).0.state.start),
            TimeOfDay::new(7, 30, 0),
            "{keys}"
        );
    }
    for keys in ["192168001040#", "192#168#1#40#"] {
        assert_eq!(
            typed(6, keys).0.state.address,
            Ipv4Addr::new(192, 168, 1, 40)
        );
    }
    assert_eq!(
        Some(typed(5, "20280229#").0.state.due),
        Date::new(2028, 2, 29)
    );
    assert_eq!(typed(3, "0070#").0.state.code, 70);
}

#[test]
fn a_wrong_part_stops_the_entry() {
    for (item, keys) in [
        (4, "2530#"),
        (4, "0775#"),
        (5, "20270230#"),
        (6, "256001001001#"),
    ] {
        let (script, events) = typed(item, keys);
        assert_eq!(events, [], "{keys}");
        assert!(script.menu.is_editing());
    }
}

#[test]
fn a_typed_pin_needs_select_and_that_press_goes_no_further() {
    assert_eq!(typed(7, "1235#").1, [Event::WrongPin]);
    for keys in ["1234#", "99991234#", "1233*#"] {
        let (mut script, events) = typed(7, keys);
        assert_eq!(events, []);
        script.assert_rows([">Wipe"]);
    }
    assert_eq!(row(&mut typed(7, "1234").0, 3), "*Service       ****");
}

#[test]
fn digits_outside_an_edit_go_to_the_application_and_acknowledge_nothing() {
    let (mut script, _) = typed(0, "");
    assert_eq!(
        script.send([Back, Digit(3), Digit(10)]),
        [Event::Unused(Digit(3))]
    );
    script.menu.set_alarm(MainMessage::Hot, true, script.now());
    assert_eq!(script.send([Digit(3), Minus]), []);

    let mut plain = MenuScript::new(Hd44780_20x4, Menu::<Plain>::new(), 1);
    assert_eq!(plain.send([Digit(3), Select, Digit(3), Select]), []);
}

/// Keys that are down, and the rows that are low.
#[derive(Default)]
struct Pad {
    down: Cell<&'static [(usize, usize)]>,
    low: [Cell<bool>; 4],
}

struct Line<'a>(&'a Pad, usize);

impl ErrorType for Line<'_> {
    type Error = Infallible;
}

impl OutputPin for Line<'_> {
    fn set_low(&mut self) -> Result<(), Infallible> {
        assert!(self.0.low.iter().all(|row| !row.get()), "two rows are low");
        self.0.low[self.1].set(true);
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        self.0.low[self.1].set(false);
        Ok(())
    }
}

impl InputPin for Line<'_> {
    fn is_low(&mut self) -> Result<bool, Infallible> {
        let joins = |&(row, column): &(usize, usize)| column == self.1 && self.0.low[row].get();
        Ok(self.0.down.get().iter().any(joins))
    }

    fn is_high(&mut self) -> Result<bool, Infallible> {
        self.is_low().map(|low| !low)
    }
}

/// The inputs that come of holding each set of keys for so many milliseconds.
fn scan(period_ms: usize, holds: &[(&'static [(usize, usize)], u32)]) -> Vec<Input> {
    let pad = Pad::default();
    let line = |index| Line(&pad, index);
    let mut matrix = Matrix::new([0, 1, 2, 3].map(line), [0, 1, 2].map(line), &PHONE_KEYS);
    let each_ms = holds
        .iter()
        .flat_map(|&(keys, ms)| (0..ms).map(move |_| keys));
    let poll = |(now, keys)| {
        pad.down.set(keys);
        matrix.poll(UptimeMs(now)).unwrap()
    };
    (0..)
        .zip(each_ms)
        .step_by(period_ms)
        .filter_map(poll)
        .collect()
}

#[test]
fn a_matrix_gives_each_key_once() {
    for period_ms in [1, 5] {
        let pause = (&[][..], 80);
        let keys: [&[_]; 5] = [&[(0, 0)], &[(2, 2)], &[(3, 1)], &[(3, 1)], &[(3, 2)]];
        let mut holds: Vec<_> = keys.iter().flat_map(|&keys| [pause, (keys, 60)]).collect();
        holds.extend([pause, (&[(3, 2)], 900), pause]);
        let inputs = [Digit(1), Digit(9), Digit(0), Digit(0), Select, Back];
        assert_eq!(scan(period_ms, &holds), inputs);
    }
}

#[test]
fn a_matrix_ignores_bounce_two_keys_and_a_key_held_at_start_up() {
    let (five, none): (&[_], &[_]) = (&[(1, 1)], &[]);
    let bouncing = [
        (none, 50),
        (five, 5),
        (none, 2),
        (five, 60),
        (none, 6),
        (five, 6),
        (none, 60),
    ];
    assert_eq!(scan(1, &bouncing), [Digit(5)]);
    assert_eq!(scan(1, &[(none, 50), (five, 8), (none, 50)]), []);
    assert_eq!(
        scan(1, &[(none, 50), (&[(1, 0), (1, 1)], 99), (none, 50)]),
        []
    );
    assert_eq!(scan(1, &[(&[(2, 1)], 200), (none, 50)]), []);
}
