//! A preset with one fact changed.

use super::contract::{Accepts, Contrast, Module};
use super::geometry::Geometry;
use crate::text::Rom;
use crate::units::Hertz;

/// A module with the European ROM A02: `RomA02(Hd44780_16x2)`.
#[derive(Clone, Copy, Debug, Default)]
pub struct RomA02<M>(pub M);

/// A module strapped for fewer custom glyphs: `GlyphSlots::<_, 6>(Dogm162_5v)`.
#[derive(Clone, Copy, Debug, Default)]
pub struct GlyphSlots<M, const SLOTS: u8>(pub M);

macro_rules! variant {
    ([$($parameters:tt)*] $variant:ty, $rom:expr, $slots:expr) => {
        impl<M: Module, $($parameters)*> Module for $variant {
            type Size = M::Size;
            type Controller = M::Controller;
            const CONTROLLER: M::Controller = M::CONTROLLER;
            const GEOMETRY: Geometry = M::GEOMETRY;
            const ROM: Rom = $rom;
            const GLYPH_SLOTS: u8 = $slots;
            const BACKLIGHT_STEPS: u8 = M::BACKLIGHT_STEPS;
            const CONTRAST: Option<Contrast> = M::CONTRAST;
        }

        impl<I, M: Accepts<I>, $($parameters)*> Accepts<I> for $variant {
            const MAX_CLOCK: Hertz = M::MAX_CLOCK;
        }
    };
}

variant!([] RomA02<M>, Rom::A02, M::GLYPH_SLOTS);
variant!([const SLOTS: u8] GlyphSlots<M, SLOTS>, M::ROM, SLOTS);
