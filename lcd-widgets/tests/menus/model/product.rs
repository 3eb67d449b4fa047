//! Jumps, questions, folders, limits, live edits, live labels, patterns and digits.

use lcd_sim::MenuScript;
use lcd_widgets::input::Input::{Back, Digit, Next, Previous, Select, Step};
use lcd_widgets::module::Hd44780_20x4;
use lcd_widgets::prelude::*;
use proptest::prelude::*;

const NAMES: [&str; 4] = ["dir", "cog", "lid", "box"];
const FOLDERS: [&str; 3] = ["A", "B", "C"];

#[derive(Clone, Debug, Default)]
struct Plant {
    flow: u8,
    most: u8,
    z: u8,
    batch: Option<u8>,
    paused: bool,
    /// How many of the names are gone from the front.
    gone: usize,
    path: Vec<usize>,
}

impl Plant {
    fn entry(&self, index: usize) -> String {
        format!(
            "{}{}",
            FOLDERS[self.path.len() % 3],
            NAMES[self.gone + index]
        )
    }
}

// Every command is what its row says.
menu! {
    Works(plant: &mut Plant) -> String: 20 x 4 {
        keypad: true,
        message Alarm => "Alarm",
        question Heat => "Heat", default: yes,
        question Feed => "1\n2\n3\n4\nFeed",
        "Flow" => number(plant.flow, range: 10..=plant.most, step: 5, id: Flow),
        "Z" => number(plant.z, range: 0..=plant.most, live: true, id: Z),
        if let Some(n) = plant.batch {
            format("Run{n}") => action(format!("Run{n}"), then: home, id: Run),
        }
        if plant.paused { "Resume" } else { "Pause" } => action(["Pause", "Resume"][usize::from(plant.paused)].into()),
        "Files" => list(NAMES.len() - plant.gone, id: Files,
            label: |i| plant.entry(i).as_str(),
            action: |i| plant.entry(i),
            folder: |i| plant.gone + i == 0,
            enter: |i| plant.path.push(i),
            leave: || plant.path.pop()),
        "Service" => submenu(pin: 98765) { "Wipe" => action("Wipe".into(), id: Wipe) },
    }
}

#[derive(Clone, Debug)]
enum Move {
    Press(Input),
    Update,
    Draw,
    Wait(u32),
    Most(u8),
    Values(u8, u8),
    Batch(Option<u8>),
    Pause(bool),
    Files(usize),
    Alarm(bool),
    Ask(WorksQuestion, bool),
    Go(WorksItem),
    Focus(usize),
}

fn moves() -> impl Strategy<Value = Vec<Move>> {
    use {WorksItem::*, WorksQuestion::*, prop::sample::select};
    let keys = vec![Next, Next, Previous, Step(9), Digit(2), Digit(5), Back];
    let one = prop_oneof![
        14 => select(keys).prop_map(Move::Press),
        14 => Just(Move::Press(Select)),
        2 => Just(Move::Update),
        6 => Just(Move::Draw),
        1 => select(vec![1000, 1000, 3_600_000]).prop_map(Move::Wait),
        6 => select(vec![5, 20, 40, 90]).prop_map(Move::Most),
        2 => (0..99u8, 0..99u8).prop_map(|(flow, z)| Move::Values(flow, z)),
        4 => prop::option::weighted(0.8, 0..3u8).prop_map(Move::Batch),
        3 => any::<bool>().prop_map(Move::Pause),
        2 => select(vec![0, 0, 1, 2, 4]).prop_map(Move::Files),
        1 => prop::bool::weighted(0.3).prop_map(Move::Alarm),
        3 => (select(vec![Heat, Feed]), prop::bool::weighted(0.4)).prop_map(|(which, on)| Move::Ask(which, on)),
        5 => select(vec![Flow, Flow, Z, Run, Files, Wipe]).prop_map(Move::Go),
        1 => (0..4usize).prop_map(Move::Focus),
    ];
    prop::collection::vec(one, 0..150)
}

struct Game {
    script: MenuScript<Works>,
    now: UptimeMs,
    /// The rows at the last draw.
    seen: Vec<String>,
}

impl Game {
    fn draw(&mut self) {
        self.seen = self.script.glass().rows();
        assert!(!self.seen.concat().contains("Wipe"), "the PIN was passed");
    }

    /// The words of the row that had this marker.
    fn words(&self, marker: char) -> Vec<&str> {
        let row = self.seen.iter().find_map(|row| row.strip_prefix(marker));
        let words = row.unwrap_or("").split([' ', '↑', '↓', '→']);
        words.filter(|word| !word.is_empty()).collect()
    }

    fn update(&mut self, input: Option<Input>) {
        let before = self.script.state.clone();
        let event = (self.script.menu).update(input, &mut self.script.state, self.now);
        let (after, pressed) = (&self.script.state, input == Some(Select));
        match &event {
            Some(Event::Action(action)) => assert!(pressed && self.words('>') == [action]),
            Some(Event::Answered(question, yes)) => {
                assert!(pressed && self.seen[..3].concat().contains(&format!("{question:?}")));
                assert!(self.seen[3].contains(if *yes { ">Yes" } else { ">No" }));
            }
            _ => {}
        }
        if after.path.len() > before.path.len() {
            assert!(pressed && self.words('>') == [before.entry(0)]);
        }
        if after.flow != before.flow {
            assert_eq!(event, Some(Event::Changed(WorksField::Flow)));
            assert!(pressed && (10..=after.most).contains(&after.flow));
            assert_eq!(self.words('*'), ["Flow", &after.flow.to_string()]);
        }
        if after.z != before.z {
            assert_eq!(event, Some(Event::Changed(WorksField::Z)));
            assert!(after.z <= after.most && self.words('*').first() == Some(&"Z"));
            match input {
                Some(Next | Step(_)) => assert!(after.z > before.z),
                Some(Previous) => assert!(after.z < before.z),
                _ => assert!(pressed && self.words('*')[1] == after.z.to_string()),
            }
        }
        if input.is_some() {
            self.draw();
        }
    }

    fn play(&mut self, next: &Move) {
        self.now.0 += 250;
        let (menu, plant, now) = (&mut self.script.menu, &mut self.script.state, self.now);
        match *next {
            Move::Press(input) => self.update(Some(input)),
            Move::Update => self.update(None),
            Move::Draw => self.draw(),
            Move::Wait(ms) => self.now.0 += ms,
            Move::Most(most) => plant.most = most,
            Move::Values(flow, z) => (plant.flow, plant.z) = (flow, z),
            Move::Batch(batch) => plant.batch = batch,
            Move::Pause(paused) => plant.paused = paused,
            Move::Files(gone) => plant.gone = gone,
            Move::Alarm(on) => menu.set_alarm(WorksMessage::Alarm, on, now),
            Move::Ask(question, true) => menu.ask(question, now),
            Move::Ask(question, false) => menu.withdraw(question, now),
            Move::Focus(index) => _ = menu.focus_entry(index, plant),
            Move::Go(item) => {
                let values = (plant.flow, plant.z);
                assert!(matches!(menu.go_to(item, plant, now), Ok(None) | Err(_)));
                assert_eq!((plant.flow, plant.z), values);
            }
        }
    }
}

proptest! {
    #![proptest_config(crate::seeded(150))]

    #[test]
    fn only_what_the_user_or_the_firmware_chose_happens(moves in moves()) {
        let plant = Plant { flow: 30, most: 90, z: 30, batch: Some(1), ..Plant::default() };
        let mut game = Game {
            script: MenuScript::new(Hd44780_20x4, Menu::new(), plant),
            now: UptimeMs(0),
            seen: Vec::new(),
        };
        game.draw();
        moves.iter().for_each(|next| game.play(next));
    }
}
