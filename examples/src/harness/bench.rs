//! The display that an example draws on, and the accounts of what it costs.

use std::time::Duration;

use lcd_sim::{AnyLcd, Board, BusError, Pairing};
use lcd_widgets::{Error, Micros};

use super::hardware;
use super::options::Options;

/// The real driver on a simulated module.
#[derive(Debug)]
pub struct Bench {
    /// The display, with the font on.
    pub lcd: AnyLcd,
    /// The module at the other end of the wires.
    pub board: Board,
    /// A line of the example's own, shown under the display.
    pub note: String,
    pub(super) pairing: Pairing,
    /// The real device that gets the same bytes.
    pub(super) device: Option<String>,
    pub(super) budget: Micros,
    pub(super) longest_call: Duration,
    pub(super) violations: usize,
    /// The driver's last error, until the frame is shown again.
    pub(super) error: Option<Error<BusError>>,
}

impl Bench {
    pub(super) fn open(options: &Options) -> Result<Self, String> {
        let pairing = options.pairing()?;
        let board = pairing
            .board(options.hz)
            .map_err(|error| format!("--hz: {error}"))?;
        let lcd = pairing
            .connect(&board, board.clock())
            .map_err(|error| error.to_string())?;
        let mut lcd = lcd.with_font();

        // The module is still starting, so this sends nothing: it finds what the driver refuses.
        let mut budget = Micros(options.budget_us.unwrap_or(300));
        match lcd.poll(budget) {
            Err(Error::BudgetTooSmall { least }) if options.budget_us.is_none() => budget = least,
            Err(error) => return Err(error.to_string()),
            Ok(_) => {}
        }
        let device = hardware::open(&board, options)?;
        Ok(Self {
            lcd,
            board,
            note: String::new(),
            pairing,
            device,
            budget,
            longest_call: Duration::ZERO,
            violations: 0,
            error: None,
        })
    }

    /// Whether a real module gets the same bytes as the simulated one.
    pub fn is_real(&self) -> bool {
        self.device.is_some()
    }

    /// Polls until the board's clock reads `end`, and returns whether the frame is shown.
    pub(super) fn run_until(&mut self, end: Duration) -> bool {
        let time = end.saturating_sub(self.board.now());
        let mut run = self.board.run(time, || self.lcd.poll(self.budget));
        self.longest_call = self.longest_call.max(run.longest_call);
        self.violations += self.board.take_violations().len();
        self.error = run.errors.pop().or(self.error).filter(|_| !run.shown);
        run.shown
    }

    /// Polls until the frame is shown, or the driver reports a fault.
    ///
    /// # Errors
    /// If that fault is a real module's.
    pub(super) fn settle(&mut self) -> Result<(), String> {
        while !self.run_until(self.board.now() + Duration::from_millis(1)) {
            if let Some(problem) = self.problem() {
                return if self.is_real() { Err(problem) } else { Ok(()) };
            }
        }
        Ok(())
    }

    /// The driver's last error, with what to do about it.
    pub(super) fn problem(&self) -> Option<String> {
        let advice = match (self.error?, self.pairing.wiring.address()) {
            (Error::Bus(BusError::Port(_)), Some(address)) => {
                format!(
                    "; if `i2cdetect` does not show {address:02x}, check the wiring or give --address"
                )
            }
            (Error::Bus(BusError::Port(_)), None) => "; is the adapter still plugged in?".into(),
            _ => String::new(),
        };
        Some(match self.error? {
            Error::Bus(error) => format!("{error}{advice}"),
            error => error.to_string(),
        })
    }
}
