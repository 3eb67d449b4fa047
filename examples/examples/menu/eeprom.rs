//! A file in the place of an EEPROM.

use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::path::Path;

use embedded_storage::{ReadStorage, Storage};

pub const CAPACITY: u32 = 1024;

pub struct FileEeprom(File);

impl FileEeprom {
    /// Makes the file if there is none. A file of another size is somebody else's, and is refused.
    pub fn open(path: &Path) -> io::Result<Self> {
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
        Ok(Self(file))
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
