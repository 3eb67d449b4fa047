//! Every page of the interface, in every language and on both sizes.

use std::collections::{HashSet, VecDeque};

use lcd_sim::{Glass, SimLcd, Simulated, connect};
use lcd_widgets::bus::Bus;
use lcd_widgets::frame::Fits;
use lcd_widgets::menu::Tree;
use lcd_widgets::module::Accepts;
use lcd_widgets::prelude::*;

use crate::card::Card;
use crate::language::Language;
use crate::printer::{Config, Printer};
use crate::{large, small};

/// What has happened when a walk begins.
type Start<T> = Box<dyn Fn(&mut Menu<T>, &mut Printer)>;

fn starts<T: Tree<State = Printer> + 'static>(
    messages: &[T::Message],
    questions: &[T::Question],
) -> Vec<Start<T>> {
    let mut starts: Vec<Start<T>> = vec![
        Box::new(|_, printer| printer.card = None),
        Box::new(|_, _| {}),
        Box::new(|_, printer| printer.print(2)),
        Box::new(|_, printer| {
            printer.print(2);
            printer.pause(true);
        }),
    ];
    for &message in messages {
        starts.push(Box::new(move |menu, _| {
            menu.set_alarm(message, true, UptimeMs(0))
        }));
    }
    for &question in questions {
        starts.push(Box::new(move |menu, _| menu.ask(question, UptimeMs(0))));
    }
    starts
}

/// Presses keys until they lead to nothing new but figures, and gives all that showed.
fn walk<T, M>(module: M, language: Language, starts: &[Start<T>]) -> Vec<Glass>
where
    T: Tree<State = Printer, Size: Fits<M::Size>>,
    M: Simulated + Accepts<<M::Bus as Bus>::Interface>,
{
    let (mut lcd, board): (SimLcd<M>, _) = connect(module);
    let mut pages = Vec::new();
    for start in starts {
        let (mut waiting, mut seen) = (VecDeque::from([Vec::new()]), HashSet::new());
        while let Some(keys) = waiting.pop_front() {
            let mut printer = Printer::new(Config {
                language,
                ..Config::default()
            });
            let mut menu = Menu::<T>::new();
            printer.card = Some(Card::default());
            start(&mut menu, &mut printer);
            menu.update(None, &mut printer, UptimeMs(0));
            for (&key, second) in keys.iter().zip(1..) {
                menu.update(Some(key), &mut printer, UptimeMs(1000 * second));
            }
            if printer.config.language != language {
                continue;
            }
            // So that what blinks is lit.
            board.advance(std::time::Duration::from_millis(
                (1000 - lcd.now().0 % 1000).into(),
            ));
            let is_degraded = lcd.draw(&menu, &printer).is_degraded();
            assert!(lcd.flush().is_ok());
            let glass = board.glass();
            assert!(!is_degraded, "{language:?} after {keys:?}:\n{glass}");
            let shape = glass
                .rows()
                .concat()
                .replace(|c: char| c.is_ascii_digit() || " -.".contains(c), "");
            // Rows of figures differ only in where the marker is.
            let marker = glass
                .rows()
                .iter()
                .position(|row| row.starts_with(['>', '*']));
            let label = marker.map(|row| glass.rows()[row].chars().take(4).collect::<String>());
            if seen.insert((shape, label)) {
                waiting
                    .extend([Input::Next, Input::Select].map(|key| [&keys[..], &[key]].concat()));
                pages.push(glass);
            }
        }
    }
    board.assert_no_violations();
    pages
}

/// The places in `glass` where `word` ends.
fn ends_of(word: &str, glass: &Glass) -> Vec<usize> {
    let (cells, length) = (glass.cells(), word.chars().count());
    let ends = length - 1..cells.len();
    let shows = |&end: &usize| {
        (word.chars().rev().zip(cells[..=end].iter().rev())).all(|(c, cell)| cell.shows(c))
    };
    ends.filter(shows).collect()
}

/// Every word of `file`'s texts must have shown, and a `?` only where one of them has it.
fn check(pages: &[Glass], file: &str, keyword: &str, unused: &[&str]) {
    let entries = file.split("\n\n").skip(1);
    let used = entries.filter(|entry| {
        !unused
            .iter()
            .any(|text| entry.contains(&format!("msgid \"{text}\"")))
    });
    let texts = used
        .flat_map(str::lines)
        .filter_map(|line| line.strip_prefix(keyword));
    let words: Vec<_> = texts
        .flat_map(|text| text.split([' ', '"']))
        .filter(|word| !word.is_empty() && !word.contains('{'))
        .collect();
    assert!(words.len() > 80, "{words:?}");
    for word in &words {
        assert!(
            pages.iter().any(|glass| !ends_of(word, glass).is_empty()),
            "{word} never showed"
        );
    }
    for glass in pages {
        // The one that asks whether to stop a print ends with the name of its file.
        let asking = words
            .iter()
            .copied()
            .filter(|word| word.ends_with('?'))
            .chain([".gco?"]);
        let meant: Vec<_> = asking.flat_map(|word| ends_of(word, glass)).collect();
        assert!(
            ends_of("?", glass).iter().all(|end| meant.contains(end)),
            "{glass}"
        );
    }
}

macro_rules! every_page {
    ($test:ident, $size:ident, $module:expr, $unused:expr) => {
        #[test]
        fn $test() {
            use $size::{Main, MainMessage as M, MainQuestion as Q};
            let messages = [M::Finished, M::CardRemoved, M::NotSaved, M::NeedSheet];
            let starts = starts::<Main>(&messages, &[Q::Welcome, Q::Sheet, Q::Height, Q::Filament]);
            let languages = [
                (
                    Language::En,
                    include_str!("languages/printer.pot"),
                    "msgid ",
                ),
                (Language::De, include_str!("languages/de.po"), "msgstr "),
                (Language::Ru, include_str!("languages/ru.po"), "msgstr "),
            ];
            for (language, file, keyword) in languages {
                check(
                    &walk(RomCyrillic($module), language, &starts),
                    file,
                    keyword,
                    $unused,
                );
                if language != Language::Ru {
                    check(&walk($module, language, &starts), file, keyword, $unused);
                }
            }
        }
    };
}

every_page!(
    every_large_page_is_whole,
    large,
    Hd44780_20x4,
    &["Empty", "Wrong PIN"]
);
every_page!(
    every_small_page_is_whole,
    small,
    Hd44780_16x2,
    &["Empty", "Wrong PIN", "Turn, then push"]
);
