//! The application with no display.

#![no_std]
#![no_main]

probes::entry!(run);

fn run() {
    probes::boiler::run(|_| {});
}
