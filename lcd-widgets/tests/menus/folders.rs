//! Lists whose entries can open.

use std::cell::RefCell;
use std::collections::BTreeSet;

use lcd_sim::MenuScript;
use lcd_widgets::input::Input::{Back, Next, Previous, Select, Step};
use lcd_widgets::module::Hd44780_16x2;
use lcd_widgets::prelude::*;

use crate::undrawn;

/// Every folder has `length` entries, and those with an odd index are folders too.
#[derive(Default)]
struct Card {
    path: Vec<usize>,
    length: usize,
    asked: RefCell<BTreeSet<usize>>,
}

impl Card {
    fn name(&self, index: usize) -> &str {
        assert!(index < self.length);
        self.asked.borrow_mut().insert(index);
        ["top", "deep", "deeper"][self.path.len().min(2)]
    }
}

menu! {
    Files(card: &mut Card) -> (usize, usize): 16 x 2 {
        "Card" => list(card.length,
            label: |i| format("{} {}", card.name(i), number(i, width: 4, zeros: true)),
            action: |i| (card.path.len(), i),
            folder: |i| i % 2 == 1,
            enter: |i| card.path.push(i),
            leave: || card.path.pop()),
        "With back" => list(card.length, back: "..",
            label: |i| format("{}{i}/", card.name(i)),
            action: |i| (card.path.len(), i),
            folder: |i| i % 2 == 1,
            enter: |i| card.path.push(i),
            leave: || card.path.pop()),
    }
}

fn script(length: usize) -> MenuScript<Files> {
    let card = Card {
        length,
        ..Card::default()
    };
    MenuScript::new(Hd44780_16x2, Menu::new(), card)
}

#[test]
fn back_returns_to_the_folder_that_was_left_at_any_depth() {
    let mut script = script(100);
    script.send([Select]);
    let path: Vec<i16> = (0..40).map(|depth| 1 + depth * 2).collect();
    for &index in &path {
        assert_eq!(script.send([Step(index), Select]), []);
    }
    script.assert_rows([">deeper 0000", " deeper 0001  →↓"]);
    assert_eq!(script.send([Select]), [Event::Action((40, 0))]);
    for index in path.iter().rev() {
        script.send([Back]);
        let row = &script.glass().rows()[0];
        assert!(
            row.starts_with('>') && row.contains(&format!("{index:04}")),
            "{row}"
        );
    }
    script.send([Back]);
    script.assert_rows([">Card         →", " With back    →"]);
}

#[test]
fn only_the_entries_that_show_are_asked_for() {
    let mut script = script(2000);
    script.send([Select]);
    assert!(script.menu.focus_entry(1500, &script.state));
    script.state.asked.take();
    script.assert_rows([">top 1500      ↑", " top 1501     →↓"]);
    script.send([Next]);
    assert_eq!(script.state.asked.take(), [1500, 1501].into());
}

#[test]
fn the_focus_is_set_only_on_an_entry_that_there_is() {
    let mut script = script(3);
    assert!(
        !script.menu.focus_entry(1, &script.state),
        "no list is open"
    );
    script.send([Select]);
    assert!(!script.menu.focus_entry(3, &script.state));
    assert!(!script.menu.focus_entry(65_536 + 2, &script.state));
    assert!(script.menu.focus_entry(2, &script.state));
    assert_eq!(undrawn(&mut script, 1, [Select]), []);
    assert_eq!(script.send([Select]), [Event::Action((0, 2))]);
}

#[test]
fn an_entry_for_going_back_is_not_counted_among_the_others() {
    let mut script = script(2);
    script.send([Next, Select]);
    script.assert_rows([">..", " top0/         ↓"]);
    assert_eq!(script.send([Next, Select]), [Event::Action((0, 0))]);
    script.send([Next, Select]);
    assert_eq!(script.state.path, [1]);
    script.send([Select]);
    script.assert_rows([" top0/         ↑", ">top1/        →"]);
    assert!(script.menu.focus_entry(0, &script.state));
    script.send([Previous, Select]);
    script.assert_rows([" Card         →", ">With back    →"]);
}

#[test]
fn select_leaves_an_empty_folder_and_a_card_that_shrank_keeps_a_focus() {
    let mut script = script(10);
    script.send([Select, Step(7), Select]);
    script.state.length = 0;
    script.assert_rows([" Empty"]);
    script.send([Select]);
    script.state.length = 3;
    script.assert_rows([" top 0001     →↑", ">top 0002"]);
}
