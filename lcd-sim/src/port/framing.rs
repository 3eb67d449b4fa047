//! How RS travels on the buses that have no wire for it.

use crate::report::{Byte, Report, Rule};

/// The control bytes of the I2C controllers. Each transaction starts anew.
#[derive(Default)]
pub(crate) enum ControlBytes {
    #[default]
    Control,
    One {
        rs: bool,
    },
    Rest {
        rs: bool,
    },
}

impl ControlBytes {
    pub fn take(&mut self, byte: u8, report: &mut Report) -> Option<Byte> {
        match *self {
            Self::Control => {
                if byte & 0x3f != 0 {
                    let message = format_args!(
                        "{byte:#04x} is not a control byte: only bits 7 and 6 may be set"
                    );
                    report.violation(Rule::Framing, message);
                }
                let rs = byte & 0x40 != 0;
                *self = if byte & 0x80 != 0 {
                    Self::One { rs }
                } else {
                    Self::Rest { rs }
                };
                None
            }
            Self::One { rs } => {
                *self = Self::Control;
                Some(Byte::new(rs, byte))
            }
            Self::Rest { rs } => Some(Byte::new(rs, byte)),
        }
    }
}

/// The US2066's SPI frames: a start byte, then each nibble mirrored in the top of a byte.
#[derive(Default)]
pub(crate) struct Triples {
    bytes: [u8; 3],
    count: usize,
}

impl Triples {
    pub fn take(&mut self, byte: u8, report: &mut Report) -> Option<Byte> {
        self.bytes[self.count] = byte;
        self.count = (self.count + 1) % 3;
        match self.bytes {
            _ if self.count != 0 => None,
            [start @ (0xf8 | 0xfa), low, high] if (low | high) & 0x0f == 0 => Some(Byte::new(
                start == 0xfa,
                low.reverse_bits() | high.reverse_bits() << 4,
            )),
            bytes => {
                let message =
                    format_args!("{bytes:02x?} is not a start byte followed by two nibbles");
                report.violation(Rule::Framing, message);
                None
            }
        }
    }
}
