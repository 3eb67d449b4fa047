//! A serial module with its jumpers set to RS-232.

use embedded_io::ErrorType;

use crate::bus::contract::{BlockingBus, Bus};
use crate::bus::interface::StreamUart;
use crate::bus::transfer::Transfer;
use crate::bus::wire::Wire;
use crate::units::Hertz;

/// The baud rates that a serial module can store.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[allow(missing_docs, reason = "the names are the rates")]
pub enum Baud {
    // The discriminants are the parameters of the module's command.
    B300 = 1,
    B1200,
    B2400,
    /// The rate that modules are shipped with.
    #[default]
    B9600,
    B14400,
    B19200,
    B57600,
    B115200,
}

impl Baud {
    /// Every rate, slowest first.
    pub const ALL: [Self; 8] = [
        Self::B300,
        Self::B1200,
        Self::B2400,
        Self::B9600,
        Self::B14400,
        Self::B19200,
        Self::B57600,
        Self::B115200,
    ];

    /// Bits a second.
    #[must_use]
    pub const fn rate(self) -> Hertz {
        Hertz(match self {
            Self::B300 => 300,
            Self::B1200 => 1200,
            Self::B2400 => 2400,
            Self::B9600 => 9600,
            Self::B14400 => 14_400,
            Self::B19200 => 19_200,
            Self::B57600 => 57_600,
            Self::B115200 => 115_200,
        })
    }
}

/// The UART port of a Newhaven serial module: 8 data bits, no parity, 1 stop bit, 5 V levels.
///
/// The UART's `flush` must return only once the last stop bit has left.
#[derive(Debug)]
pub struct SerialUart<U> {
    uart: U,
    wire: Wire,
}

impl<U> SerialUart<U> {
    /// A module that has `baud` stored, on a UART that is set to it.
    #[inline(always)]
    pub const fn new(uart: U, baud: Baud) -> Self {
        Self {
            uart,
            wire: wire(baud),
        }
    }

    /// Gives the UART back.
    pub fn release(self) -> U {
        self.uart
    }

    pub(crate) fn follow(&mut self, baud: Baud, retune: impl FnOnce(&mut U)) {
        self.wire = wire(baud);
        retune(&mut self.uart);
    }
}

impl<U: ErrorType> Bus for SerialUart<U> {
    type Error = U::Error;
    type Interface = StreamUart;

    fn wire(&self) -> Wire {
        self.wire
    }
}

#[inline(always)]
const fn wire(baud: Baud) -> Wire {
    Wire::clocked(baud.rate(), 10, 0).streaming()
}

/// What is left after a write. `write_all` would panic on a UART that breaks its contract by
/// taking nothing; here that costs a byte.
fn rest(bytes: &[u8], written: usize) -> &[u8] {
    bytes.get(written.max(1)..).unwrap_or_default()
}

impl<U: embedded_io::Write> BlockingBus for SerialUart<U> {
    fn send(
        &mut self,
        transfer: &Transfer,
        _: &mut impl embedded_hal::delay::DelayNs,
    ) -> Result<(), U::Error> {
        let mut bytes = transfer.bytes();
        while !bytes.is_empty() {
            bytes = rest(bytes, self.uart.write(bytes)?);
        }
        self.uart.flush()
    }
}

#[cfg(feature = "async")]
impl<U: embedded_io_async::Write> crate::bus::contract::AsyncBus for SerialUart<U> {
    async fn send(
        &mut self,
        transfer: &Transfer,
        _: &mut impl embedded_hal_async::delay::DelayNs,
    ) -> Result<(), U::Error> {
        let mut bytes = transfer.bytes();
        while !bytes.is_empty() {
            bytes = rest(bytes, self.uart.write(bytes).await?);
        }
        self.uart.flush().await
    }
}
