//! What a user hears when a real device cannot be used.

use crate::{error, output};

fn scratch(name: &str) -> String {
    format!("{}/{name}", env!("CARGO_TARGET_TMPDIR"))
}

#[test]
fn a_missing_serial_port_says_where_to_look() {
    let error = error("test_screen", &["--port", &scratch("no-such-port")]);
    assert!(
        error.contains("no-such-port") && error.contains("ls /dev/ttyUSB*"),
        "{error}"
    );
}

#[test]
#[cfg(target_os = "linux")]
fn a_missing_or_wrong_i2c_device_says_what_to_do() {
    assert!(error("test_screen", &["--i2c", &scratch("no-such-bus")]).contains("modprobe i2c-dev"));
    let plain_file = scratch("not-a-bus");
    std::fs::write(&plain_file, "").unwrap();
    assert!(error("test_screen", &["--i2c", &plain_file]).contains("ls /dev/i2c-*"));
}

#[test]
fn a_device_must_suit_the_module() {
    let device = scratch("unopened");
    for (arguments, words) in [
        (
            &["--module", "hd44780-16x2", "--port", &device][..],
            "needs a UART",
        ),
        (&["--bus", "gpio8", "--i2c", &device], "needs I2C"),
        (
            &["--module", "nhd-0420d3z", "--i2c", &device],
            "at most 50 kHz",
        ),
        (&["--address", "0x78"], "the 7-bit address is 0x3c"),
        (&["--address", "0x50"], "0x50"),
    ] {
        let error = error("test_screen", arguments);
        assert!(error.contains(words), "{error}");
    }
}

#[test]
fn an_address_is_hex_however_it_is_written() {
    for address in ["3f", "0x3F", "0X3f", "3Fh"] {
        assert!(
            output("test_screen", &["--address", address, "--frames", "1"])
                .contains("pcf8574 at 0x3f")
        );
    }
}
