//! Values, conditions, indices, lists and alarms.

use lcd_sim::MenuScript;
use lcd_widgets::input::Input::{Back, Next, Previous, Select, Step};
use lcd_widgets::module::Hd44780_20x4;
use lcd_widgets::prelude::*;
use proptest::prelude::*;

const FILES: [&str; 4] = ["cog1", "cog2", "lid", "box"];
/// The place that is not one of the two zones.
const HEAT: usize = 2;

#[derive(Debug)]
struct Plant {
    run: bool,
    zone: usize,
    values: [u16; 3],
    pump: bool,
    files: Vec<&'static str>,
}

menu! {
    Works(plant: &mut Plant) -> &'static str: 20 x 4 {
        message Alarm => "Alarm",
        "Zone" => number(plant.values[plant.zone], range: 170..=300),
        if plant.run { "Pause" => action("Pause") } else { "Unload" => action("Unload") }
        "Trim" => number(plant.values[plant.zone], range: 170..=300, preview: true),
        "Heat" => number(plant.values[2], range: 170..=300, preview: true, enabled: plant.run),
        "Pump" => toggle(plant.pump),
        if plant.run {
            "Files" => list(plant.files.len(), label: |i| plant.files[i], action: |i| plant.files[i]),
        }
        "Stop" => action("Stop"),
    }
}

#[derive(Clone, Debug)]
enum Move {
    Press(Input),
    Update,
    Draw,
    Wait(u32),
    Run(bool),
    Zone(usize),
    Value(usize, u16),
    Pump(bool),
    Files(usize),
    Alarm(bool),
}

fn moves() -> impl Strategy<Value = Vec<Move>> {
    let keys = vec![
        Next,
        Next,
        Previous,
        Step(3),
        Step(-2),
        Back,
        Select,
        Select,
        Select,
        Select,
    ];
    let one = prop_oneof![
        24 => prop::sample::select(keys).prop_map(Move::Press),
        4 => Just(Move::Update),
        3 => Just(Move::Draw),
        1 => prop_oneof![Just(1000), Just(3_600_000)].prop_map(Move::Wait),
        4 => any::<bool>().prop_map(Move::Run),
        4 => (0..2usize).prop_map(Move::Zone),
        5 => (0..3usize, prop_oneof![Just(0), 400..999u16]).prop_map(|(at, to)| Move::Value(at, to)),
        2 => any::<bool>().prop_map(Move::Pump),
        3 => (0..=FILES.len()).prop_map(Move::Files),
        1 => prop::bool::weighted(0.3).prop_map(Move::Alarm),
    ];
    prop::collection::vec(one, 0..120)
}

struct Game {
    script: MenuScript<Works>,
    now: UptimeMs,
    /// The label and the value in the focused row, and the zone, at the last draw.
    seen: (String, String, usize),
    /// What the firmware or a commit last put in each place.
    agreed: [u16; 3],
    /// The place that is being edited, and whether the user has turned it.
    opened: Option<(usize, bool)>,
}

impl Game {
    fn draw(&mut self) {
        let rows = self.script.glass().rows();
        let row = rows
            .iter()
            .find_map(|row| row.strip_prefix(['>', '*', 'x']));
        let mut words = row
            .unwrap_or("")
            .split([' ', '↑', '↓'])
            .filter(|word| !word.is_empty());
        let mut word = || words.next().unwrap_or("").to_owned();
        self.seen = (word(), word(), self.script.state.zone);
    }

    fn update(&mut self, input: Option<Input>) {
        let script = &mut self.script;
        let (before, pump) = (script.state.values, script.state.pump);
        let event = script.menu.update(input, &mut script.state, self.now);
        let (label, value, zone) = self.seen.clone();
        if let Some(Event::Action(action)) = event {
            assert_eq!((action, input), (label.as_str(), Some(Select)));
        }
        if script.state.pump != pump {
            assert_eq!(
                (&*label, &*value),
                ("Pump", if pump { "On" } else { "Off" })
            );
        }
        let values = script.state.values;
        if matches!(event, Some(Event::Changed(field)) if field != WorksField::Pump) {
            let Some((place, true)) = self.opened else {
                panic!("a value was committed that was never turned");
            };
            self.agreed[place] = value.parse().unwrap();
        }
        let turned = !matches!(input, None | Some(Select | Back));
        self.opened = script.menu.is_editing().then(|| match self.opened {
            Some((place, earlier)) => (place, earlier || turned),
            None => (if label == "Heat" { HEAT } else { zone }, false),
        });
        if input.is_some() {
            self.draw();
        }
        for place in 0..values.len() {
            let is_preview = self.opened == Some((place, true))
                && (values[place] == before[place] || self.seen.1 == values[place].to_string());
            assert!(
                values[place] == self.agreed[place] || is_preview,
                "{values:?}"
            );
        }
    }

    fn play(&mut self, next: &Move) {
        self.now.0 += 200;
        let plant = &mut self.script.state;
        match *next {
            Move::Press(input) => self.update(Some(input)),
            Move::Update => self.update(None),
            Move::Draw => self.draw(),
            Move::Wait(ms) => self.now.0 += ms,
            Move::Run(run) => plant.run = run,
            Move::Zone(zone) => plant.zone = zone,
            Move::Value(place, value) => (plant.values[place], self.agreed[place]) = (value, value),
            Move::Pump(on) => plant.pump = on,
            Move::Files(gone) => plant.files = FILES[gone..].to_vec(),
            Move::Alarm(on) => (self.script.menu).set_alarm(WorksMessage::Alarm, on, self.now),
        }
    }
}

proptest! {
    #![proptest_config(crate::seeded(120))]

    #[test]
    fn only_what_the_user_or_the_firmware_chose_happens(moves in moves()) {
        let values = [200, 215, 230];
        let plant = Plant { run: true, zone: 0, values, pump: false, files: FILES.to_vec() };
        let mut game = Game {
            script: MenuScript::new(Hd44780_20x4, Menu::new(), plant),
            now: UptimeMs(0),
            seen: Default::default(),
            agreed: values,
            opened: None,
        };
        game.draw();
        moves.iter().for_each(|next| game.play(next));
    }
}
