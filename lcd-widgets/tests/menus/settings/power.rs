//! The power fails at every byte of every write and erase.

use std::fmt::Debug;
use std::ops::Deref;

use lcd_sim::storage::{Cells, Eeprom, NorFlash, StorageError};
use lcd_widgets::settings::{Error, Found, Medium, Store};

use super::{Boiler, boiler};

/// Goes twice round the region, and at each save tries a cut at each byte. Every fourth save is
/// a factory reset.
fn cut_everywhere<C, M>(size: usize, chip: fn(&[u8]) -> C, open: fn(C) -> Store<M>)
where
    C: Clone + Deref<Target = Cells>,
    M: Medium<Error = StorageError> + Debug,
{
    let mut contents = vec![0xFF; size];
    let mut old = Boiler::default();
    let mut records = 0;
    for n in 1..=16 {
        let reset = n % 4 == 0;
        let new = if reset { Boiler::default() } else { boiler(n) };
        let change = |store: &mut Store<M>| match reset {
            true => store.factory_reset::<Boiler>().map(drop),
            false => store.save(&new).map(drop),
        };
        for cut in 0.. {
            let chip = chip(&contents);
            let mut store = open(chip.clone());
            chip.cut_power_after(cut);
            let outcome = change(&mut store);
            chip.restore_power();
            let (loaded, found) = open(chip.clone()).load::<Boiler>().unwrap();
            if outcome.is_ok() {
                assert_eq!(loaded, new);
                (contents, records) = (chip.contents(), records + cut);
                break;
            }
            assert_eq!(outcome, Err(Error::Device(StorageError::PowerCut)));
            assert!(
                loaded == old || loaded == new,
                "save {n}, cut {cut}: {loaded:?}"
            );
            assert!(found != Found::Corrupt || n == 1, "save {n}, cut {cut}");

            // A second cut while it recovers loses nothing either, and then saving works again.
            chip.cut_power_after(cut % 23);
            store.save(&boiler(99)).unwrap_err();
            chip.restore_power();
            assert_eq!(store.load::<Boiler>().unwrap().0, loaded);
            assert_eq!(store.save(&boiler(99)), Ok(true));
            assert_eq!(store.load(), Ok((boiler(99), Found::Stored)));
        }
        old = new;
    }
    assert!(records > 2 * size, "the saves went round twice");
}

#[test]
fn on_eeprom() {
    cut_everywhere(256, Eeprom::holding, |chip| {
        Store::eeprom(chip, 0..256).unwrap()
    });
}

#[test]
fn on_eeprom_that_loses_a_whole_page() {
    cut_everywhere(
        256,
        |contents| Eeprom::holding(contents).paged(32),
        |chip| Store::paged_eeprom(chip, 0..256, 32).unwrap(),
    );
}

#[test]
fn on_flash_and_during_its_erases() {
    cut_everywhere(256, NorFlash::<128, 4>::holding, |chip| {
        Store::flash(chip, 0..256).unwrap()
    });
}

#[test]
fn on_flash_whose_pages_are_smaller_than_a_record_and_whose_reads_are_aligned() {
    cut_everywhere(288, NorFlash::<32, 8, 4>::holding, |chip| {
        Store::flash(chip, 0..288).unwrap()
    });
}

#[test]
fn on_flash_that_writes_single_bytes() {
    cut_everywhere(256, NorFlash::<64, 1>::holding, |chip| {
        Store::flash(chip, 0..256).unwrap()
    });
}

#[test]
fn on_flash_with_wide_words() {
    cut_everywhere(256, NorFlash::<128, 64>::holding, |chip| {
        Store::flash(chip, 0..256).unwrap()
    });
}
