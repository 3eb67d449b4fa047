//! A file in the place of an EEPROM.

use std::error::Error;
use std::fs::File;
use std::io::{self, Cursor, Read, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};

use clap::Parser;
use embedded_storage::{ReadStorage, Storage};
use lcd_widgets::settings::{Eeprom, Store};

use super::Options;

const CAPACITY: u32 = 1024;

/// The command line of an example with a menu and stored settings.
#[derive(Parser, Debug)]
#[command(about = "With input piped, it reads keys from there: up down left right enter back.")]
pub struct MenuOptions {
    /// The file that stands for the EEPROM [default: beside the program, ending in .eeprom]
    #[arg(long, value_name = "FILE")]
    pub settings: Option<PathBuf>,
    /// Those of every example.
    #[command(flatten)]
    pub options: Options,
}

/// Settings in a file.
pub type FileStore = Store<Eeprom<FileEeprom>>;

trait Bytes: Read + Write + Seek {}

impl<T: Read + Write + Seek> Bytes for T {}

/// An EEPROM of 1 KiB.
pub struct FileEeprom(Box<dyn Bytes>);

impl FileEeprom {
    /// A store in the file at `path`, or else in one beside the program.
    ///
    /// # Errors
    /// A message for the user.
    pub fn store(path: Option<PathBuf>) -> Result<FileStore, Box<dyn Error>> {
        let path = match path {
            Some(path) => path,
            None => std::env::current_exe()?.with_extension("eeprom"),
        };
        let eeprom = Self::open(&path)
            .map_err(|error| format!("cannot keep the settings in {path:?}: {error}"))?;
        Ok(Store::eeprom(eeprom, 0..CAPACITY)?)
    }

    /// A blank store that lasts only as long as the program.
    ///
    /// # Errors
    /// A message for the user.
    pub fn scratch_store() -> Result<FileStore, Box<dyn Error>> {
        let blank = Cursor::new(vec![0xFF; CAPACITY as usize]);
        Ok(Store::eeprom(Self(Box::new(blank)), 0..CAPACITY)?)
    }

    /// Makes the file if there is none. A file of another size is somebody else's, and is refused.
    fn open(path: &Path) -> io::Result<Self> {
        let mut options = File::options();
        let mut file = options
            .read(true)
            .write(true)
            .create(true)
            .truncate(false)
            .open(path)?;
        match file.metadata()?.len() {
            0 => file.write_all(&[0xFF; CAPACITY as usize])?,
            length if length == u64::from(CAPACITY) => {}
            length => {
                let message = format!("it has {length} bytes, and a settings file has {CAPACITY}");
                return Err(io::Error::other(message));
            }
        }
        Ok(Self(Box::new(file)))
    }
}

impl std::fmt::Debug for FileEeprom {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("FileEeprom").finish_non_exhaustive()
    }
}

impl ReadStorage for FileEeprom {
    type Error = io::Error;

    fn read(&mut self, offset: u32, bytes: &mut [u8]) -> io::Result<()> {
        self.0.seek(SeekFrom::Start(offset.into()))?;
        self.0.read_exact(bytes)
    }

    fn capacity(&self) -> usize {
        CAPACITY as usize
    }
}

impl Storage for FileEeprom {
    fn write(&mut self, offset: u32, bytes: &[u8]) -> io::Result<()> {
        self.0.seek(SeekFrom::Start(offset.into()))?;
        self.0.write_all(bytes)
    }
}
