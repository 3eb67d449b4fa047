//! The screens and the menu, for both sizes of display.

use lcd_widgets::prelude::*;

use crate::boiler::{Boiler, Command, PROGRAMS};

screen! {
    LargeHome(boiler: &Boiler): 20 x 4 {
        row { label(boiler.config.name), label(boiler.config.mode, width: 7, align: right) }
        row { "Water", gap, number(boiler.water, width: 5, decimals: 1), "°C" }
        row { "Target", gap, number(boiler.config.target, width: 5, decimals: 1), "°C" }
        row { "Flame ", bar(boiler.burner(), range: 0..=100), number(boiler.burner(), width: 4), "%" }
    }

    SmallHome(boiler: &Boiler): 16 x 2 {
        row { label(boiler.config.name), number(boiler.water, width: 5, decimals: 1), "°C" }
        row { bar(boiler.burner(), range: 0..=100), " →", number(boiler.config.target, width: 5, decimals: 1), "°C" }
    }

    LargeAlarm(water: i16): 20 x 4 {
        row(align: center) { blink { "OVERHEAT" } }
        row(align: center) { "Water at ", number(water, width: 4, decimals: 1), "°C" }
        gap,
        row(align: center) { "Select: shut valve" }
    }

    SmallAlarm(water: i16): 16 x 2 {
        row { blink { "OVERHEAT" }, gap, number(water, width: 4, decimals: 1), "°C" }
        row { "Select: shut off" }
    }
}

/// Firmware has one display and would write `menu!` as it stands here, with its size filled in.
macro_rules! setup {
    ($name:ident: $columns:literal x $rows:literal, $home:ident, $alarm:ident) => {
        menu! {
            pub $name(boiler: &mut Boiler) -> Command: $columns x $rows {
                home: $home(boiler),
                message Overheat => $alarm(boiler.water),
                message Done => "Done",
                message NotSaved => "Settings could not be saved",

                "Target" => number(boiler.config.target, range: 300..=900, step: 5, decimals: 1, unit: "°C"),
                "Mode" => choice(boiler.config.mode),
                "Water" => value { number(boiler.water, width: 5, decimals: 1), "°C" },
                "Programs" => list(PROGRAMS.len(), label: |i| PROGRAMS[i].0, action: |i| Command::RunProgram(i)),
                "Pump" => submenu {
                    "Speed" => number(boiler.config.pump_speed, range: 20..=100, step: 5, unit: "%"),
                    "Night run" => toggle(boiler.config.night_run),
                    "From" => time(boiler.config.night_starts, enabled: boiler.config.night_run),
                    "Back" => back,
                },
                "Panel" => submenu {
                    "Light" => number(boiler.config.backlight, range: 0..=100, step: 10, unit: "%", preview: true),
                    "Name" => text(boiler.config.name, capacity: 8),
                    "Network" => submenu {
                        "DHCP" => toggle(boiler.config.dhcp),
                        if !boiler.config.dhcp { "IP" => ipv4(boiler.config.address) }
                    },
                    "Back" => back,
                },
                "Watch the boiler work" => page($home(boiler), stay: true),
                "Test the alarm" => action(Command::StickValve, confirm: true),
                "Service" => submenu(pin: boiler.config.pin) {
                    "Due" => date(boiler.config.service_due),
                    "New PIN" => pin(boiler.config.pin),
                    "Factory reset" => action(Command::FactoryReset, confirm: "Erase all?"),
                },
            }
        }

        impl Setup for $name {
            const OVERHEAT: Self::Message = Self::Message::Overheat;
            const DONE: Self::Message = Self::Message::Done;
            const NOT_SAVED: Self::Message = Self::Message::NotSaved;
        }
    };
}

/// What the main loop needs of either menu.
pub trait Setup: lcd_widgets::menu::Tree<State = Boiler, Command = Command> {
    const OVERHEAT: Self::Message;
    const DONE: Self::Message;
    const NOT_SAVED: Self::Message;
}

setup!(Large: 20 x 4, LargeHome, LargeAlarm);
setup!(Small: 16 x 2, SmallHome, SmallAlarm);
