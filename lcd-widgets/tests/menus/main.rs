//! Menus, input and stored settings.

mod appliance;
mod covers;
mod editors;
mod input;
mod navigation;
mod own_parts;
mod properties;
mod settings;
mod sizes;

use appliance::Appliance;
use lcd_sim::MenuScript;
use lcd_widgets::prelude::*;
use proptest::test_runner::{Config, RngSeed};

fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(0x4C43_5331),
        failure_persistence: None,
        ..Config::default()
    }
}

/// A menu on a module of its size, with the focus on the item that `path` leads to: so many
/// items down, then into that one, and so on.
fn at<T: Appliance>(path: &[i16]) -> MenuScript<T> {
    let mut script = T::script();
    for &down in path {
        script.send([Input::Select, Input::Step(down)]);
    }
    script
}
