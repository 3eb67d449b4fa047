//! Real modules on a serial port or a Linux I2C device.

use std::io::{self, ErrorKind, Write};
use std::path::Path;
use std::time::Duration;

use lcd_sim::{Board, Chip};

use super::options::Options;

/// Opens the device that the options name, if any, and returns its name.
pub fn open(board: &Board, options: &Options) -> Result<Option<String>, String> {
    if let Some(path) = &options.port {
        open_port(board, path)?;
        return Ok(Some(path.clone()));
    }
    let (Some(path), Some(address)) = (&options.i2c, board.wiring().address()) else {
        return Ok(None);
    };
    // The kernel sets the clock, usually to 100 kHz, at which these modules lose bytes silently.
    if board.model().chip == Chip::Pic16f690 && options.hz.is_none() {
        return Err(
            "this module takes at most 50 kHz on I2C, and Linux usually runs at 100 kHz\n\
            Slow the bus down (on a Raspberry Pi, `dtparam=i2c_arm_baudrate=50000` in config.txt), \
            and then give its clock with --hz 50000."
                .into(),
        );
    }
    open_i2c(board, path, address)?;
    Ok(Some(path.display().to_string()))
}

/// Has the board send its UART's bytes out of `path` too, at its baud rate and 8N1.
fn open_port(board: &Board, path: &str) -> Result<(), String> {
    let baud = board.bus_hz().unwrap_or(9600);
    let mut port = serialport::new(path, baud).timeout(Duration::from_secs(2)).open().map_err(|error| {
        let advice = match cause(Path::new(path)) {
            Some(ErrorKind::NotFound) => {
                "Is the adapter plugged in? `ls /dev/ttyUSB* /dev/ttyACM* /dev/serial*` lists the ports.".into()
            }
            Some(ErrorKind::PermissionDenied) => join_group(path, "dialout"),
            _ => "Check that it is a serial port, and that no other program has it open.".into(),
        };
        format!("cannot open the serial port {path:?}: {error}\n{advice}")
    })?;
    board.forward(move |_, bytes| {
        port.write_all(bytes)?;
        port.flush()
    });
    Ok(())
}

/// Has the board send its I2C writes to the device at `path` too.
#[cfg(target_os = "linux")]
fn open_i2c(board: &Board, path: &Path, address: u8) -> Result<(), String> {
    use embedded_hal::i2c::I2c;
    use linux_embedded_hal::I2cdev;

    let mut i2c = I2cdev::new(path).map_err(|error| {
        let advice = match cause(path) {
            Some(ErrorKind::NotFound) => "`ls /dev/i2c-*` lists the buses. If there are none, run \
                `sudo modprobe i2c-dev`; on a Raspberry Pi, turn I2C on in `sudo raspi-config`."
                .into(),
            Some(ErrorKind::PermissionDenied) => join_group(&path.display().to_string(), "i2c"),
            _ => "`ls /dev/i2c-*` lists the buses.".into(),
        };
        format!("cannot open the I2C device {path:?}: {error}\n{advice}")
    })?;
    // This only tells the kernel the address; nothing goes on the wire.
    i2c.set_slave_address(address.into()).map_err(|error| {
        format!(
            "cannot use address {address:#04x} on {path:?}: {error}\n\
             Check that it is an I2C device (`ls /dev/i2c-*`), and that no kernel driver has the address."
        )
    })?;
    board.forward(move |to, bytes| {
        i2c.write(to.unwrap_or(address), bytes)
            .map_err(io::Error::other)
    });
    Ok(())
}

/// Only Linux has I2C devices.
#[cfg(not(target_os = "linux"))]
fn open_i2c(_: &Board, _: &Path, _: u8) -> Result<(), String> {
    Err("--i2c works on Linux only; a serial module works everywhere with --port".into())
}

/// Why a device does not open, which the libraries' own errors do not always tell.
fn cause(path: &Path) -> Option<ErrorKind> {
    let opened: io::Result<_> = std::fs::File::options().read(true).write(true).open(path);
    opened.err().map(|error| error.kind())
}

fn join_group(path: &str, group: &str) -> String {
    format!(
        "Join the group that `ls -l {path:?}` shows, usually with \
         `sudo usermod -aG {group} $USER`, and log in again."
    )
}
