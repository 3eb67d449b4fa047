use lcd_widgets::rom;

rom! { GlyphSlot { 0x08 => "ä" } }
rom! { PastTheEnd { 0xFF => "äö" } }
rom! { Twice { 0x80 => "ä", 0x90 => "ä" } }
rom! { AsciiMoved { 0x80 => "ä ö" } }
rom! { Decomposed { 0x61 => "a\u{308}" } }
rom! { Control { 0x80 => "\n" } }
rom! { Emoji { 0x80 => "😀" } }

fn main() {}
