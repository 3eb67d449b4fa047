//! The layout and menu macros of lcd-widgets.
