//! Benchmarks of the renderer.
