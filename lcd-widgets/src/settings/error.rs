use core::fmt;

use super::medium::sealed::Kind;

pub(super) type Outcome<T, M> = Result<T, Error<<M as Kind>::Error>>;

/// Why settings could not be loaded or saved. After any of these, the last complete save still
/// loads.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Error<E> {
    /// The device's own error.
    Device(E),
    /// The region ends past the device's capacity.
    RegionOutOfBounds,
    /// The region must start and end on a multiple of the page size.
    RegionMisaligned {
        /// The page size.
        page_bytes: usize,
    },
    /// The region cannot hold two records, which a safe save needs.
    RegionTooSmall {
        /// The least size that would do.
        needed_bytes: usize,
    },
    /// An EEPROM's page size is not a power of two.
    PageSize,
    /// A setting is outside its `range` or fails its `check`, so it would not load again.
    Invalid {
        /// The setting's key.
        key: u16,
    },
    /// A setting cannot be encoded in the room that it has. See `max_value_bytes` on the derive.
    ValueTooLong {
        /// The setting's key.
        key: u16,
    },
    /// The settings together pass the format's limit of 65,535 bytes.
    RecordTooLong,
    /// The newest record is in a later format, and saving would lose it. A factory reset is
    /// still possible.
    NewerFormat,
    /// What was written did not read back, in any place that was tried: the device is worn out
    /// or write-protected.
    NotWritten,
    /// The buffer of a stepped or an async store cannot hold the record.
    BufferTooSmall {
        /// The least size that would do.
        needed_bytes: usize,
    },
    /// The newest record read differently each time that it was read.
    Unsteady,
}

impl<E: fmt::Debug> fmt::Display for Error<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Device(error) => write!(f, "the storage device failed: {error:?}"),
            Self::RegionOutOfBounds => f.write_str("the region ends past the device's capacity"),
            Self::RegionMisaligned { page_bytes } => write!(
                f,
                "the region must start and end on a multiple of {page_bytes} bytes"
            ),
            Self::RegionTooSmall { needed_bytes } => {
                write!(f, "the region must have at least {needed_bytes} bytes")
            }
            Self::PageSize => f.write_str("the page size must be a power of two"),
            Self::Invalid { key } => {
                write!(f, "setting {key} is out of its range or fails its check")
            }
            Self::ValueTooLong { key } => {
                write!(f, "setting {key} is too long: raise `max_value_bytes`")
            }
            Self::RecordTooLong => f.write_str("the settings take more than 65,535 bytes"),
            Self::NewerFormat => f.write_str(
                "the stored settings are in a later format, and only a factory reset replaces them",
            ),
            Self::NotWritten => {
                f.write_str("the data did not read back: the device is worn or write-protected")
            }
            Self::BufferTooSmall { needed_bytes } => {
                write!(
                    f,
                    "the store's buffer must have at least {needed_bytes} bytes"
                )
            }
            Self::Unsteady => f.write_str("the device gives different data each time it is read"),
        }
    }
}

impl<E: fmt::Debug> core::error::Error for Error<E> {}
