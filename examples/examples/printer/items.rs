//! The whole interface, for any size of display. Its screens are those of the menu that uses it.

use lcd_widgets::prelude::*;

menu! {
    pub items Interface {
        home: Status(p),
        keypad: true,

        message Finished => "Print finished",
        message CardRemoved => "Card removed",
        message NotSaved => "Settings could not be saved",
        message NeedSheet => "The nozzle would scratch the bare bed. Put the sheet on it first.",
        question Welcome => "Welcome! Three short steps get this printer ready. Start them now?",
            default: yes, no: "Skip", yes: "Start",
        question Sheet => "Sheet on the bed?", default: no,
        question Height => "Set the nozzle's height now?", default: yes,
        question Filament => "The filament has run out. Load a new spool to go on.",
            default: yes, no: "Stop", yes: "Loaded",

        match &p.job {
            None => {
                if let Some(card) = &p.card {
                    "Print" => list(card.count(), id: Files, back: "..", then: home,
                        label: |i| card.name(i),
                        action: |i| Command::Print(i),
                        folder: |i| card.is_folder(i),
                        enter: |i| card.enter(i),
                        leave: || card.leave()),
                }
                "Preheat" => submenu { use Materials },
                "Move" => submenu {
                    for (label, axis) in [("Move X", 0), ("Move Y", 1), ("Move Z", 2)] {
                        label => submenu { use Steps(axis) },
                    }
                    "Home all" => action(Command::HomeAxes, then: back),
                },
                "Heaters" => submenu { use Heaters },
            }
            Some(job) => {
                "Tune" => submenu {
                    "Speed" => number(job.speed, range: 10..=300, step: 5, unit: "%", live: true, id: Speed),
                    use Heaters,
                    use LiveZ,
                },
                if job.is_paused { "Resume" => action(Command::Resume, then: home) }
                else { "Pause" => action(Command::Pause, then: home) }
                "Stop" => action(Command::Stop, confirm: format("Stop {}?", job.file), then: home),
            }
        }
        "Settings" => submenu {
            use LiveZ,
            "Hottest" => number(p.config.hottest, range: 200..=300, step: 5, unit: "°"),
            "Sensor" => toggle(p.config.filament_sensor),
            "Light" => number(p.config.backlight, range: 0..=100, step: 10, unit: "%", preview: true),
            "Set up" => action(Command::SetUp, then: home, enabled: p.job.is_none()),
            "Language" => choice(p.config.language, preview: true),
        },
    }

    items Materials {
        for (name, nozzle, bed) in [("PLA", 215, 60), ("PETG", 240, 85), ("ABS", 255, 100)] {
            format("{name} {nozzle}/{bed}") => action(Command::Heat { nozzle, bed }, then: home),
        }
        "Cool down" => action(Command::Heat { nozzle: 0, bed: 0 }, then: home),
    }

    items Steps(axis) {
        for (label, step) in [("10 mm", 10.0), ("1 mm", 1.0), ("0.1 mm", 0.1)] {
            label => number(p.position[axis], range: 0.0..=TRAVEL[axis], step: step, decimals: 1,
                live: true, accelerate: false),
        }
    }

    items Heaters {
        for (name, heater, most) in [("Tip", p.nozzle, p.config.hottest), ("Bed", p.bed, 120)] {
            format("{name} {}°", heater.now) => number(heater.target, range: 0..=most, step: 5, unit: "°"),
        }
        "Fan" => number(p.fan, range: 0..=100, step: 10, unit: "%", preview: true),
    }

    items LiveZ {
        "Live Z" => number(p.config.z_offset, range: -2.0..=0.0, step: 0.005, decimals: 3,
            live: true, screen: Height(&p.config), id: LiveZ),
    }
}
