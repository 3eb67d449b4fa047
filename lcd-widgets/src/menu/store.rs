//! Room in a menu that `menu!` sizes, so that what a menu does not use takes no RAM.

use core::sync::atomic::AtomicU16;

/// What room holds before it is used.
pub trait Blank {
    /// The value.
    const BLANK: Self;
}

/// An array of `E`, which may be empty.
pub trait Store<E>: Blank + AsRef<[E]> + AsMut<[E]> {
    /// The first element, unless the menu has no use for one.
    fn one(&self) -> Option<&E> {
        self.as_ref().first()
    }

    /// The same, to be changed.
    fn one_mut(&mut self) -> Option<&mut E> {
        self.as_mut().first_mut()
    }
}

impl<E: Blank, const N: usize> Store<E> for [E; N] {}

impl<E: Blank, const N: usize> Blank for [E; N] {
    const BLANK: Self = [const { E::BLANK }; N];
}

impl<E> Blank for Option<E> {
    const BLANK: Self = None;
}

impl Blank for u8 {
    const BLANK: Self = 0;
}

impl Blank for usize {
    const BLANK: Self = 0;
}

impl Blank for AtomicU16 {
    const BLANK: Self = Self::new(u16::MAX);
}
