//! Simulated EEPROM and NOR flash, whose power can be cut in the middle of any byte.
//!
//! A clone is another handle on the same chip: give one to the code under test and keep one to
//! cut the power and to look inside.
//!
//! ```
//! use embedded_storage::Storage;
//! use lcd_sim::storage::{Eeprom, StorageError};
//!
//! let chip = Eeprom::new(64);
//! let mut driver = chip.clone();
//! chip.cut_power_after(2);
//! assert_eq!(driver.write(0, b"abcd"), Err(StorageError::PowerCut));
//! chip.restore_power();
//! assert_eq!(&chip.contents()[..2], b"ab");
//! ```

mod cells;
mod eeprom;
mod flash;
mod nonblocking;

pub use cells::{Cells, StorageError, Traffic};
pub use eeprom::Eeprom;
pub use flash::NorFlash;
