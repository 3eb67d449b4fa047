//! Finds the newest record, or makes sure that it is still where it was.

use super::{Ending, Job, Stage};
use crate::settings::frame::{Block, GRAIN, HEADER, Verdict};
use crate::settings::medium::sealed::Kind;
use crate::settings::region::Region;

/// A device that reads differently each time is given up on.
const MOST_SCANS: u8 = 3;

impl<M: Kind> Job<M> {
    pub fn begin(&mut self, region: &mut Region<M>) {
        (self.tries, self.fault) = (0, None);
        match region.journal.is_known {
            true => self.confirm(region),
            false => self.scan(region),
        }
    }

    fn scan(&mut self, region: &mut Region<M>) {
        let journal = &mut region.journal;
        (journal.is_known, journal.end) = (false, 0);
        (journal.is_foreign, journal.is_damaged) = (false, false);
        (self.has_doubts, self.readable) = (false, 0);
        self.go(Stage::Scan, 0);
        self.tries = self.tries.wrapping_add(1);
        if self.tries > MOST_SCANS {
            self.end(Ending::NotRead);
        }
    }

    fn confirm(&mut self, region: &mut Region<M>) {
        region.journal.is_known = true;
        match region.journal.exists() {
            true => self.go(Stage::Confirm, region.journal.start),
            false => self.go(Stage::PeekSpare, 0),
        }
    }

    pub(super) fn survey(
        &mut self,
        region: &mut Region<M>,
        verdict: Verdict,
        block: Option<&Block>,
    ) {
        let (journal, reader) = (&region.journal, &self.reader);
        match (self.stage, verdict) {
            (Stage::PeekAfter | Stage::PeekSpare, _) => {
                let has_head = !matches!(verdict, Verdict::NoRecord | Verdict::Unreadable);
                let was_scanned = self.tries > 0;
                if has_head && !was_scanned && journal.lead_of(reader.sequence) > journal.lead {
                    self.scan(region);
                } else if self.stage == Stage::PeekAfter {
                    self.peek_spare(region);
                } else {
                    (self.stage, self.fault) = (Stage::Surveyed, None);
                }
            }
            (Stage::Probe, Verdict::Unreadable) if M::NEEDS_ERASE => self.end(Ending::NotRead),
            (Stage::Probe, _) if M::NEEDS_ERASE => self.confirm(region),
            (_, Verdict::Unfinished) => {}
            (Stage::Confirm, Verdict::Intact)
                if reader.sequence == journal.sequence && reader.end == journal.end =>
            {
                match region.after_newest() {
                    after if after < region.length => self.go(Stage::PeekAfter, after),
                    _ => self.peek_spare(region),
                }
            }
            (Stage::Confirm, _) => self.scan(region),
            _ => self.note_place(region, verdict, block),
        }
    }

    fn peek_spare(&mut self, region: &Region<M>) {
        self.go(Stage::PeekSpare, region.spare().start);
    }

    /// Takes what a scan has found at one place, and goes on to the next.
    fn note_place(&mut self, region: &mut Region<M>, verdict: Verdict, block: Option<&Block>) {
        let (start, sequence) = (self.reader.start, self.reader.sequence);
        let is_first_pass = self.stage == Stage::Scan;
        let mut next = start.wrapping_add(GRAIN);
        if M::NEEDS_ERASE && verdict != Verdict::Unreadable {
            self.readable = start;
        }
        let is_damage = match verdict {
            Verdict::Intact => {
                let journal = &mut region.journal;
                if !journal.exists() || sequence.wrapping_sub(journal.sequence).cast_signed() > 0 {
                    journal.accept(&self.reader);
                }
                next = self.reader.at;
                false
            }
            Verdict::NoRecord => !region.journal.exists() && !block.is_some_and(looks_erased::<M>),
            _ if is_first_pass => {
                self.has_doubts = true;
                !region.journal.exists()
            }
            // It may be a later record that will read well another time, so its number is spent.
            Verdict::Unreadable if M::NEEDS_ERASE => {
                region.journal.lead = region.journal.lead.saturating_add(1);
                start == region.after_newest() || start == region.spare().start
            }
            _ => {
                let lead = region.journal.lead_of(sequence);
                region.journal.lead = region.journal.lead.max(lead);
                // A number that is far off is more likely rubbish than a save.
                (1..=0xFF).contains(&lead)
            }
        };
        region.journal.is_damaged |= is_damage;
        if next < region.length {
            self.go(self.stage, next);
        } else if is_first_pass && self.has_doubts {
            self.go(Stage::Rescan, 0);
        } else if M::NEEDS_ERASE && self.fault.is_some() {
            self.go(Stage::Probe, self.readable);
        } else {
            self.confirm(region);
        }
    }
}

/// Most chips are erased to FF or to 00, and some flash to a pattern.
fn looks_erased<M: Kind>(block: &Block) -> bool {
    let [first, second, ..] = *block;
    block
        .iter()
        .take(HEADER)
        .all(|byte| matches!(byte, 0x00 | 0xFF))
        || (M::NEEDS_ERASE && first != second && repeats(block, word(block)))
}

pub(super) fn word(block: &Block) -> [u8; 4] {
    let [a, b, c, d, ..] = *block;
    [a, b, c, d]
}

pub(super) fn repeats(block: &Block, word: [u8; 4]) -> bool {
    block.as_chunks().0.iter().all(|each| *each == word)
}
