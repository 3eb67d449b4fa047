//! The built-in editors. `menu!` names only those that a menu uses, so only those are linked.

mod alphabet;
mod choice;
mod limited;
mod number;
mod parts;
mod pin;
mod text;

pub use alphabet::{Alphabet, Letters};
pub use choice::Options;
pub use limited::{Limited, float_scale, type_of, whole_scale};
pub use number::{Decimal, range_cells};
pub use parts::{Address, Calendar, Clock};
pub use pin::Pin;
pub use text::Typewriter;
