use embedded_hal::digital::{InputPin, OutputPin};
use lcd_core::UptimeMs;

use super::{Debouncer, Input, Key, KeyTiming};

const fn digit(digit: u8) -> Key {
    Key::once(Input::Digit(digit))
}

/// The twelve keys of a telephone. `*` is Next and `#` is Select; held, they are Minus and Back.
pub const PHONE_KEYS: [[Key; 3]; 4] = [
    [digit(1), digit(2), digit(3)],
    [digit(4), digit(5), digit(6)],
    [digit(7), digit(8), digit(9)],
    [
        Key::with_long_press(Input::Next, Input::Minus),
        digit(0),
        Key::with_long_press(Input::Select, Input::Back),
    ],
];

/// A keypad whose keys each join a row to a column.
///
/// The columns are pulled up, and one row at a time is driven low. Make the rows open-drain, or two
/// keys pressed in one column short two outputs. While a key is down the other rows are not read.
///
/// ```
/// # use embedded_hal::digital::{InputPin, OutputPin};
/// # use lcd_widgets::UptimeMs;
/// use lcd_widgets::input::{Matrix, PHONE_KEYS};
///
/// # fn main_loop<R: OutputPin, C: InputPin<Error = R::Error>>(
/// #     rows: [R; 4], columns: [C; 3], now: UptimeMs) -> Result<(), R::Error> {
/// let mut keypad = Matrix::new(rows, columns, &PHONE_KEYS);
/// let input = keypad.poll(now)?;
/// # Ok(()) }
/// ```
#[derive(Debug)]
pub struct Matrix<R, C, const ROWS: usize, const COLUMNS: usize> {
    rows: [R; ROWS],
    columns: [C; COLUMNS],
    keys: &'static [[Key; COLUMNS]; ROWS],
    /// The row that has been low since the last poll, so that no poll waits for the lines.
    driven: Option<usize>,
    /// How many rows in succession had no key down.
    quiet: usize,
    debouncer: Debouncer,
}

impl<R, C, const ROWS: usize, const COLUMNS: usize> Matrix<R, C, ROWS, COLUMNS>
where
    R: OutputPin,
    C: InputPin<Error = R::Error>,
{
    /// A keypad on these pins, with `keys[row][column]` at each crossing.
    pub const fn new(
        rows: [R; ROWS],
        columns: [C; COLUMNS],
        keys: &'static [[Key; COLUMNS]; ROWS],
    ) -> Self {
        Self {
            rows,
            columns,
            keys,
            driven: None,
            quiet: 0,
            debouncer: Debouncer::new(),
        }
    }

    /// Replaces [`KeyTiming::DEFAULT`].
    #[must_use]
    pub fn with_timing(mut self, timing: KeyTiming) -> Self {
        self.debouncer = self.debouncer.with_timing(timing);
        self
    }

    /// Reads one row. Call it every 1 to 5 ms.
    ///
    /// # Errors
    /// The pins' own. The next call then sets every row again.
    pub fn poll(&mut self, now: UptimeMs) -> Result<Option<Input>, R::Error> {
        let Some((row, keys)) =
            (self.driven.take()).and_then(|row| Some((row, self.keys.get(row)?)))
        else {
            return self.drive(0).map(|()| None);
        };
        let (mut down, mut count) = (None, 0usize);
        for (column, key) in self.columns.iter_mut().zip(keys) {
            if column.is_low()? {
                (down, count) = (Some(key), count + 1);
            }
        }
        if count == 0 {
            self.quiet = self.quiet.saturating_add(1);
            self.drive(if row + 1 < ROWS { row + 1 } else { 0 })?;
        } else {
            (self.driven, self.quiet) = (Some(row), 0);
        }
        // A finger on two keys has chosen neither, and one quiet row says nothing of the others.
        let is_clear = count == 1 || self.quiet >= ROWS;
        Ok(is_clear
            .then(|| self.debouncer.follow(down, now).copied())
            .flatten())
    }

    /// Gives back the rows and the columns.
    pub fn release(self) -> ([R; ROWS], [C; COLUMNS]) {
        (self.rows, self.columns)
    }

    fn drive(&mut self, row: usize) -> Result<(), R::Error> {
        self.rows.iter_mut().try_for_each(R::set_high)?;
        self.rows.get_mut(row).map_or(Ok(()), R::set_low)?;
        self.driven = Some(row);
        Ok(())
    }
}
