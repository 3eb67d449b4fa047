// rp2040js comes without the boot ROM. This stands in for the functions of it that the HALs call,
// so that an image runs just as it would be flashed. They take no time.

export const ROM_BYTES = 0x4000;

const VERSION = 0x13;
const LOOKUP_POINTER = 0x18;
const LOOKUP = 0x100;
const FIRST_FUNCTION = 0x104;
const XIP_CTRL = 0x14000000;

function fill(chip, to, value, count) {
  for (let index = 0; index < count; index++) {
    chip.writeUint8(to + index, value & 0xff);
  }
  return to;
}

function copy(chip, to, from, count) {
  for (let index = 0; index < count; index++) {
    chip.writeUint8(to + index, chip.readUint8(from + index));
  }
  return to;
}

function erase(chip, offset, count) {
  chip.flash.fill(0xff, offset, offset + count);
}

function program(chip, offset, from, count) {
  for (let index = 0; index < count; index++) {
    chip.flash[offset + index] &= chip.readUint8(from + index);
  }
}

const nothing = () => {};

// By the two letters that they are looked up with.
const FUNCTIONS = Object.entries({
  L3: (_, value) => Math.clz32(value),
  MS: fill,
  S4: fill,
  MC: copy,
  C4: copy,
  RE: erase,
  RP: program,
  IF: nothing,
  EX: nothing,
  FC: nothing,
  CX: nothing,
});

function lookUp(_chip, _table, code) {
  const letters = String.fromCharCode(code & 0xff, code >> 8);
  const index = FUNCTIONS.findIndex(([name]) => name === letters);
  if (index < 0) {
    throw new Error(`the stand-in for the boot ROM has no function ${letters}`);
  }
  return (FIRST_FUNCTION + 4 * index) | 1;
}

export function installRom(chip) {
  const rom = new DataView(chip.bootrom.buffer);
  rom.setUint8(VERSION, 3);
  rom.setUint16(LOOKUP_POINTER, LOOKUP | 1, true);
  // Nor has it the flash's controller, which embassy-rp must find idle before it writes.
  chip.peripherals[XIP_CTRL >>> 12] = { readUint32: () => 0, writeUint32Atomic: nothing };
}

// Does the work of the function that the core has jumped to, and returns from it.
export function callRom(chip) {
  const { core } = chip;
  const work = core.PC === LOOKUP ? lookUp : FUNCTIONS[(core.PC - FIRST_FUNCTION) / 4]?.[1];
  if (!work) {
    throw new Error(`a jump to 0x${core.PC.toString(16)}, from 0x${core.LR.toString(16)}`);
  }
  core.registers[0] = work(chip, ...core.registers.subarray(0, 3)) ?? 0;
  core.PC = core.LR & ~1;
}
