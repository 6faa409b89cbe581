//! A folder of `src/` imports only from those above it in the list.

use std::fs;
use std::path::Path;

const LAYERS: [&str; 14] = [
    "order", "number", "problem", "read", "tableau", "method", "walk", "analysis", "geometry", "present",
    "write", "session", "app", "cli",
];

fn sources(folder: &Path) -> Vec<(String, String)> {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    paths
        .flat_map(|path| {
            if path.is_dir() {
                sources(&path)
            } else {
                vec![(path.display().to_string(), fs::read_to_string(&path).unwrap())]
            }
        })
        .collect()
}

#[test]
fn imports_only_go_upwards() {
    let src = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    for (index, layer) in LAYERS.iter().enumerate() {
        for (path, source) in sources(&src.join(layer)) {
            for used in source.split("crate::").skip(1) {
                let module: String = used.chars().take_while(char::is_ascii_lowercase).collect();
                assert!(LAYERS[..=index].contains(&module.as_str()), "{path} uses crate::{module}");
            }
            let front_end = ["yew", "web_sys", "gloo", "clap", "std::io", "std::fs", "println!"]
                .into_iter()
                .find(|name| source.contains(name));
            assert!(
                matches!(*layer, "app" | "cli") || front_end.is_none(),
                "{path} knows about {front_end:?}"
            );
        }
    }
}
