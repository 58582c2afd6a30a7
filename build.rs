//! Lists the source files, so that `bundle_solution` can carry them.

use std::path::Path;
use std::{env, fs, io};

fn list(src: &Path, folder: &str, entries: &mut Vec<String>) -> io::Result<()> {
    for entry in fs::read_dir(src.join(folder))? {
        let entry = entry?;
        let name = format!("{folder}{}", entry.file_name().to_string_lossy());
        if entry.path().is_dir() && name != "bin" && name != "bundle" {
            list(src, &format!("{name}/"), entries)?;
        } else if name.ends_with(".rs") {
            entries.push(format!("({name:?}, include_str!({:?})),\n", entry.path()));
        }
    }
    Ok(())
}

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=src");
    let mut entries = Vec::new();
    list(&env::current_dir()?.join("src"), "", &mut entries)?;
    entries.sort();
    let out = env::var_os("OUT_DIR").expect("cargo sets OUT_DIR");
    fs::write(Path::new(&out).join("sources.rs"), format!("&[\n{}]", entries.concat()))
}
