//! Changing the frame.

use super::Lcd;
use crate::clock::Clock;
use crate::frame::__private::divide;
use crate::frame::{Canvas, Drawn, Fits, Frame, Screen};
use crate::module::Module;
use crate::text::__private::NO_TABLES;
use crate::text::{Charset, Rom};
use crate::units::UptimeMs;

impl<M: Module, B, K: Clock> Lcd<M, B, K> {
    /// Links the built-in font, so that run-time text can show letters that the ROM lacks.
    #[must_use]
    pub fn with_font(mut self) -> Self {
        self.font = Some(const { Charset::with_font(M::ROM) });
        self
    }

    /// Replaces the frame with a screen. This changes memory only.
    ///
    /// A screen of another size, or one written for other ROMs, does not compile.
    pub fn draw<S: Screen<A>, A>(&mut self, screen: &S, state: A) -> Drawn
    where
        S::Size: Fits<M::Size>,
    {
        const {
            assert!(
                is_written_for(S::ROMS, M::ROM),
                "this screen was written `for` particular ROMs, and the module has another"
            );
        }
        let charset = if S::RUN_TIME_TEXT {
            self.charset()
        } else {
            NO_TABLES
        };
        let now_ms = self.begin_change();
        self.frame
            .paint(charset, now_ms, |canvas| screen.paint(state, canvas))
    }

    /// Replaces the frame with what `painter` puts on a blank canvas. This changes memory only.
    pub fn paint(&mut self, painter: impl FnOnce(&mut Canvas<'_>)) -> Drawn {
        let now_ms = self.begin_change();
        self.frame.paint(self.charset(), now_ms, painter)
    }

    /// The frame as it is, to change a part of it or to place the cursor.
    pub fn canvas(&mut self) -> Canvas<'_> {
        let now_ms = self.begin_change();
        self.frame.edit(self.charset(), now_ms)
    }

    /// The picture that is wanted, which may not all have been sent.
    pub const fn frame(&self) -> &Frame<M::Size> {
        &self.frame
    }

    /// The time since `new`, which animations and menus run on. It wraps after 49 days, and
    /// misses 71 minutes for each wrap of the clock that passes with no drawing and no call to it.
    pub fn now(&mut self) -> UptimeMs {
        let now_us = self.clock.now_us();
        let (ms, rest_us) = divide(now_us.wrapping_sub(self.uptime_at_us), 1000);
        self.uptime_at_us = now_us.wrapping_sub(rest_us);
        UptimeMs(self.frame.pass_time(ms))
    }

    fn begin_change(&mut self) -> u32 {
        self.scheduler.planner.touch();
        self.now().0
    }

    fn charset(&self) -> Charset {
        self.font.unwrap_or(const { Charset::new(M::ROM) })
    }
}

/// Whether a screen that names `roms` suits `rom`. One that names none suits all.
const fn is_written_for(roms: &[Rom], rom: Rom) -> bool {
    match roms {
        [] => true,
        [only] => *only as u8 == rom as u8,
        [first, rest @ ..] => *first as u8 == rom as u8 || is_written_for(rest, rom),
    }
}
