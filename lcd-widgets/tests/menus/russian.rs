//! An ordinary Russian menu on the ROM that such modules are sold with.

use lcd_sim::connect;
use lcd_widgets::input::Input::{Down, Next, Select};
use lcd_widgets::prelude::*;

#[derive(Choice, Clone, Copy, Default)]
#[choice(roms = [Cyrillic])]
enum Mode {
    #[default]
    #[choice(label = "Дневной")]
    Day,
    #[choice(label = "Ждущий")]
    Waiting,
}

#[derive(Default)]
struct Boiler {
    target: u8,
    mode: Mode,
    light: bool,
}

screen! {
    Home(boiler: &Boiler): 20 x 4 { row { number(boiler.target, width: 2), "°C" } }
}

menu! {
    Setup(boiler: &mut Boiler): 20 x 4 for Cyrillic {
        home: Home(boiler),
        words: { on: "Вкл", off: "Выкл" },
        "Температура" => number(boiler.target, range: 0..=90, unit: "°C"),
        "Режим" => choice(boiler.mode),
        "Подсветка" => toggle(boiler.light),
        "Объём, №2" => submenu { "Назад" => back },
        "Выход" => back,
    }
}

#[test]
fn it_shows_with_no_glyph_but_the_signs_that_the_rom_lacks() {
    let (mut lcd, board) = connect(RomCyrillic(Hd44780_20x4));
    let (mut menu, mut boiler) = (Menu::<Setup>::new(), Boiler::default());
    for input in [Select, Down, Select, Next, Select] {
        menu.update(Some(input), &mut boiler, lcd.now());
        assert!(!lcd.draw(&menu, &boiler).is_degraded());
        lcd.flush().unwrap();
    }
    board.assert_rows([
        " Температура    0°C",
        ">Режим       Ждущий",
        " Подсветка     Выкл",
        " Объём, №2        →↓",
    ]);
    let glass = board.glass();
    let custom = glass.cells().iter().filter(|cell| cell.is_custom());
    assert_eq!(
        custom.map(|cell| cell.character()).collect::<String>(),
        "°→"
    );
}
