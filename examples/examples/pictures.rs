//! Makes the pictures in `docs/pictures` afresh.

use std::error::Error;
use std::fs;

use lcd_examples::gallery::pictures;

fn main() -> Result<(), Box<dyn Error>> {
    fs::create_dir_all(pictures::folder())?;
    for (name, picture) in pictures::all()? {
        let path = pictures::folder().join(name);
        fs::write(&path, picture).map_err(|error| format!("cannot write {path:?}: {error}"))?;
        println!("{}", path.display());
    }
    Ok(())
}
