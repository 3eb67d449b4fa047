use lcd_widgets::frame::Frame;
use lcd_widgets::input::Input::{Back, Next, Select};
use lcd_widgets::prelude::*;
use lcd_widgets::text::Charset;

use crate::appliance::App;
use crate::appliance::small::{Setup, SetupField, SetupMessage};
use crate::at;

#[test]
fn a_timed_message_goes_by_itself_or_with_an_input_that_does_nothing_else() {
    let mut script = at::<Setup>(&[0]);
    let before = script.glass();
    script
        .menu
        .show(SetupMessage::Saved, Millis(1500), script.now());
    script.wait(Millis(1400));
    script.assert_rows(["     Saved"]);
    script.wait(Millis(100));
    assert_eq!(script.glass(), before);
    script
        .menu
        .show(SetupMessage::Saved, Millis(1500), script.now());
    script.send([Select]);
    assert_eq!(script.glass(), before);
}

#[test]
fn an_alarm_covers_an_edit_which_then_goes_on() {
    let mut script = at::<Setup>(&[0]);
    script.send([Select, Next]);
    script.menu.set_alarm(SetupMessage::Hot, true, script.now());
    // The Select was meant for the edit, and must not wave the alarm away.
    assert_eq!(script.send_every(Millis(150), [Select, Next]), []);
    assert_eq!(script.send([Next]), []);
    script.assert_rows(["HOT"]);
    assert_eq!(script.glass().cursors(), []);
    let events = script.send([Back, Select]);
    let changed = Event::Changed(SetupField::Target);
    assert_eq!(events, [Event::Acknowledged(SetupMessage::Hot), changed]);
    assert_eq!(script.state.target, 605);
}

#[test]
fn alarms_queue_outlast_the_time_out_and_return_only_with_their_cause() {
    let mut script = at::<Setup>(&[0]);
    for alarm in [SetupMessage::Dry, SetupMessage::Hot] {
        script.menu.set_alarm(alarm, true, script.now());
    }
    script.wait(Millis(40_000));
    script.assert_rows(["HOT"]);
    script.send([Select]);
    script.menu.set_alarm(SetupMessage::Hot, true, script.now());
    script.assert_rows(["    No water"]);
    script
        .menu
        .set_alarm(SetupMessage::Dry, false, script.now());
    script.assert_rows(["T 21.5"]);
    for active in [false, true] {
        script
            .menu
            .set_alarm(SetupMessage::Hot, active, script.now());
    }
    script.assert_rows(["HOT"]);
}

#[test]
fn the_application_learns_how_long_it_may_sleep_though_the_clock_wraps() {
    let (mut menu, mut app) = (Menu::<Setup>::new(), App::default());
    let mut step = |menu: &mut Menu<Setup>, input, ms: u32| {
        let now = ms.wrapping_sub(5000);
        menu.update(input, &mut app, UptimeMs(now));
        let mut frame = Frame::<Size<16, 2>>::new(Rom::A00, 8);
        let drawn = frame.paint(Charset::new(Rom::A00), now, |canvas| {
            menu.paint(&app, canvas)
        });
        drawn.next_change()
    };
    assert_eq!(step(&mut menu, None, 0), None);
    assert_eq!(step(&mut menu, Some(Select), 0), Some(Millis(30_000)));
    menu.show(
        SetupMessage::Saved,
        Millis(8000),
        UptimeMs(0u32.wrapping_sub(5000)),
    );
    assert_eq!(step(&mut menu, None, 6000), Some(Millis(2000)));
    assert_eq!(step(&mut menu, None, 8000), Some(Millis(22_000)));
    assert_eq!(step(&mut menu, None, 30_000), None);
}
