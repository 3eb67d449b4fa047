// The UART of rp2040js sends in no time. This gives UART0 the transmit side of a PL011: a FIFO, a
// shift register, their flags and the interrupt. Each byte is printed at its start bit, as
// `uart T BAUD BYTE`.

const FIFO_BYTES = 32;
// An eighth of the FIFO, which is what embassy-rp selects.
const INTERRUPT_LEVEL = 4;

const DMA_CONTROL = 0x48;

const BUSY = 1 << 3;
const RX_EMPTY = 1 << 4;
const TX_FULL = 1 << 5;
const TX_EMPTY = 1 << 7;
const TX_INTERRUPT = 1 << 5;

export function attachUart(chip, bench) {
  const { clock } = chip;
  const [uart] = chip.uart;
  const fifo = [];
  let shifting = false;

  function shiftNext() {
    shifting = fifo.length > 0;
    if (!shifting) {
      return;
    }
    bench.lastTraffic = clock.nanos;
    bench.print('uart', clock.nanos, uart.baudRate, fifo.shift());
    clock.createAlarm(shiftNext).schedule(Math.ceil(10e9 / uart.baudRate));
    if (fifo.length === INTERRUPT_LEVEL) {
      uart.interruptStatus |= TX_INTERRUPT;
      uart.checkInterrupts();
    }
  }

  uart.onByte = (byte) => {
    if (fifo.push(byte) > FIFO_BYTES) {
      throw new Error("the UART's FIFO overflowed");
    }
    if (!shifting) {
      shiftNext();
    }
  };
  uart.checkInterrupts = () => chip.setInterrupt(uart.irq, (uart.interruptStatus & uart.interruptMask) !== 0);
  // A register that rp2040js lacks reads as all ones, and embassy-rp would leave the work to DMA.
  const read = uart.readUint32.bind(uart);
  uart.readUint32 = (offset) => (offset === DMA_CONTROL ? 0 : read(offset));
  Object.defineProperty(uart, 'flags', {
    get: () =>
      RX_EMPTY | (shifting ? BUSY : 0) | (fifo.length === 0 ? TX_EMPTY : 0) | (fifo.length === FIFO_BYTES ? TX_FULL : 0),
  });
}
