//! Run-time text on a screen that has languages. `&*Spoken(&value).__said()` is the label in one of
//! those if the value is a choice, and otherwise the value itself.

use core::ops::Deref;

use lcd_core::text::{Sink, Text};

use super::choice::{Choice, Translation};

/// A value, and the key of the language that it is shown in.
#[derive(Debug)]
pub struct Spoken<'a, T: ?Sized, const LANGUAGE: u32>(pub &'a T);

impl<'a, T: Choice, const LANGUAGE: u32> Spoken<'a, T, LANGUAGE> {
    /// Method lookup finds this first, where it applies.
    pub fn __said(self) -> Said<'a, T, LANGUAGE> {
        Said(self)
    }
}

/// And this otherwise.
pub trait AsWritten<'a, T: ?Sized> {
    /// The value.
    fn __said(self) -> &'a T;
}

impl<'a, T: ?Sized, const LANGUAGE: u32> AsWritten<'a, T> for Spoken<'a, T, LANGUAGE> {
    fn __said(self) -> &'a T {
        self.0
    }
}

/// A choice that is reached as if through a reference.
#[derive(Debug)]
pub struct Said<'a, T, const LANGUAGE: u32>(Spoken<'a, T, LANGUAGE>);

impl<'a, T, const LANGUAGE: u32> Deref for Said<'a, T, LANGUAGE> {
    type Target = Spoken<'a, T, LANGUAGE>;

    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

#[diagnostic::do_not_recommend]
impl<T: Choice, const LANGUAGE: u32> Text for Spoken<'_, T, LANGUAGE> {
    fn cells(&self, sink: &mut Sink<'_>) {
        let Some(own) = (const { Translation::of::<T>(LANGUAGE) }) else {
            return self.0.cells(sink);
        };
        if own.has_symbols {
            sink.__expect_rivals();
        }
        own.labels.get(self.0.index()).cells(sink);
    }
}
