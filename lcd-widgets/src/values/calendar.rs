/// A time on a 24-hour clock. The default is midnight.
///
/// ```
/// use lcd_widgets::values::TimeOfDay;
///
/// const WAKE: TimeOfDay = TimeOfDay::new(6, 30, 0).unwrap();
/// assert!(WAKE > TimeOfDay::default());
/// assert_eq!(TimeOfDay::new(24, 0, 0), None);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct TimeOfDay {
    hour: u8,
    minute: u8,
    second: u8,
}

impl TimeOfDay {
    /// The time, if there is such a time.
    pub const fn new(hour: u8, minute: u8, second: u8) -> Option<Self> {
        if hour < 24 && minute < 60 && second < 60 {
            Some(Self {
                hour,
                minute,
                second,
            })
        } else {
            None
        }
    }

    /// From 0 to 23.
    pub const fn hour(self) -> u8 {
        self.hour
    }

    /// From 0 to 59.
    pub const fn minute(self) -> u8 {
        self.minute
    }

    /// From 0 to 59.
    pub const fn second(self) -> u8 {
        self.second
    }
}

/// A day of the Gregorian calendar, in the years 0 to 9999. The default is 2000-01-01.
///
/// ```
/// use lcd_widgets::values::Date;
///
/// assert!(Date::new(2028, 2, 29).is_some());
/// assert!(Date::new(2100, 2, 29).is_none());
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Date {
    year: u16,
    month: u8,
    day: u8,
}

impl Date {
    /// The date, if there is such a day.
    pub const fn new(year: u16, month: u8, day: u8) -> Option<Self> {
        if year <= 9999 && day >= 1 && day <= Self::days_in(year, month) {
            Some(Self { year, month, day })
        } else {
            None
        }
    }

    /// From 0 to 9999.
    pub const fn year(self) -> u16 {
        self.year
    }

    /// From 1 to 12.
    pub const fn month(self) -> u8 {
        self.month
    }

    /// From 1 to 31.
    pub const fn day(self) -> u8 {
        self.day
    }

    /// Zero for a month that does not exist.
    pub(crate) const fn days_in(year: u16, month: u8) -> u8 {
        let leap = year.is_multiple_of(4) && (!year.is_multiple_of(25) || year.is_multiple_of(16));
        match month {
            2 if leap => 29,
            2 => 28,
            4 | 6 | 9 | 11 => 30,
            1..=12 => 31,
            _ => 0,
        }
    }
}

impl Default for Date {
    fn default() -> Self {
        Self {
            year: 2000,
            month: 1,
            day: 1,
        }
    }
}
