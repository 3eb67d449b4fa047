//! The examples with `--i2c`, down to the messages that they hand to the kernel.

use std::path::{Path, PathBuf};
use std::process::{Command, Output};
use std::sync::LazyLock;
use std::time::Duration;

use embedded_hal::i2c::I2c;
use lcd_sim::{Board, Rule};

use crate::example;

static STAND_IN: LazyLock<PathBuf> = LazyLock::new(|| {
    let library = Path::new(env!("CARGO_TARGET_TMPDIR")).join("i2c_dev.so");
    let source = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/examples/i2c_dev.c");
    let mut cc = Command::new("cc");
    cc.args(["-shared", "-fPIC", "-Wall", "-Werror", "-o"]);
    assert!(cc.arg(&library).arg(source).status().unwrap().success());
    library
});

/// A bus with one module on it, which is this test's own and not the example's.
struct Bus {
    file: PathBuf,
    board: Board,
}

impl Bus {
    fn new(test: &str, module: &str, bus: &str, address: u8, hz: u32) -> Self {
        let file = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("i2c-{test}-{module}"));
        std::fs::write(&file, "").unwrap();
        let pairing = lcd_sim::pairing(module, Some(bus)).unwrap();
        let board = Board::new(pairing.model, pairing.wiring.with_address(address).unwrap());
        board.set_bus_hz(hz);
        Self { file, board }
    }

    fn command(&self, name: &str, arguments: &str) -> Command {
        let address = self.board.wiring().address().unwrap();
        let mut command = example(name);
        command
            .env("LD_PRELOAD", &*STAND_IN)
            .env("I2C_DEV_ADDRESS", address.to_string())
            .env("I2C_DEV_HZ", self.board.bus_hz().unwrap().to_string())
            .args(arguments.split(' '))
            .args(["--frames", "1", "--i2c"])
            .arg(&self.file);
        command
    }

    /// Runs an example, and plays each message into the module at the time that it was handed over.
    fn play(&self, name: &str, arguments: &str) -> &Board {
        let run = self.command(name, arguments).output().unwrap();
        assert!(run.status.success(), "{run:?}");
        for line in self.messages().lines() {
            let numbers: Vec<u64> = line.split(' ').map(|n| n.parse().unwrap()).collect();
            let [time, address, 0, ref bytes @ ..] = numbers[..] else {
                panic!("not a plain write to a 7-bit address: {line}");
            };
            let bytes: Vec<u8> = bytes.iter().map(|&byte| byte as u8).collect();
            self.board
                .advance(Duration::from_nanos(time) - self.board.now());
            self.board.i2c().write(address as u8, &bytes).unwrap();
        }
        &self.board
    }

    fn messages(&self) -> String {
        std::fs::read_to_string(&self.file).unwrap()
    }
}

#[test]
fn the_messages_draw_the_test_screen_on_time() {
    for (module, bus, address, hz) in [
        ("hd44780-16x2", "pcf8574", 0x3f, 400_000),
        ("hd44780-16x2-a02", "mcp23008", 0x21, 100_000),
        ("st7032i-16x2-3v3", "i2c", 0x3e, 400_000),
        ("us2066-16x2", "i2c", 0x3d, 100_000),
        ("nhd-0216k3z", "i2c", 0x28, 50_000),
    ] {
        let arguments = format!("--module {module} --bus {bus} --address {address:x} --hz {hz}");
        Bus::new("screen", module, bus, address, hz)
            .play("test_screen", &arguments)
            .assert_rows(["1abcdefghijklmn1", "2abcdefghijklmn2"]);
    }
}

#[test]
fn the_defaults_are_a_backpack_at_0x27_and_100_khz() {
    Bus::new("defaults", "hd44780-16x2", "pcf8574", 0x27, 100_000)
        .play("dashboard", "--module hd44780-16x2")
        // 60% of 11 cells is 33 columns of pixels.
        .assert_rows(["▒Boiler   62.0°C", "▒██████▋     60%"]);
}

#[test]
fn a_bus_that_is_faster_than_the_example_was_told_rushes_the_module() {
    let bus = Bus::new("rushed", "hd44780-16x2", "pcf8574", 0x27, 400_000);
    let violations = bus
        .play("test_screen", "--module hd44780-16x2 --budget-us 5000")
        .take_violations();
    assert!(
        violations
            .iter()
            .any(|violation| violation.rule == Rule::Busy)
    );
}

#[track_caller]
fn assert_fails_with(run: &Output, words: &str) {
    let error = String::from_utf8_lossy(&run.stderr);
    assert!(
        run.status.code() == Some(1) && error.contains(words),
        "{run:?}"
    );
}

#[test]
fn an_address_that_does_not_answer_is_named() {
    let bus = Bus::new("absent", "hd44780-16x2", "pcf8574", 0x3f, 100_000);
    let mut command = bus.command("test_screen", "--module hd44780-16x2");
    assert_fails_with(&command.output().unwrap(), "`i2cdetect` does not show 27");
}

#[test]
fn nothing_is_sent_to_an_address_that_a_kernel_driver_has() {
    let bus = Bus::new("claimed", "hd44780-16x2", "pcf8574", 0x27, 100_000);
    let mut command = bus.command("test_screen", "--module hd44780-16x2");
    command.env("I2C_DEV_CLAIMED", 0x27.to_string());
    assert_fails_with(
        &command.output().unwrap(),
        "no kernel driver has the address",
    );
    assert_eq!(bus.messages(), "");
}
