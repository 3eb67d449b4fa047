//! Turns text as people paste it into one character a cell.

use super::sink::TAKES_RUNS;
use super::{Charset, Sink, accents, kana};

/// No character is being held.
const NONE: char = '\0';

/// Holds each character back until the next shows that no accent follows it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Cleaner {
    held: char,
    /// The held character takes no more accents, or is a line break that came from a CR.
    closed: bool,
}

impl Cleaner {
    pub(crate) const fn new() -> Self {
        Self {
            held: NONE,
            closed: false,
        }
    }

    /// The character that the next piece of text may still change.
    pub(crate) fn held(&self) -> Option<char> {
        (self.held != NONE).then_some(self.held)
    }

    #[cfg_attr(target_os = "none", inline(never))]
    pub(crate) fn feed(&mut self, text: &str, sink: &mut Sink<'_>) {
        match text.as_bytes() {
            [settled @ .., last]
                if TAKES_RUNS && text.bytes().all(|byte| matches!(byte, b' '..=b'~')) =>
            {
                self.hold(char::from(*last), sink);
                sink.push_run(settled);
            }
            _ => text.chars().for_each(|c| match c {
                ' '..='~' => self.hold(c, sink),
                _ => self.feed_unusual(c, sink),
            }),
        }
    }

    /// Ends the text. A line break at the very end takes no cell.
    pub(crate) fn finish(&mut self, sink: &mut Sink<'_>) {
        if self.held != '\n' {
            self.hold(NONE, sink);
        }
    }

    fn hold(&mut self, c: char, sink: &mut Sink<'_>) {
        if self.held != NONE {
            sink.push(self.held);
        }
        self.held = c;
        self.closed = false;
    }

    // Out of line, so that plain text does not pay for its stack frame.
    #[inline(never)]
    fn feed_unusual(&mut self, c: char, sink: &mut Sink<'_>) {
        let Ok(point) = u16::try_from(u32::from(c)) else {
            // Skin tones, tags and variation selectors only modify the character before them.
            if !matches!(c, '\u{1F3FB}'..='\u{1F3FF}' | '\u{E0000}'..) {
                self.hold(c, sink);
            }
            return;
        };
        let plain = match point {
            0x0A if self.held == '\n' && self.closed => {
                self.closed = false;
                return;
            }
            0x0300..=0x036F => return self.accent(point, sink.charset),
            0xFF01..=0xFF5E => point - 0xFEE0,
            _ => match PLAIN_FORMS.iter().find(|form| form.covers(point)) {
                Some(form) if form.plain == 0 => return,
                Some(form) => u16::from(form.plain),
                None => match kana::narrow(point) {
                    Some((kana, Some(voicing))) => {
                        self.hold(character(kana), sink);
                        voicing
                    }
                    Some((kana, None)) => kana,
                    None => point,
                },
            },
        };
        self.hold(character(plain), sink);
        self.closed = c == '\r';
    }

    fn accent(&mut self, mark: u16, charset: Charset) {
        if self.held <= ' ' || self.closed {
            return;
        }
        let composed = charset.compose(self.held, mark);
        self.closed = composed.is_none();
        self.held = match composed {
            Some(composed) => composed,
            // A struck-through sign means the opposite of its base.
            None if mark == 0x0338 => char::REPLACEMENT_CHARACTER,
            None => match accents::base_form(self.held) {
                Some(base) => base.into(),
                None if self.held.is_ascii() || charset.has_font() => self.held,
                // Without the font, this is what the composed letter would have come to.
                None => char::REPLACEMENT_CHARACTER,
            },
        };
    }
}

fn character(point: u16) -> char {
    char::from_u32(point.into()).unwrap_or(char::REPLACEMENT_CHARACTER)
}

/// A run of characters that all read as `plain`, or as nothing if that is 0.
struct PlainForm {
    first: u16,
    more: u8,
    plain: u8,
}

impl PlainForm {
    fn covers(&self, point: u16) -> bool {
        point.wrapping_sub(self.first) <= u16::from(self.more)
    }
}

const fn form(first: u16, last: u16, plain: u8) -> PlainForm {
    let more = (last - first) as u8;
    PlainForm { first, more, plain }
}

/// The first match counts.
const PLAIN_FORMS: [PlainForm; 25] = [
    form(0x0009, 0x0009, b' '),
    form(0x000A, 0x000D, b'\n'),
    form(0x0000, 0x001F, 0),
    form(0x0085, 0x0085, b'\n'),
    form(0x007F, 0x009F, 0),
    form(0x00A0, 0x00A0, b' '),
    form(0x00AD, 0x00AD, 0), // soft hyphen
    form(0x02BB, 0x02BC, b'\''),
    form(0x2000, 0x200A, b' '),
    form(0x200B, 0x200F, 0), // zero widths and direction marks
    form(0x2010, 0x2015, b'-'),
    form(0x2018, 0x201B, b'\''),
    form(0x201C, 0x201F, b'"'),
    form(0x2028, 0x2029, b'\n'),
    form(0x202A, 0x202E, 0),
    form(0x202F, 0x202F, b' '),
    form(0x2032, 0x2032, b'\''),
    form(0x2033, 0x2033, b'"'),
    form(0x205F, 0x205F, b' '),
    form(0x2060, 0x206F, 0),
    form(0x20D0, 0x20FF, 0), // enclosing marks
    form(0x2212, 0x2212, b'-'),
    form(0x3000, 0x3000, b' '),
    form(0xFE00, 0xFE0F, 0), // variation selectors
    form(0xFEFF, 0xFEFF, 0), // byte-order mark
];
