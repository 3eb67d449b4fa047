//! Widgets, text and layout, through the public API.

mod afresh;
mod animation;
mod bars;
mod canvas;
mod labels;
mod layout;
mod numbers;
mod on_modules;
mod own_widget;
mod properties;
mod slots;
mod stage;
mod text;
mod truth;
