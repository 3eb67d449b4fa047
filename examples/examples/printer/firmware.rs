//! The main loop's part in the interface: it tells the menu what happened, and obeys its events.

use std::error::Error;

use lcd_examples::harness::{Bench, FileStore};
use lcd_widgets::prelude::*;

use super::{Main, MainField, MainItem, MainMessage, MainQuestion};
use crate::Firmware;
use crate::card::Card;
use crate::language::Language;
use crate::printer::{Command, Printer, Report};

const SAVE_AFTER: Millis = Millis(2000);
const GLANCE: Millis = Millis(2000);

pub struct Panel {
    printer: Printer,
    menu: Menu<Main>,
    store: FileStore,
}

impl Panel {
    pub fn start(
        mut store: FileStore,
        language: Option<Language>,
        now: UptimeMs,
    ) -> Result<Self, Box<dyn Error>> {
        let (mut printer, mut menu) = (Printer::new(store.load()?.0), Menu::new());
        printer.config.language = language.unwrap_or(printer.config.language);
        if !printer.config.is_set_up {
            menu.ask(MainQuestion::Welcome, now);
        }
        Ok(Self {
            printer,
            menu,
            store,
        })
    }

    fn obey(&mut self, event: Event<Main>, now: UptimeMs) {
        match event {
            Event::Action(command) => self.run(command, now),
            Event::Answered(question, yes) => self.answered(question, yes, now),
            Event::Changed(
                MainField::ZOffset
                | MainField::Hottest
                | MainField::FilamentSensor
                | MainField::Backlight
                | MainField::Language,
            ) => self.store.save_after(SAVE_AFTER, now),
            Event::Unused(input) => self.shortcut(input, now),
            _ => {}
        }
    }

    fn shortcut(&mut self, input: Input, now: UptimeMs) {
        match (self.menu.current(), input, &self.printer.card) {
            // A digit leads so many tenths of the way into a folder.
            (Some(MainItem::Files), Input::Digit(tenths), Some(card)) => {
                let index = card.count() * usize::from(tenths) / 10;
                self.menu.focus_entry(index, &self.printer);
            }
            // On the status screen, a turn leads to the speed.
            (None, Input::Up | Input::Down, _) => self.go_to(MainItem::Speed, now),
            _ => {}
        }
    }

    fn run(&mut self, command: Command, now: UptimeMs) {
        let printer = &mut self.printer;
        match command {
            Command::Heat { nozzle, bed } => printer.heat(nozzle, bed),
            Command::HomeAxes => printer.position = [0.0; 3],
            Command::Print(index) => printer.print(index),
            Command::Pause => printer.pause(true),
            Command::Resume => printer.pause(false),
            Command::Stop => printer.stop(),
            Command::SetUp => self.menu.ask(MainQuestion::Welcome, now),
        }
    }

    /// Each answer asks the next question, which is all that a wizard is.
    fn answered(&mut self, question: MainQuestion, yes: bool, now: UptimeMs) {
        match (question, yes) {
            (MainQuestion::Welcome, true) => self.menu.ask(MainQuestion::Sheet, now),
            (MainQuestion::Sheet, true) => self.menu.ask(MainQuestion::Height, now),
            (MainQuestion::Sheet, false) => {
                self.menu.show(MainMessage::NeedSheet, GLANCE, now);
                self.menu.ask(MainQuestion::Sheet, now);
            }
            (MainQuestion::Welcome | MainQuestion::Height, _) => {
                self.printer.config.is_set_up = true;
                self.store.save_after(SAVE_AFTER, now);
                if yes {
                    self.go_to(MainItem::LiveZ, now);
                }
            }
            (MainQuestion::Filament, true) => {
                self.printer.has_filament = true;
                self.printer.pause(false);
            }
            (MainQuestion::Filament, false) => self.printer.stop(),
        }
    }

    /// An item that is out of reach, such as the card during a print, is not wanted then.
    fn go_to(&mut self, item: MainItem, now: UptimeMs) {
        if let Ok(Some(event)) = self.menu.go_to(item, &mut self.printer, now) {
            self.obey(event, now);
        }
    }
}

impl Firmware for Panel {
    fn turn(&mut self, input: Option<Input>, bench: &mut Bench) {
        let now = bench.lcd.now();
        match self.printer.run(now) {
            Some(Report::RanOut) => self.menu.ask(MainQuestion::Filament, now),
            Some(Report::Finished) => self.menu.show(MainMessage::Finished, GLANCE, now),
            None => {}
        }
        if let Some(event) = self.menu.update(input, &mut self.printer, now) {
            self.obey(event, now);
        }
        // During an edit the settings may hold a preview.
        if !self.menu.is_editing() {
            match self.store.poll(&self.printer.config, now) {
                Ok(false) => {}
                Ok(true) => bench.note = "Settings saved.".into(),
                Err(error) => {
                    self.menu.show(MainMessage::NotSaved, GLANCE, now);
                    bench.note = format!("Not saved: {error}");
                }
            }
        }
        // A module with no backlight to set has nothing to preview.
        let _ = bench.lcd.set_backlight(self.printer.config.backlight);
        (bench.lcd).paint(|canvas| self.menu.paint(&self.printer, canvas));
    }

    fn card_switched(&mut self, now: UptimeMs) {
        if self.printer.card.take().is_some() {
            self.menu.show(MainMessage::CardRemoved, GLANCE, now);
        } else {
            self.printer.card = Some(Card::default());
            self.go_to(MainItem::Files, now);
        }
    }

    fn filament_ended(&mut self) {
        self.printer.has_filament = false;
    }

    fn shut_down(&mut self) -> Result<(), Box<dyn Error>> {
        // This takes back a preview.
        self.menu.close(&mut self.printer);
        if self.store.is_save_pending() {
            self.store.save(&self.printer.config)?;
        }
        Ok(())
    }
}
