//! A user who acts on what the glass shows, against a firmware that changes anything at any time.

mod appliance;
mod product;
