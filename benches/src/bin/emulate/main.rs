//! Runs the example firmware on emulated chips, and has the simulator judge what comes out.

mod microbit;
mod uno;

fn main() -> anyhow::Result<()> {
    microbit::run()?;
    uno::run()
}
