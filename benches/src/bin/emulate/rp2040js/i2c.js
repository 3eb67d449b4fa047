// Gives I2C0 its time on the wire, at the clock that the firmware has set up. Each write that is
// acknowledged is printed as `i2c START END HZ ADDRESS BYTE...`.

const INTERRUPT_MASK = 0x30;

export function attachI2c(chip, bench) {
  const { clock } = chip;
  const [i2c] = chip.i2c;
  const hz = () => chip.clkSys / (i2c.sclHighPeriod + i2c.sclLowPeriod);
  let start, address, bytes;

  function after(clocks, then) {
    bench.lastTraffic = clock.nanos;
    clock.createAlarm(then).schedule((clocks * 1e9) / hz());
  }

  // rp2040js ignores writes to this register, and embassy-rp's async I2C waits for the interrupt.
  const write = i2c.writeUint32.bind(i2c);
  i2c.writeUint32 = (offset, value) => {
    if (offset === INTERRUPT_MASK) {
      i2c.intEnable = value;
      i2c.checkInterrupts();
    } else {
      write(offset, value);
    }
  };

  i2c.onStart = () => {
    bench.i2cBusy = true;
    [start, bytes] = [clock.nanos, []];
    after(1, () => i2c.completeStart());
  };
  i2c.onConnect = (wanted) => {
    address = wanted;
    after(9, () => i2c.completeConnect(address === bench.device));
  };
  i2c.onWriteByte = (byte) => {
    bytes.push(byte);
    after(9, () => i2c.completeWrite(true));
  };
  i2c.onReadByte = () => {
    throw new Error('the display was read');
  };
  i2c.onStop = () =>
    after(1, () => {
      if (bytes.length > 0) {
        const end = Math.round(bench.epoch + clock.nanos);
        bench.print('i2c', start, end, Math.round(hz()), address, ...bytes);
      }
      bench.i2cBusy = false;
      i2c.completeStop();
    });
}
