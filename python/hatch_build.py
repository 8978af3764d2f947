"""Puts the jars and their licences, from the release archive, into the package."""

import os
import shutil
import subprocess
import tarfile
from pathlib import Path, PurePosixPath
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

BUNDLED = ("lib", "licences", "LICENSE")


class BundleJars(BuildHookInterface[Any]):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        project = Path(self.root).resolve().parent
        bundle = Path(self.root, "src/conecert/java")
        archive = os.environ.get("CONECERT_ARCHIVE")
        if archive:
            unpack(Path(archive), bundle)
        elif (project / "cli/pom.xml").is_file():
            build(project)
            unpack(project / f"cli/target/conecert-{self.metadata.version}.tar.gz", bundle)
        elif not bundle.is_dir():
            raise RuntimeError("The Java sources are missing. Build the package in a whole clone of Conecert.")


def build(project: Path) -> None:
    maven = shutil.which("mvn")
    if maven is None:
        raise RuntimeError("Building Conecert needs Maven and a JDK, 17 or later. A built wheel needs only Java.")
    command = [maven, "-B", "-q", "-Dquick", "-Dmaven.test.skip", "-pl", "cli", "-am", "package"]
    subprocess.run(command, cwd=project, check=True)


def unpack(archive: Path, bundle: Path) -> None:
    with tarfile.open(archive) as release:
        shutil.rmtree(bundle, ignore_errors=True)
        for member in release:
            parts = PurePosixPath(member.name).parts[1:]
            if member.isfile() and parts[0] in BUNDLED and (content := release.extractfile(member)):
                target = bundle.joinpath(*parts)
                target.parent.mkdir(parents=True, exist_ok=True)
                target.write_bytes(content.read())
