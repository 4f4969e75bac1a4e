"""Builds the library with cargo, and puts it in the wheel."""

import json
import os
import subprocess
import sysconfig
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


def build_library(root: str) -> str:
    command = ["cargo", "build", "--release", "--locked", "--lib", "--message-format=json-render-diagnostics"]
    try:
        output = subprocess.run(command, cwd=root, check=True, stdout=subprocess.PIPE, text=True).stdout
    except FileNotFoundError:
        raise RuntimeError("building permgrp needs Rust's cargo, or a built library in PERMGRP_LIBRARY") from None
    files = (Path(name) for line in output.splitlines() for name in json.loads(line).get("filenames", []))
    return str(next(file for file in files if file.name in ("libpermgrp.so", "libpermgrp.dylib", "permgrp.dll")))


class LibraryHook(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        library = Path(os.environ.get("PERMGRP_LIBRARY") or build_library(self.root)).resolve()
        build_data["force_include"][str(library)] = f"permgrp/libpermgrp{library.suffix}"
        # The library is loaded through ctypes, so one wheel serves every Python on a platform.
        build_data["pure_python"] = False
        build_data["tag"] = "py3-none-" + sysconfig.get_platform().replace("-", "_").replace(".", "_")
