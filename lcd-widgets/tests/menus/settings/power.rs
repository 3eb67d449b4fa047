//! The power fails at every byte of every write and erase, on each kind of device and of store.

use std::ops::Deref;

use lcd_sim::block_on;
use lcd_sim::storage::{Cells, Eeprom, NorFlash, StorageError};
use lcd_widgets::settings::{AsyncMedium, AsyncStore, Error, Found, Medium, SteppedStore, Store};
use lcd_widgets::{Millis, UptimeMs};

use super::{Boiler, boiler};

type Outcome<T> = Result<T, Error<StorageError>>;

/// What the three stores have in common.
trait Keeper {
    fn load(&mut self) -> Outcome<(Boiler, Found)>;
    fn save(&mut self, settings: &Boiler) -> Outcome<bool>;
    fn reset(&mut self) -> Outcome<Boiler>;
}

impl<M: Medium<Error = StorageError>> Keeper for Store<M> {
    fn load(&mut self) -> Outcome<(Boiler, Found)> {
        self.load()
    }
    fn save(&mut self, settings: &Boiler) -> Outcome<bool> {
        self.save(settings)
    }
    fn reset(&mut self) -> Outcome<Boiler> {
        self.factory_reset()
    }
}

impl<M: Medium<Error = StorageError>> Keeper for SteppedStore<M, 64> {
    fn load(&mut self) -> Outcome<(Boiler, Found)> {
        self.load()
    }

    fn save(&mut self, settings: &Boiler) -> Outcome<bool> {
        self.save_after(Millis(0), UptimeMs(0));
        let mut wrote = false;
        while self.is_save_pending() {
            wrote = self.poll(settings, UptimeMs(0))?;
        }
        Ok(wrote)
    }

    fn reset(&mut self) -> Outcome<Boiler> {
        self.factory_reset()
    }
}

impl<M: AsyncMedium<Error = StorageError>> Keeper for AsyncStore<M, 64> {
    fn load(&mut self) -> Outcome<(Boiler, Found)> {
        block_on(self.load())
    }
    fn save(&mut self, settings: &Boiler) -> Outcome<bool> {
        block_on(self.save(settings))
    }
    fn reset(&mut self) -> Outcome<Boiler> {
        block_on(self.factory_reset())
    }
}

/// Goes twice round the region, and at each save tries a cut at each byte. Every fourth save is
/// a factory reset.
fn cut_everywhere<C, K>(mut before: C, twin: fn(&C) -> C, open: impl Fn(C) -> K)
where
    C: Clone + Deref<Target = Cells>,
    K: Keeper,
{
    let mut old = Boiler::default();
    let mut records = 0;
    for n in 1..=16 {
        let reset = n % 4 == 0;
        let new = if reset { Boiler::default() } else { boiler(n) };
        let change = |store: &mut K| match reset {
            true => store.reset().map(drop),
            false => store.save(&new).map(drop),
        };
        for cut in 0.. {
            let chip = twin(&before);
            let mut store = open(chip.clone());
            chip.cut_power_after(cut);
            let outcome = change(&mut store);
            chip.restore_power();
            let (loaded, found) = open(chip.clone()).load().unwrap();
            if outcome.is_ok() {
                assert_eq!(loaded, new);
                (before, records) = (chip, records + cut);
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
            assert_eq!(store.load().unwrap().0, loaded);
            assert_eq!(store.save(&boiler(99)), Ok(true));
            assert_eq!(store.load(), Ok((boiler(99), Found::Stored)));
        }
        old = new;
    }
    assert!(
        records > 2 * before.contents().len(),
        "the saves went round twice"
    );
}

macro_rules! sweeps {
    ($($name:ident: $chip:expr, $open:ident $arguments:tt;)*) => {$(
        sweeps!(@ $name, $chip, $open $arguments);
    )*};
    (@ $name:ident, $chip:expr, $open:ident($($argument:expr),*)) => {
        #[test]
        fn $name() {
            let open = |chip| Store::$open(chip, $($argument),*).unwrap();
            cut_everywhere($chip, |chip| chip.twin(), open);
            cut_everywhere($chip, |chip| chip.twin(), |chip| open(chip).in_steps::<64>(Millis(0)));
            cut_everywhere($chip, |chip| chip.twin(), |chip| AsyncStore::<_, 64>::$open(chip, $($argument),*).unwrap());
        }
    };
}

sweeps! {
    on_eeprom: Eeprom::new(256), eeprom(0..256);
    on_eeprom_that_loses_a_whole_page: Eeprom::new(256).paged(32), paged_eeprom(0..256, 32);
    on_flash_and_during_its_erases: NorFlash::<128, 4>::new(256), flash(0..256);
    on_flash_with_small_pages_and_aligned_reads: NorFlash::<32, 8, 4>::new(288), flash(0..288);
    on_flash_that_writes_single_bytes: NorFlash::<64, 1>::new(256), flash(0..256);
    on_flash_with_wide_words: NorFlash::<128, 64>::new(256), flash(0..256);
    on_flash_whose_torn_words_cannot_be_read: NorFlash::<128, 8>::new(256).with_ecc(), flash(0..256);
    on_flash_that_erases_to_zero: NorFlash::<128>::new(256).erasing_to([0; 4]), flash(0..256);
    on_flash_that_erases_to_a_pattern:
        NorFlash::<128, 2>::new(256).erasing_to([0x39, 0xE3, 0x39, 0xE3]), flash(0..256);
}
