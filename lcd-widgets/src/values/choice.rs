use lcd_core::__private::{Literals, Uses};
use lcd_core::text::Text;

/// One of a few named alternatives. Its label is its [`Text`].
///
/// Implement it for an enum with [the derive](macro@super::Choice).
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a choice",
    note = "put `#[derive(Choice)]` on the enum, or list the values with `options: [..]`"
)]
pub trait Choice: Text + Sized {
    /// How many alternatives there are.
    const COUNT: u16;

    /// The cells that the longest label takes.
    const WIDTH: u8;

    /// Its place among the alternatives, below [`COUNT`](Self::COUNT).
    fn index(&self) -> u16;

    /// The alternative in this place.
    fn from_index(index: u16) -> Option<Self>;

    /// What stands for it in storage. It must not change from one firmware to the next.
    fn key(&self) -> u16;

    #[doc(hidden)]
    const __LABELS: Literals;

    #[doc(hidden)]
    const __USES: Uses;
}
