use super::Shared;
use crate::executor::between_yields;
use crate::world::{BusError, InFlight, World, outcome};

/// A UART transmitter with a FIFO of 16 bytes. A byte takes 10 clocks.
///
/// `write` waits only while the FIFO is full, and `flush` until the last stop bit has gone,
/// unless [`Board::set_unflushed_bytes`](crate::Board::set_unflushed_bytes) says otherwise.
#[derive(Clone, Debug)]
pub struct Uart(pub(crate) Shared);

const FIFO_BYTES: usize = 16;

fn room(world: &World) -> usize {
    FIFO_BYTES
        .max(world.unflushed)
        .saturating_sub(world.uart.len())
}

fn write(world: &mut World, bytes: &[u8]) -> Result<usize, BusError> {
    if bytes.is_empty() {
        return Ok(0);
    }
    let cut = world.begin_operation();
    if cut == Some(0) {
        return Err(BusError::Injected);
    }
    while room(world) == 0 {
        world.advance_to(world.uart[0].arrives);
    }
    let bytes = &bytes[..bytes.len().min(room(world)).min(cut.unwrap_or(usize::MAX))];
    world.forward(None, bytes, |world| enqueue(world, bytes))?;
    outcome(cut).map(|()| bytes.len())
}

fn enqueue(world: &mut World, bytes: &[u8]) {
    let start = drained_at(world);
    for (count, &byte) in (1..).zip(bytes) {
        let arrives = start + world.clocks(10 * count);
        world.uart.push_back(InFlight {
            arrives,
            byte,
            baud: world.hz,
        });
    }
    world.sent(
        start,
        format_args!("uart"),
        bytes,
        drained_at(world) - start,
    );
}

fn flush(world: &mut World) -> Result<(), BusError> {
    let cut = world.begin_operation();
    while cut != Some(0) && world.uart.len() > world.unflushed {
        world.advance_to(world.uart[0].arrives);
    }
    outcome(cut)
}

fn drained_at(world: &World) -> u64 {
    world.uart.back().map_or(world.now(), |last| last.arrives)
}

impl embedded_io::Error for BusError {
    fn kind(&self) -> embedded_io::ErrorKind {
        embedded_io::ErrorKind::Other
    }
}

impl embedded_io::ErrorType for Uart {
    type Error = BusError;
}

impl embedded_io::Write for Uart {
    fn write(&mut self, bytes: &[u8]) -> Result<usize, BusError> {
        write(&mut self.0.world(), bytes)
    }

    fn flush(&mut self) -> Result<(), BusError> {
        flush(&mut self.0.world())
    }
}

impl embedded_io::WriteReady for Uart {
    fn write_ready(&mut self) -> Result<bool, BusError> {
        Ok(room(&self.0.world()) > 0)
    }
}

impl embedded_io_async::Write for Uart {
    async fn write(&mut self, bytes: &[u8]) -> Result<usize, BusError> {
        between_yields(|| write(&mut self.0.world(), bytes)).await
    }

    async fn flush(&mut self) -> Result<(), BusError> {
        between_yields(|| flush(&mut self.0.world())).await
    }
}
