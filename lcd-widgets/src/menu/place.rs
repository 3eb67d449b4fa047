//! Holds an edit to the element that it was opened on, whatever becomes of the index.
//!
//! `menu!` cannot see types, so method lookup chooses: [`Numbered`] applies to a [`Subscript`]
//! itself, and [`Opaque`] only after a borrow, which is tried later.

use core::marker::PhantomData;

/// The `container[index]` in a place.
pub struct Subscript<'a, C: ?Sized, I>(&'a C, PhantomData<I>);

/// The closure only gives the index's type.
pub fn subscript<C: ?Sized, I>(container: &C, _: impl FnOnce() -> I) -> Subscript<'_, C, I> {
    Subscript(container, PhantomData)
}

/// A `usize` into something like a slice. The index is its own key, so it can be gone back to.
#[allow(missing_docs)]
pub trait Numbered<E> {
    fn key(self, index: usize) -> Option<usize>;
    fn index(self, key: Option<&usize>) -> Option<usize>;
    fn length(self) -> Option<usize>;
}

impl<C: AsRef<[E]> + ?Sized, E> Numbered<E> for Subscript<'_, C, usize> {
    fn key(self, index: usize) -> Option<usize> {
        Some(index)
    }

    fn index(self, key: Option<&usize>) -> Option<usize> {
        key.copied()
    }

    fn length(self) -> Option<usize> {
        Some(self.0.as_ref().len())
    }
}

/// Any other index. It cannot be kept, so its key is the element's [`offset`], which at least
/// tells when it has changed.
#[allow(missing_docs)]
pub trait Opaque<I>: Sized {
    fn key(self, _: I) -> Option<usize> {
        None
    }

    fn index(self, _: Option<&usize>) -> Option<I> {
        None
    }

    fn length(self) -> Option<usize> {
        None
    }
}

impl<C: ?Sized, I> Opaque<I> for &Subscript<'_, C, I> {}

/// Tells the elements of a container apart. The state may move between two calls, and takes with
/// it those that lie inside the container.
pub fn offset<C: ?Sized, E: ?Sized>(container: &C, element: &E) -> usize {
    let address = core::ptr::from_ref(element).addr();
    let inside = address.wrapping_sub(core::ptr::from_ref(container).addr());
    if inside < size_of_val(container) {
        inside
    } else {
        address
    }
}
