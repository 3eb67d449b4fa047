//! Starting QEMU and simavr.

use std::io::{BufRead, BufReader, PipeReader};
use std::process::{Child, Command, Stdio};

use anyhow::{Context, Result, ensure};

use super::build::{output_dir, repository};
use super::image::Image;

/// A running emulator, which is ended when this is dropped.
#[derive(Debug)]
pub struct Emulator {
    child: Child,
    output: BufReader<PipeReader>,
}

impl Emulator {
    /// Starts `command`, with both of its outputs going to [`lines`](Self::lines).
    pub fn start(mut command: Command) -> Result<Self> {
        let (reader, writer) = std::io::pipe()?;
        let child = command
            .stdin(Stdio::null())
            .stdout(writer.try_clone()?)
            .stderr(writer)
            .spawn()
            .with_context(|| format!("cannot start {:?}", command.get_program()))?;
        let output = BufReader::new(reader);
        Ok(Self { child, output })
    }

    /// What it prints, until it ends.
    pub fn lines(&mut self) -> impl Iterator<Item = std::io::Result<String>> {
        (&mut self.output).lines()
    }
}

impl Drop for Emulator {
    fn drop(&mut self) {
        // It may have ended by itself.
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}

/// QEMU's micro:bit, with `image` loaded.
pub fn qemu(image: &Image) -> Command {
    let mut qemu = Command::new("qemu-system-arm");
    qemu.args(["-M", "microbit", "-display", "none", "-monitor", "none"])
        .args(["-serial", "null", "-kernel"])
        .arg(&image.path);
    qemu
}

/// The harness in `simavr.c`, freshly compiled, with `image` loaded.
pub fn simavr(image: &Image) -> Result<Command> {
    let harness = output_dir().join("simavr-harness");
    let status = Command::new("cc")
        .args(["-O2", "-Wall", "-o"])
        .arg(&harness)
        .arg(repository().join("benches/simavr.c"))
        .arg("-lsimavr")
        .status()
        .context("cannot start cc")?;
    ensure!(status.success(), "the harness needs libsimavr's headers");
    let mut simavr = Command::new(harness);
    simavr.arg(&image.path);
    Ok(simavr)
}
