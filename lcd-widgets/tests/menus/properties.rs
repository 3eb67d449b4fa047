//! Any inputs, at any pace, while items come and go.

use lcd_widgets::frame::{Content, Frame};
use lcd_widgets::input::Input::{Back, Down, Next, Previous, Select, Step, Up};
use lcd_widgets::menu::Tree;
use lcd_widgets::prelude::*;
use lcd_widgets::text::Charset;
use proptest::prelude::*;

use crate::appliance::{App, Command, large, small, tiny};

#[derive(Clone, Debug)]
enum Happening {
    Input(Input),
    Wait(u32),
    Expert(bool),
    Cold(bool),
    Files(usize),
    Alarm(bool),
}

fn happenings() -> impl Strategy<Value = Vec<Happening>> {
    let keys = [
        Next, Next, Previous, Up, Down, Back, Select, Select, Select, Select,
    ];
    let happening = prop_oneof![
        30 => prop::sample::select(keys.to_vec()).prop_map(Happening::Input),
        8 => (-3..9i16).prop_map(|steps| Happening::Input(Step(steps))),
        1 => any::<i16>().prop_map(|steps| Happening::Input(Step(steps))),
        2 => prop_oneof![9 => 0..2000u32, 1 => any::<u32>()].prop_map(Happening::Wait),
        2 => any::<bool>().prop_map(Happening::Expert),
        2 => any::<bool>().prop_map(Happening::Cold),
        2 => (0..6usize).prop_map(Happening::Files),
        1 => prop::bool::weighted(0.3).prop_map(Happening::Alarm),
    ];
    prop::collection::vec(happening, 0..200)
}

fn survives<T>(happenings: &[Happening], alarm: T::Message)
where
    T: Tree<State = App, Command = Command>,
{
    let mut menu = Menu::<T>::new();
    // With this code, chance finds its way into the locked submenu.
    let mut app = App {
        code: 0,
        ..App::default()
    };
    let mut frame = Frame::<T::Size>::new(Rom::A00, 8);
    let mut now = UptimeMs(u32::MAX - 1000);
    for happening in happenings {
        now.0 = now.0.wrapping_add(30);
        let mut input = None;
        match *happening {
            Happening::Input(pressed) => input = Some(pressed),
            Happening::Wait(ms) => now.0 = now.0.wrapping_add(ms),
            Happening::Expert(expert) => app.expert = expert,
            Happening::Cold(cold) => app.cold = cold,
            Happening::Files(count) => app.files.resize(count, "file"),
            Happening::Alarm(active) => menu.set_alarm(alarm, active, now),
        }
        // The state changed behind the menu's back, and it is drawn before it is told.
        frame.paint(Charset::new(Rom::A00), now.0, |canvas| {
            menu.paint(&app, canvas)
        });
        let before = app.clone();
        match menu.update(input, &mut app, now) {
            Some(Event::Changed(_) | Event::Preview(_)) => {}
            event => {
                assert_eq!(app, before, "the state changed, and no event said so");
                match event {
                    Some(Event::Action(Command::Open(file))) => assert!(file < app.files.len()),
                    Some(Event::Action(Command::Purge)) => assert!(app.cold),
                    Some(Event::Action(Command::Reset)) => assert!(app.expert),
                    _ => {}
                }
            }
        }
        assert!((300..=900).contains(&app.target) && app.target % 5 == 0);
        assert!(app.volume <= 10 && app.code <= 999 && [9600, 115_200].contains(&app.baud));
        assert!((2000..=2099).contains(&app.today.year()));
    }

    // An alarm, an edit and two levels are the most that can lie between the user and home.
    for _ in 0..5 {
        now.0 = now.0.wrapping_add(500);
        menu.update(Some(Back), &mut app, now);
    }
    assert!(!menu.is_open());
    menu.update(Some(Select), &mut app, now);
    frame.paint(Charset::new(Rom::A00), now.0, |canvas| {
        menu.paint(&app, canvas)
    });
    assert_eq!(frame.cell(0, 0), Some(Content::Code(b'>')));
}

proptest! {
    #![proptest_config(crate::seeded(200))]

    #[test]
    fn nothing_panics_traps_the_user_or_leaves_a_range(happenings in happenings()) {
        survives::<large::Setup>(&happenings, large::SetupMessage::Hot);
        survives::<small::Setup>(&happenings, small::SetupMessage::Dry);
        survives::<tiny::Setup>(&happenings, tiny::SetupMessage::Hot);
    }
}
