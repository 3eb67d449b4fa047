//! Port expanders and shift registers in front of a 4-bit parallel module.

mod hc595;
mod lines;
mod mcp23008;
mod pcf8574;
mod pin_map;

pub use hc595::Hc595;
pub use mcp23008::Mcp23008;
pub use pcf8574::Pcf8574;
pub use pin_map::PinMap;
