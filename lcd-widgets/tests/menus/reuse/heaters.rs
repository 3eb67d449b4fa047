//! A group in a file of its own.

use lcd_widgets::prelude::*;

menu! {
    pub items Heater(label, heater, most) {
        format("{label} {}", heater.now) => number(heater.target, range: 0..=most),
        if shop.expert { use Presets(label, most) }
    }

    items Presets(label, most) {
        label => list(1, label: |label| label, action: |i| Command::Run(most + i as u16)),
    }
}
