//! The widgets that [`screen!`](crate::screen) lays out. Each can be used by hand too.
//!
//! A widget is a small value that is made, painted and dropped in every draw. It keeps no state,
//! and takes its size from the canvas that it is given.

mod align;
mod animation;
mod bar;
mod big_digits;
mod digits;
mod float;
pub mod icons;
mod label;
mod number;
mod numeric;
mod paragraph;
mod scroller;
mod sparkline;
mod test_screen;
mod time;
mod travel;

pub use align::Align;
pub use animation::{Animation, Blink, Pages, Spinner, Urgent};
pub use bar::{Bar, CenterBar, VerticalBar};
pub use big_digits::BigDigits;
pub use label::{Formatted, Label};
pub use number::Number;
pub(crate) use number::paint_with_unit;
pub use numeric::Numeric;
pub use paragraph::{LineScroller, Paragraph};
pub use scroller::Scroller;
pub use sparkline::{History, Sparkline};
pub use test_screen::{TestPage, TestScreen};
pub use time::{ClockTime, TimeSpan};

#[doc(hidden)]
pub use numeric::{Integer as __Integer, Value as __Value};

/// Fills the place of a number that does not fit. Every ROM has it.
const OVERFLOW: u8 = b'*';
