//! A memory card. Like a real file system, it knows which folder is open.

use lcd_widgets::heapless::{String, Vec};
use lcd_widgets::prelude::*;

pub type Name = String<24>;

#[derive(Clone, Copy)]
enum Entry {
    File(&'static str),
    Folder(&'static str, &'static [Entry]),
    /// A folder of so many numbered files.
    Batch(&'static str, usize),
}

use Entry::{Batch, File, Folder};

const BIKE: &[Entry] = &[File("bell-mount.gco"), File("lamp-clip.gco")];
const PARTS: &[Entry] = &[
    File("hinge.gco"),
    Folder("Bike", BIKE),
    Folder("Drafts", &[]),
];
const ROOT: Entry = Folder(
    "",
    &[
        Folder("Parts", PARTS),
        Batch("Archive", 2000),
        File("vase-with-a-twist.gco"),
    ],
);

#[derive(Default)]
pub struct Card {
    /// The index of each folder on the way to the open one.
    path: Vec<usize, 8>,
}

impl Card {
    fn open_folder(&self) -> Entry {
        self.path.iter().fold(ROOT, |folder, &index| match folder {
            Folder(_, entries) => entries[index],
            other => other,
        })
    }

    pub fn count(&self) -> usize {
        match self.open_folder() {
            Folder(_, entries) => entries.len(),
            Batch(_, count) => count,
            File(_) => 0,
        }
    }

    pub fn name(&self, index: usize) -> Name {
        let mut name = Name::new();
        // Every name on this card fits.
        let _ = match self.open_folder() {
            Folder(_, entries) => {
                let (File(text) | Folder(text, _) | Batch(text, _)) = entries[index];
                uwrite!(name, "{}", text)
            }
            _ => uwrite!(name, "job-{}.gco", index + 1),
        };
        name
    }

    pub fn is_folder(&self, index: usize) -> bool {
        matches!(self.open_folder(), Folder(_, entries) if !matches!(entries[index], File(_)))
    }

    pub fn enter(&mut self, index: usize) {
        let _ = self.path.push(index);
    }

    /// Gives the index of the folder that was left, unless this is the root.
    pub fn leave(&mut self) -> Option<usize> {
        self.path.pop()
    }
}
