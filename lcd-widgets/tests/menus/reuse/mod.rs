//! Labels that are not literals, and items that are written once.

mod heaters;

use lcd_sim::MenuScript;
use lcd_widgets::input::Input::{Back, Next, Select, Step};
use lcd_widgets::menu::Tree;
use lcd_widgets::module::Hd44780_20x4;
use lcd_widgets::prelude::*;

use crate::undrawn;

const COOL: &str = "Cool";

#[derive(Default)]
struct Heater {
    now: u16,
    target: u16,
}

#[derive(Default)]
enum Job {
    #[default]
    Idle,
    Printing {
        speed: u8,
    },
    Paused(u16),
}

#[derive(Default)]
struct Shop {
    nozzle: Heater,
    bed: Heater,
    zones: [Heater; 3],
    fitted: usize,
    expert: bool,
    paused: bool,
    limit: Option<u16>,
    chosen: Option<usize>,
    tools: [Option<Heater>; 2],
    job: Job,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Command {
    Run(u16),
    Move { axis: char, by: i8 },
    Other,
}

fn script<T: Tree<State = Shop, Size = Size<20, 4>>>(
    shop: impl FnOnce(&mut Shop),
) -> MenuScript<T> {
    let mut state = Shop::default();
    shop(&mut state);
    MenuScript::new(Hd44780_20x4, Menu::new(), state)
}

fn name(number: u16) -> &'static str {
    ["Idle", "Busy"][usize::from(number > 0)]
}

menu! {
    Labels(shop: &mut Shop) -> Command: 20 x 4 {
        format("Nozzle {}°", shop.nozzle.now) => number(shop.nozzle.target, range: 0..=300),
        COOL => action(Command::Other, confirm: true),
        if shop.paused { "Resume" } else { "Pause" } => action(Command::Other),
        name(shop.bed.now) => action(Command::Other, confirm: format("Stop at {}?", shop.bed.now)),
    }
}

#[test]
fn a_reading_in_a_label_goes_on_during_the_edit() {
    let mut script = script::<Labels>(|shop| shop.nozzle.now = 21);
    script.assert_rows([">Nozzle 21°       0", " Cool", " Pause", " Idle"]);
    script.state.nozzle.now = 22;
    assert_eq!(undrawn(&mut script, 1, [Select, Step(200)]), []);
    script.state.nozzle.now = 105;
    script.assert_rows(["*Nozzle 105°    200", " Cool", " Pause", " Idle"]);
    assert_eq!(script.send([Select]), [Event::Changed(LabelsField::Target)]);
}

#[test]
fn a_confirmation_may_be_made_at_run_time_too() {
    let mut script = script::<Labels>(|shop| shop.bed.now = 60);
    script.send([Next, Select]);
    script.assert_rows([
        " Nozzle 0°        0",
        "*Cool?           No",
        " Pause",
        " Busy",
    ]);
    script.send([Back, Step(2), Select]);
    script.assert_rows([
        " Nozzle 0°        0",
        " Cool",
        " Pause",
        "*Stop at 60?     No",
    ]);
}

#[test]
fn a_press_is_dropped_when_the_words_of_its_label_have_changed() {
    let mut script = script::<Labels>(|_| {});
    script.send([Step(2)]);
    script.state.paused = true;
    assert_eq!(undrawn(&mut script, 1, [Select]), []);
    assert_eq!(script.send([Select]), [Event::Action(Command::Other)]);
}

menu! {
    Patterns(shop: &mut Shop) -> Command: 20 x 4 {
        if let Some(n) = shop.limit && n > 0 {
            format("Run {n}") => action(Command::Run(n)),
            "Up to" => submenu {
                "Bed" => number(shop.bed.target, range: 6..=n),
                "Limit" => value { number(n, width: 3) },
            },
        }
        match &mut shop.job {
            Job::Idle => "Start" => action(Command::Other),
            Job::Printing { speed } => { "Speed" => number(*speed, range: 10..=200, preview: true) }
            Job::Paused(layer) if *layer > 0 => "Resume" => action(Command::Run(*layer)),
            #[cfg(any())]
            Job::Missing => {}
            Job::Paused(_) => {}
        }
        if let Some(zone) = shop.chosen {
            "Zone" => number(shop.zones[zone].now, range: 0..=99, preview: true),
        }
        if let Some(tool) = &shop.tools[shop.fitted] {
            "Tool" => number(tool.target, range: 0..=99, name: Tool),
        }
    }
}

#[test]
fn a_pattern_gives_its_names_to_every_part_of_an_item() {
    let mut script = script::<Patterns>(|shop| shop.limit = Some(8));
    script.assert_rows([">Run 8", " Up to            →", " Start"]);
    assert_eq!(script.send([Select]), [Event::Action(Command::Run(8))]);
    script.send([Next, Select, Select, Step(9), Select]);
    script.assert_rows([">Bed              8", " Limit            8"]);
    script.state.limit = None;
    script.assert_rows([">Start"]);
}

#[test]
fn a_command_is_never_given_a_figure_that_its_label_did_not_show() {
    let mut script = script::<Patterns>(|shop| shop.limit = Some(8));
    script.state.limit = Some(9);
    assert_eq!(undrawn(&mut script, 1, [Select]), []);
}

#[test]
fn a_match_shows_one_arm_and_edits_inside_it() {
    let mut script = script::<Patterns>(|shop| shop.job = Job::Printing { speed: 100 });
    script.send([Select, Next, Select, Select, Next]);
    assert!(matches!(script.state.job, Job::Printing { speed: 102 }));
    script.state.job = Job::Paused(7);
    assert_eq!(undrawn(&mut script, 1, [Select]), []);
    assert_eq!(script.send([Select]), [Event::Action(Command::Run(7))]);
    script.state.job = Job::Paused(0);
    script.assert_rows([" Empty"]);
}

#[test]
fn a_preview_is_taken_back_after_its_pattern_has_gone() {
    let mut script = script::<Patterns>(|shop| shop.chosen = Some(2));
    script.send([Next, Select, Next]);
    script.state.chosen = Some(0);
    script.send([Next]);
    assert_eq!(
        script.state.zones.each_ref().map(|zone| zone.now),
        [0, 0, 2]
    );
    script.state.chosen = None;
    assert_eq!(
        script.wait(Millis(50)),
        [Event::Preview(PatternsField::Now)]
    );
    assert_eq!(script.state.zones[2].now, 0);
}

#[test]
fn an_edit_ends_when_its_pattern_matches_another_place() {
    let mut script =
        script::<Patterns>(|shop| shop.tools = [0, 1].map(|_| Some(Heater::default())));
    script.send([Next, Select, Next, Select, Select, Next]);
    script.state.fitted = 1;
    assert_eq!(script.send([Select]), []);
    let targets = script.state.tools.iter().flatten().map(|tool| tool.target);
    assert_eq!(targets.collect::<Vec<_>>(), [1, 0]);
}

menu! {
    Repeats(shop: &mut Shop) -> Command: 20 x 4 {
        for i in 0..shop.fitted, count: 3 {
            format("Zone {i}") => number(shop.zones[i].target, range: 0..=9),
        }
        for (label, axis) in [("Move X", 'x'), ("Move Y", 'y')] {
            label => submenu { use Steps(axis) },
        }
    }

    items Steps(axis) {
        for by in [-1, 10] { format("{axis} {by} mm") => action(Command::Move { axis, by }) }
    }

    Groups(shop: &mut Shop) -> Command: 20 x 4 {
        use heaters::Heater("Nozzle", shop.nozzle, 300),
        use heaters::Heater("Bed", &shop.bed, 120),
    }

    Features(shop: &mut Shop) -> Command: 20 x 4 {
        #[cfg(test)]
        "Here" => action(Command::Other),
        #[cfg(not(test))]
        "Gone" => toggle(shop.missing),
        #[cfg(not(test))]
        use missing::Group,
        #[cfg(test)]
        if !shop.expert {
            #[cfg(any())]
            "Gone" => submenu { use missing::Group },
            /// A comment is no condition.
            "Too" => back,
        }
    }

    #[cfg(not(test))]
    Missing(shop: &mut Shop): 20 x 4 { use missing::Group }
}

#[test]
fn a_for_makes_an_item_and_a_field_for_each_round() {
    let mut script = script::<Repeats>(|shop| shop.fitted = 2);
    script.assert_rows([
        ">Zone 0           0",
        " Zone 1           0",
        " Move X           →",
        " Move Y           →",
    ]);
    let changed = Event::Changed(RepeatsField::Zones1Target);
    assert_eq!(script.send([Next, Select, Next, Select]), [changed]);
    assert_eq!(
        script.state.zones.each_ref().map(|zone| zone.target),
        [0, 1, 0]
    );
    script.send([Step(2), Select]);
    script.assert_rows([">y -1 mm", " y 10 mm"]);
    let moved = Command::Move { axis: 'y', by: -1 };
    assert_eq!(script.send([Select]), [Event::Action(moved)]);
}

#[test]
fn a_group_from_another_file_serves_two_places() {
    let mut script = script::<Groups>(|shop| shop.bed.now = 58);
    let changed = Event::Changed(GroupsField::BedTarget);
    assert_eq!(script.send([Next, Select, Step(500), Select]), [changed]);
    script.state.expert = true;
    script.assert_rows([
        " Nozzle 0         0",
        " Nozzle           →",
        ">Bed 58         120",
        " Bed              →",
    ]);
    assert_eq!(
        script.send([Next, Select, Select]),
        [Event::Action(Command::Run(120))]
    );
    script.assert_rows([">0"]);
}

#[test]
fn an_item_that_a_cfg_leaves_out_is_not_compiled() {
    script::<Features>(|_| {}).assert_rows([">Here", " Too"]);
}

#[test]
fn a_users_own_format_function_still_labels_a_list() {
    fn format(prefix: &'static str, _: usize) -> &'static str {
        prefix
    }
    menu! {
        Own(shop: &mut Shop) -> usize: 20 x 4 {
            "List" => list(1, label: |i| format("own", i), action: |i| i),
        }
    }
    let mut script = script::<Own>(|_| {});
    script.send([Select]);
    script.assert_rows([">own"]);
}

#[derive(Clone, Copy)]
enum Zone {
    Front = 1,
    Rear,
}

const SPEEDS: [(&str, u16); 2] = [("Slow", 5), ("Fast", 50)];

menu! {
    Names(shop: &mut Shop) -> Command: 20 x 4 {
        for zone in [Zone::Front, Zone::Rear] {
            "Zone" => number(shop.zones[zone as usize].target, range: 0..=9),
        }
        for i in 1..=2 {
            if let Some(tool) = &shop.tools[i - 1] { "Tool" => number(tool.now, range: 0..=9) }
        }
        for (name, speed) in SPEEDS, count: 3 {
            match shop.job { Job::Idle if speed > 5 => name => action(Command::Run(speed)), _ => {} }
        }
    }
}

#[test]
fn every_repeated_place_is_reported_by_a_name_of_its_own() {
    use NamesField::{Tools0ToolNow, Tools1ToolNow, ZonesFrontTarget, ZonesRearTarget};
    let mut script = script::<Names>(|shop| shop.tools = [0, 1].map(|_| Some(Heater::default())));
    for field in [
        ZonesFrontTarget,
        ZonesRearTarget,
        Tools0ToolNow,
        Tools1ToolNow,
    ] {
        assert_eq!(
            script.send([Select, Next, Select, Next]),
            [Event::Changed(field)]
        );
    }
    assert_eq!(
        script.send([Next, Select]),
        [Event::Action(Command::Run(50))]
    );
}

#[test]
fn an_expression_from_a_macro_stays_in_one_piece() {
    macro_rules! doubled {
        ($half:expr, $negative:expr) => {
            screen! { Twice: 20 x 4 { number($half * 2 + $negative.pow(2), width: 3) } }
            menu! {
                Doubled(shop: &mut Shop) -> Command: 20 x 4 {
                    home: Twice,
                    "Run" => action(Command::Run($half * 2)),
                }
            }
        };
    }
    doubled!(20 + 1, -2i32);
    let mut script = script::<Doubled>(|_| {});
    script.assert_rows([" 46"]);
    assert_eq!(
        script.send([Select, Select]),
        [Event::Action(Command::Run(42))]
    );
}
