// Runs an RP2040 image under rp2040js, and prints what it sends to a display.
//
//     node main.js ELF STEP...
//
// | Step | |
// |---|---|
// | `wait:MS` | Runs for so long, and then until the I2C bus is idle |
// | `pin:N:LEVEL`, `adc:N:READING` | Sets an input |
// | `device:ADDRESS` | Sets the one I2C address that is acknowledged; 0 for none |
// | `reset` | Restarts the chip, which keeps its flash |
//
// Each line of output has a time in ns. `done T` follows each step, and i2c.js and uart.js
// describe the rest.

import { readFileSync } from 'node:fs';
import { RP2040 } from 'rp2040js';

import { ROM_BYTES, callRom, installRom } from './boot-rom.js';
import { attachI2c } from './i2c.js';
import { attachUart } from './uart.js';

const FLASH = 0x10000000;
// After the second-stage boot loader, which only sets up the flash chip.
const VECTORS = FLASH + 0x100;

// A busy loop takes long to emulate, so the core is slowed while the wires are silent for longer
// than any instruction of a module takes.
const SILENCE_NS = 5e6;
const SLOWDOWN = 16;

const [path, ...steps] = process.argv.slice(2);
const bench = {
  device: 0,
  i2cBusy: false,
  lastTraffic: 0,
  // When the chip last started, since its own clock then reads 0.
  epoch: 0,
  print(event, nanos, ...values) {
    console.log([event, Math.round(this.epoch + nanos), ...values].join(' '));
  },
};

function loadElf(flash) {
  const elf = readFileSync(path);
  for (let index = 0; index < elf.readUInt16LE(44); index++) {
    const header = elf.readUInt32LE(28) + index * elf.readUInt16LE(42);
    const [type, offset, , address, bytes] = [0, 4, 8, 12, 16].map((at) => elf.readUInt32LE(header + at));
    if (type === 1 && bytes > 0) {
      flash.set(elf.subarray(offset, offset + bytes), address - FLASH);
    }
  }
}

function start(fillFlash) {
  const chip = new RP2040();
  // The HALs touch registers that are not modelled, and each would be a warning.
  const ignore = () => {};
  const error = (name, message) => {
    throw new Error(`${name}: ${message}`);
  };
  chip.logger = { debug: ignore, info: ignore, warn: ignore, error };
  fillFlash(chip.flash);
  installRom(chip);
  attachI2c(chip, bench);
  attachUart(chip, bench);
  chip.gpio.forEach((pin) => pin.setInputValue(true));
  chip.core.VTOR = VECTORS;
  chip.core.reset();
  bench.lastTraffic = 0;
  return chip;
}

function run(chip, nanos) {
  const { clock, core } = chip;
  const end = clock.nanos + nanos;
  while (clock.nanos < end || bench.i2cBusy) {
    if (core.waiting) {
      const left = bench.i2cBusy ? Infinity : end - clock.nanos;
      clock.tick(clock.nextAlarm ? Math.min(clock.nanosToNextAlarm, left) : left);
    } else if (core.PC < ROM_BYTES) {
      callRom(chip);
    } else {
      const slowdown = clock.nanos - bench.lastTraffic > SILENCE_NS ? SLOWDOWN : 1;
      clock.tick((core.executeInstruction() * slowdown * 1e9) / chip.clkSys);
    }
  }
}

let chip = start(loadElf);
for (const step of steps) {
  const [name, ...values] = step.split(':');
  const [first, second] = values.map(Number);
  if (name === 'wait') {
    run(chip, first * 1e6);
  } else if (name === 'pin') {
    chip.gpio[first].setInputValue(second === 1);
  } else if (name === 'adc') {
    chip.adc.channelValues[first] = second;
  } else if (name === 'device') {
    bench.device = first;
  } else if (name === 'reset') {
    const old = chip;
    bench.epoch += old.clock.nanos;
    chip = start((flash) => flash.set(old.flash));
  } else {
    throw new Error(`there is no step ${step}`);
  }
  bench.print('done', chip.clock.nanos);
}
