//! Writes the C header to `OUT_DIR`. A test compares it with the committed `include/permgrp.h`.

use std::env;
use std::path::Path;

fn main() {
    println!("cargo::rerun-if-changed=src/ffi");
    println!("cargo::rerun-if-changed=cbindgen.toml");
    // The tests find a C compiler with this.
    println!("cargo::rustc-env=PERMGRP_TARGET={}", env::var("TARGET").expect("cargo sets it"));
    if env::var("CARGO_CFG_TARGET_OS").is_ok_and(|os| os == "linux") {
        // The standard library leaves destructors with any thread that has started others, so the
        // code must stay mapped after `dlclose`.
        println!("cargo::rustc-link-arg-cdylib=-Wl,-z,nodelete");
    }

    let mut config = cbindgen::Config::from_file("cbindgen.toml").expect("cbindgen.toml is readable");
    config.after_includes = Some(version_macros());
    let header = cbindgen::Builder::new().with_config(config).with_src("src/ffi/mod.rs").generate();
    match header {
        Ok(header) => {
            header.write_to_file(Path::new(&env::var("OUT_DIR").expect("cargo sets it")).join("permgrp.h"));
        }
        // The compiler explains a syntax error better.
        Err(cbindgen::Error::ParseSyntaxError { .. }) => {}
        Err(error) => panic!("cannot write the C header: {error}"),
    }
}

fn version_macros() -> String {
    format!(
        "\n/** The version of this header. `permgrp_version` gives that of the library. */\n\
         #define PERMGRP_VERSION \"{}\"\n\
         #define PERMGRP_VERSION_MAJOR {}\n\
         #define PERMGRP_VERSION_MINOR {}\n\
         #define PERMGRP_VERSION_PATCH {}",
        env!("CARGO_PKG_VERSION"),
        env!("CARGO_PKG_VERSION_MAJOR"),
        env!("CARGO_PKG_VERSION_MINOR"),
        env!("CARGO_PKG_VERSION_PATCH"),
    )
}
