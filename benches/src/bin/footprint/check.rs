//! The limits that CI holds firmware to.

use anyhow::{Result, ensure};
use lcd_benches::firmware::{Chip, Image, build};
use lcd_benches::table;

use crate::PROBES;

/// Something that firmware must not link, and parts of the names that give it away.
struct Unwanted {
    what: &'static str,
    names: &'static [&'static str],
}

const ALLOCATOR: Unwanted = Unwanted {
    what: "an allocator",
    names: &["alloc::", "__rust_alloc", "GlobalAlloc", "malloc"],
};
const FORMATTING: Unwanted = Unwanted {
    what: "core::fmt",
    names: &["core::fmt"],
};
const PANIC: Unwanted = Unwanted {
    what: "a panic path",
    names: &["panic", "rust_begin_unwind"],
};
const ALL: &[Unwanted] = &[ALLOCATOR, FORMATTING, PANIC];

struct Limit {
    chip: Chip,
    directory: &'static str,
    binary: &'static str,
    /// About a tenth above the last measurement, which leaves room for other compilers.
    flash: Option<u64>,
    unwanted: &'static [Unwanted],
}

const fn probe(chip: Chip, binary: &'static str) -> Limit {
    Limit {
        chip,
        directory: PROBES,
        binary,
        flash: None,
        unwanted: ALL,
    }
}

const LIMITS: &[Limit] = &[probe(Chip::M0, "home"), probe(Chip::Avr, "home")];

pub fn run() -> Result<()> {
    let mut faults = Vec::new();
    table::head(&["Firmware", "Flash, bytes", "Limit", "Static RAM, bytes"]);
    for limit in LIMITS {
        let image = build(limit.chip, limit.directory, limit.binary)?;
        let name = format!("`{}` on {}", limit.binary, limit.chip.name());
        let most = limit.flash.map_or(String::new(), |most| most.to_string());
        table::row(
            &name,
            [image.flash.to_string(), most, image.statics.to_string()],
        );
        let found = limit.faults(&image).into_iter();
        faults.extend(found.map(|fault| format!("{name} {fault}")));
    }
    ensure!(faults.is_empty(), "{}", faults.join("\n"));
    Ok(())
}

impl Limit {
    fn faults(&self, image: &Image) -> Vec<String> {
        let mut faults = Vec::new();
        if let Some(most) = self.flash.filter(|&most| image.flash > most) {
            faults.push(format!("has {} bytes of flash, over {most}", image.flash));
        }
        if image.symbols.is_empty() {
            faults.push("is stripped, so what it links cannot be seen".into());
        }
        for Unwanted { what, names } in self.unwanted {
            let mut linked = image.symbols.iter().map(|symbol| &symbol.name);
            if let Some(symbol) = linked.find(|s| names.iter().any(|name| s.contains(name))) {
                faults.push(format!("links {what}: {symbol}"));
            }
        }
        faults
    }
}
