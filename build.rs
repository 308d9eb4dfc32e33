//! Packs the data that the crate is compiled with.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::{env, fs, io};

const ENGINES: &str = "src/serp/engines";
const STOP_WORDS: &str = "src/text/lists/stop-words.txt";
/// The languages that take their list from the `stop-words` crate: NLTK's, or else Stopwords ISO's.
/// Its other lists are garbled (Urdu) or full of content words (Malay, Persian, Vietnamese).
const PUBLISHED: [&str; 32] = [
    "en", "es", "de", "fr", "pt", "it", "nl", "tr", "sv", "da", "no", "fi", "ro", "id", "cs", "hu",
    "hr", "tl", "sw", "ca", "ru", "uk", "bg", "ar", "el", "he", "zh", "hi", "mr", "bn", "gu", "ta",
];

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed={ENGINES}");
    println!("cargo::rerun-if-changed={STOP_WORDS}");
    let out = env::var_os("OUT_DIR").ok_or_else(|| io::Error::other("OUT_DIR is not set"))?;
    fs::write(Path::new(&out).join("engines.rs"), engines()?)?;
    fs::write(Path::new(&out).join("entities.txt"), entity_list())?;
    fs::write(Path::new(&out).join("stop-words.txt"), stop_words()?)
}

/// Lists the rule files, so that adding an engine needs no code.
fn engines() -> io::Result<String> {
    let files = fs::read_dir(ENGINES)?.map(|entry| Ok(entry?.path()));
    let mut files = files.collect::<io::Result<Vec<PathBuf>>>()?;
    files.retain(|file| file.extension().is_some_and(|extension| extension == "json"));
    files.sort();
    let mut entries = String::new();
    for file in files {
        let id = file.file_stem().unwrap_or_default().to_string_lossy();
        let compact: String = fs::read_to_string(&file)?.lines().map(str::trim).collect();
        entries += &format!("({id:?}, {compact:?}),\n");
    }
    Ok(format!("&[\n{entries}]"))
}

/// A line for each language: its published list, with our words added and those marked "-" taken
/// out. Linking the library itself would bring all its languages into the wasm.
fn stop_words() -> io::Result<String> {
    let own = fs::read_to_string(STOP_WORDS)?;
    let mut lists: BTreeMap<&str, BTreeSet<&str>> = BTreeMap::new();
    for code in PUBLISHED {
        let words = stop_words::get(code).iter().copied();
        lists.insert(code, words.filter(|word| !word.contains(' ')).collect());
    }
    for (code, words) in own.lines().filter_map(|line| line.split_once(' ')) {
        let list = lists.entry(code).or_default();
        for word in words.split(' ') {
            match word.strip_prefix('-') {
                Some(unwanted) => assert!(list.remove(unwanted), "{code} does not list {unwanted}"),
                None => _ = list.insert(word),
            }
        }
    }
    let line = |(code, words)| format!("{code} {}\n", Vec::from_iter(words).join(" "));
    Ok(lists.into_iter().map(line).collect())
}

/// Packs HTML's entities as `name;` and its first character. The table of the HTML parser is eight
/// times the size, and the light module has no other use for it.
fn entity_list() -> String {
    let closed = entities::ENTITIES.iter().filter(|entity| entity.entity.ends_with(';'));
    closed.flat_map(|it| it.entity.chars().skip(1).chain(it.characters.chars().next())).collect()
}
