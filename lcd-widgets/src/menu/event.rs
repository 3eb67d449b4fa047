use super::tree::Tree;
use crate::input::Input;

/// What a menu has to tell the application.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Event<T: Tree> {
    /// An action or an entry of a list was selected, and confirmed if it asks.
    Action(T::Command),
    /// An edit was confirmed, and the field has a new value. This is the time to save.
    /// With `live: true`, each turn gives one.
    Changed(T::Field),
    /// A field with `preview: true` has a new value in the state: apply it, but do not save it.
    /// The old value comes back in the same way when the edit is cancelled.
    Preview(T::Field),
    /// An alarm was acknowledged.
    Acknowledged(T::Message),
    /// A question was answered: `true` is yes.
    Answered(T::Question, bool),
    /// A PIN was entered, and it was not the right one.
    WrongPin,
    /// An input that the home screen or a page has no use for.
    /// [`Menu::current`](super::Menu::current) says which page that is.
    Unused(Input),
    /// The user left the top level, or the menu timed out.
    Closed,
}

#[cfg(feature = "defmt")]
impl<T: Tree> defmt::Format for Event<T> {
    fn format(&self, f: defmt::Formatter<'_>) {
        // The commands and fields are the application's types, which need not be `Format`.
        match self {
            Self::Action(_) => defmt::write!(f, "Action(..)"),
            Self::Changed(_) => defmt::write!(f, "Changed(..)"),
            Self::Preview(_) => defmt::write!(f, "Preview(..)"),
            Self::Acknowledged(_) => defmt::write!(f, "Acknowledged(..)"),
            Self::Answered(_, yes) => defmt::write!(f, "Answered(.., {})", yes),
            Self::WrongPin => defmt::write!(f, "WrongPin"),
            Self::Unused(input) => defmt::write!(f, "Unused({})", input),
            Self::Closed => defmt::write!(f, "Closed"),
        }
    }
}
