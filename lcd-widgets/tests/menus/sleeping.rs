//! A firmware that sleeps exactly as long as `next_change` says, on the display's own clock.

use std::time::Duration;

use lcd_widgets::module::Hd44780_16x2;
use lcd_widgets::prelude::*;

use crate::appliance::App;
use crate::appliance::small::{Setup, SetupMessage};

/// The minutes that pass until nothing more is due, and the top row then.
fn sleep_through(
    mut menu: Menu<Setup>,
    start: impl Fn(&mut Menu<Setup>, UptimeMs),
) -> (u64, String) {
    let (mut lcd, board) = lcd_sim::connect(Hd44780_16x2);
    let mut app = App::default();
    start(&mut menu, lcd.now());
    for _ in 0..100 {
        menu.update(None, &mut app, lcd.now());
        let next_change = lcd.draw(&menu, &app).next_change();
        lcd.flush().unwrap();
        let Some(sleep) = next_change else {
            let row = board.glass().rows()[0].trim_end().to_owned();
            return (board.now().as_secs() / 60, row);
        };
        board.advance(Duration::from_millis(sleep.0.into()));
    }
    panic!("it never came to rest");
}

/// The microsecond clock wraps after 71.6 minutes.
const MINUTES: [u32; 3] = [71, 72, 600];

#[test]
fn a_long_time_out_comes_on_time() {
    for minutes in MINUTES {
        let menu = Menu::new().with_idle_timeout(Some(Millis(minutes * 60_000)));
        assert_eq!(
            sleep_through(menu, Menu::open),
            (minutes.into(), "T 21.5".into())
        );
    }
}

#[test]
fn a_long_message_goes_on_time() {
    for minutes in MINUTES {
        let duration = Millis(minutes * 60_000);
        let slept = sleep_through(Menu::new(), |menu, now| {
            menu.show(SetupMessage::Saved, duration, now)
        });
        assert_eq!(slept, (minutes.into(), "T 21.5".into()));
    }
}
