//! The widgets that a screen can name: their options, their sizes and their glyphs.

mod content;
mod levels;
mod numbers;
mod parts;
mod pictures;
mod pieces;
mod shapes;
mod template;
mod texts;

pub use parts::part;
pub use texts::{leader, literal, text};

use super::options::Reader;
use super::scope::Setting;
use super::tree::Node;

/// Builds a widget's node, or reports why it cannot.
type Builder = fn(&mut Reader, Setting) -> Option<Node>;

pub const WIDGETS: [(&str, Builder); 21] = [
    ("label", texts::label),
    ("format", texts::format),
    ("paragraph", texts::paragraph),
    ("scroller", texts::scroller),
    ("line_scroller", texts::line_scroller),
    ("big_digits", texts::big_digits),
    ("number", numbers::number),
    ("clock", numbers::clock),
    ("duration", numbers::duration),
    ("bar", levels::bar),
    ("center_bar", levels::center_bar),
    ("vertical_bar", levels::vertical_bar),
    ("sparkline", levels::sparkline),
    ("icon", pictures::icon),
    ("battery", pictures::gauge),
    ("signal", pictures::gauge),
    ("glyph", pictures::glyph),
    ("raw_code", pictures::raw_code),
    ("spinner", pictures::spinner),
    ("animation", pictures::animation),
    ("widget", parts::widget),
];
