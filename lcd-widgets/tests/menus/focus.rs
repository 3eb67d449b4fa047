//! A press reaches only what the user saw under the focus.

use lcd_sim::MenuScript;
use lcd_widgets::input::Input::{Back, Next, Select, Step};
use lcd_widgets::menu::Tree;
use lcd_widgets::module::Hd44780_16x2;
use lcd_widgets::prelude::*;

use crate::undrawn;

#[derive(Default)]
struct Printer {
    run: bool,
    paused: bool,
    heat: bool,
    files: Vec<&'static str>,
}

menu! {
    Job(job: &mut Printer) -> &'static str: 16 x 2 {
        message Hot => "Hot",
        if job.run { "Pause" => action("pause") } else { "Unload" => action("unload") }
        "Heat" => toggle(job.heat),
        if job.run {
            "Files" => list(job.files.len(), label: |i| job.files[i], action: |i| job.files[i]),
        }
        "Eject" => action("eject"),
    }

    Paired(job: &mut Printer) -> &'static str: 16 x 2 {
        if job.paused { "Resume" => action("resume") } else { "Pause" => action("pause") }
        "Stop" => action("stop"),
    }

    Apart(job: &mut Printer) -> &'static str: 16 x 2 {
        if job.paused { "Resume" => action("resume") }
        if !job.paused { "Pause" => action("pause") }
        "Stop" => action("stop"),
    }

    Nested(job: &mut Printer): 16 x 2 {
        if job.run {
            "A1" => back,
            if job.paused { "A2" => back } else { "A3" => back }
            "A4" => back,
        } else {
            "B1" => back,
            "B2" => back,
        }
        "C" => back,
    }

    Fixed(job: &mut Printer) -> &'static str: 16 x 2 {
        "Erase" => action("erase"),
        "Park" => action("park", confirm: true),
    }
}

fn running<T: Tree<State = Printer, Size = Size<16, 2>>>() -> MenuScript<T> {
    let printer = Printer {
        run: true,
        files: vec!["part1", "part2", "lid"],
        ..Printer::default()
    };
    MenuScript::new(Hd44780_16x2, Menu::new(), printer)
}

#[test]
fn a_press_for_an_item_that_has_gone_is_dropped_until_the_next_draw() {
    for idle_updates in [0, 2] {
        let mut script = running::<Job>();
        script.state.run = false;
        for _ in 0..idle_updates {
            (script.menu).update(None, &mut script.state, UptimeMs(1000));
        }
        assert_eq!(undrawn(&mut script, 1000, [Select, Select]), []);
        script.assert_rows([">Unload", " Heat       Off↓"]);
        assert_eq!(
            undrawn(&mut script, 1000, [Select]),
            [Event::Action("unload")]
        );
    }
}

#[test]
fn a_press_is_dropped_if_the_item_was_drawn_and_has_gone_again() {
    let mut script = running::<Job>();
    script.state.run = false;
    script.glass();
    script.state.run = true;
    assert_eq!(undrawn(&mut script, 0, [Select]), []);
}

#[test]
fn inputs_need_no_draw_between_them_nor_any_draw_at_all() {
    let inputs = [Step(2), Select, Next, Select, Back, Next, Select];
    let events = ["part2", "eject"].map(Event::Action);
    let mut script = running::<Job>();
    assert_eq!(undrawn(&mut script, 0, inputs), events);
    script.menu = Menu::new();
    assert_eq!(undrawn(&mut script, 0, inputs), events);

    script.menu = Menu::new();
    assert_eq!(undrawn(&mut script, 0, [Select]), [Event::Action("pause")]);
    script.state.run = false;
    assert_eq!(undrawn(&mut script, 0, [Select]), []);
    assert_eq!(undrawn(&mut script, 0, [Select]), [Event::Action("unload")]);
}

#[test]
fn a_press_to_switch_off_does_not_undo_a_cut_out() {
    let mut script = running::<Job>();
    script.send([Next, Select]);
    script.state.heat = false;
    assert_eq!(undrawn(&mut script, 0, [Select]), []);
    assert!(!script.state.heat);
}

#[test]
fn a_press_in_a_list_needs_its_entry_to_be_where_it_was() {
    let press_after = |change: fn(&mut Printer)| {
        let mut script = running::<Job>();
        script.send([Step(2), Select]);
        change(&mut script.state);
        undrawn(&mut script, 0, [Select])
    };
    assert_eq!(press_after(|job| _ = job.files.remove(0)), []);
    assert_eq!(press_after(|job| job.files.reverse()), []);
    assert_eq!(press_after(|job| job.run = false), []);
    assert_eq!(
        press_after(|job| job.files.push("box")),
        [Event::Action("part1")]
    );
    // A live figure in the label does not make it another entry.
    assert_eq!(
        press_after(|job| job.files[0] = "part7"),
        [Event::Action("part7")]
    );
}

#[test]
fn a_press_for_a_message_that_has_gone_does_not_reach_the_item_under_it() {
    let mut script = running::<Job>();
    script.menu.set_alarm(JobMessage::Hot, true, script.now());
    script.wait(Millis(1000));
    script.menu.set_alarm(JobMessage::Hot, false, script.now());
    assert_eq!(undrawn(&mut script, 0, [Select]), []);

    script.menu.show(JobMessage::Hot, Millis(500), script.now());
    script.glass();
    assert_eq!(undrawn(&mut script, 500, [Select]), []);
}

#[test]
fn a_press_just_after_the_time_out_does_not_reach_the_first_item() {
    let mut script = running::<Fixed>();
    script.send([Next, Select, Next]);
    assert_eq!(
        undrawn(&mut script, 30_000, [Select, Select]),
        [Event::Closed]
    );
}

#[test]
fn the_focus_goes_to_the_item_that_takes_the_place_of_its_own() {
    fn pauses<T: Tree<State = Printer, Size = Size<16, 2>>>() {
        let mut script = running::<T>();
        for (paused, row) in [(true, ">Resume"), (false, ">Pause"), (true, ">Resume")] {
            script.send([Select]);
            script.state.paused = paused;
            script.assert_rows([row, " Stop"]);
        }
    }
    pauses::<Paired>();
    pauses::<Apart>();
}

#[test]
fn in_another_branch_the_focus_keeps_its_rank() {
    let focus_after = |down, change: fn(&mut Printer)| {
        let mut script = running::<Nested>();
        script.send([Step(down)]);
        change(&mut script.state);
        let rows = script.glass().rows();
        rows.iter()
            .find_map(|row| Some(row.strip_prefix('>')?[..2].to_owned()))
            .unwrap()
    };
    assert_eq!(focus_after(1, |job| job.paused = true), "A2");
    for (down, item) in [(0, "B1"), (1, "B2"), (2, "B2")] {
        assert_eq!(focus_after(down, |job| job.run = false), item);
    }
}
