//! One menu with every kind of item, at several sizes.

use std::net::Ipv4Addr;

use lcd_sim::MenuScript;
use lcd_widgets::menu::{Editor, Tree, Turn};
use lcd_widgets::module::{Hd44780_8x1, Hd44780_16x2, Hd44780_20x4};
use lcd_widgets::prelude::*;

#[derive(Choice, Clone, Copy, Debug, PartialEq)]
pub enum Mode {
    Off,
    #[choice(label = "Öko")]
    Eco,
    Always,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Command {
    Purge,
    Reset,
    Open(usize),
}

#[derive(Clone, Debug, PartialEq)]
pub struct App {
    pub target: i16,
    pub mode: Mode,
    pub volume: u8,
    pub night_run: bool,
    pub baud: u32,
    pub name: heapless::String<6>,
    pub wake: TimeOfDay,
    pub today: Date,
    pub address: Ipv4Addr,
    pub code: u16,
    pub days: u8,
    pub tenths: i16,
    pub files: Vec<&'static str>,
    pub expert: bool,
    pub cold: bool,
}

impl Default for App {
    fn default() -> Self {
        Self {
            target: 600,
            mode: Mode::Eco,
            volume: 5,
            night_run: false,
            baud: 9600,
            name: "Tür".try_into().unwrap(),
            wake: TimeOfDay::new(6, 30, 15).unwrap(),
            today: Date::new(2028, 1, 31).unwrap(),
            address: Ipv4Addr::new(10, 0, 0, 7),
            code: 102,
            days: 0b101,
            tenths: 215,
            files: vec!["a.gcode", "b.gcode", "c.gcode"],
            expert: true,
            cold: true,
        }
    }
}

/// Three days as bits, written as a user of the crate would.
struct Days;

impl Editor for Days {
    type Value = u8;
    type Caret = u8;
    const WIDTH: u8 = 3;

    fn turn(&self, days: &mut u8, day: &mut u8, _: Turn) {
        *days ^= 1 << *day;
    }

    fn select(&self, _: &mut u8, day: &mut u8) -> bool {
        *day += 1;
        *day == 3
    }

    fn paint(&self, days: &u8, caret: Option<&u8>, canvas: &mut Canvas<'_>) {
        for (day, letter) in (0..).zip("FSS".chars()) {
            canvas.set(day, 0, if days >> day & 1 == 1 { letter } else { '-' });
        }
        if let Some(&day) = caret {
            canvas.show_cursor(day, 0, CursorStyle::Blink);
        }
    }
}

const VOLUME: std::ops::RangeInclusive<u8> = 0..=10;

pub trait Appliance: Tree {
    fn script() -> MenuScript<Self>;
}

macro_rules! appliance {
    ($module:ident: $columns:literal x $rows:literal on $display:ident) => {
        pub mod $module {
            use super::*;

            impl Appliance for Setup {
                fn script() -> MenuScript<Self> {
                    MenuScript::new($display, Menu::new(), App::default())
                }
            }

            screen! {
                Home(tenths: i16): $columns x $rows { row { "T", number(tenths, width: 5, decimals: 1) } }
                Hot(): $columns x $rows { row { "HOT" } }
            }

            menu! {
                pub Setup(app: &mut App) -> Command: $columns x $rows {
                    home: Home(app.tenths),
                    message Hot => Hot,
                    message Dry => "No water",
                    message Saved => "Saved",

                    "Target" => number(app.target, range: 300..=900, step: 5, decimals: 1, unit: "°C"),
                    "Mode" => choice(app.mode),
                    "Pump" => submenu {
                        "Night run" => toggle(app.night_run),
                        "Purge" => action(Command::Purge, enabled: app.cold),
                        "Back" => back,
                    },
                    "Volume" => number(app.volume, range: VOLUME, preview: true, enabled: app.cold),
                    "Water" => value { number(app.tenths, width: 4, decimals: 1), "°C" },
                    "Files" => list(app.files.len(), label: |i| app.files[i], action: |i| Command::Open(i)),
                    "Watch" => page(Home(app.tenths), stay: true),
                    "Editors" => submenu {
                        "Baud" => choice(app.baud, options: [9600, ("115k", 115_200)]),
                        "Name" => text(app.name, capacity: 6),
                        "Wake" => time(app.wake),
                        "Date" => date(app.today),
                        "IP" => ipv4(app.address),
                        "Days" => edit(app.days, with: Days),
                    },
                    if app.expert {
                        "Service" => submenu(pin: app.code, digits: 3) {
                            "Reset" => action(Command::Reset, confirm: true),
                            "PIN" => pin(app.code, digits: 3),
                        },
                    } else {
                        "Ask your installer for more" => back,
                    }
                }
            }
        }
    };
}

appliance!(large: 20 x 4 on Hd44780_20x4);
appliance!(small: 16 x 2 on Hd44780_16x2);
appliance!(tiny: 8 x 1 on Hd44780_8x1);
