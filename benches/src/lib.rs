//! What the benchmarks and the measuring commands share. `docs/performance.md` describes them.

#[cfg(feature = "firmware")]
pub mod firmware;
pub mod frames;
pub mod table;
