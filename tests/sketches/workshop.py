"""Building sketches from the library's zip as the IDE does, and running them on a simulated Uno."""

import shutil
import subprocess
import zipfile
from dataclasses import dataclass
from pathlib import Path

CYCLES_PER_MS = 16_000


class SketchError(Exception):
    """A sketch did not build, or broke a rule of the chip."""


@dataclass(frozen=True)
class Firmware:
    elf: Path
    flash: int
    ram: int


@dataclass(frozen=True)
class Run:
    frames: bytes  # binary PBM, an image a frame
    frame_ms: list[float]


def output_of(*command: str | Path) -> str:
    done = subprocess.run(command, capture_output=True, text=True, errors="replace", check=False)
    if done.returncode != 0:
        raise SketchError((done.stdout + done.stderr).strip()[-3000:])
    return done.stdout


class Workshop:
    """Every sketch is built under one name, so that the builder compiles the library once."""

    def __init__(self, folder: Path, archive: Path, runner: Path) -> None:
        self.folder = folder.resolve()
        self.runner = runner
        self.libraries = self.folder / "libraries"
        with zipfile.ZipFile(archive) as library:
            library.extractall(self.libraries)
        (self.folder / "out").mkdir()

    def build(self, sketch: str, others: dict[str, str], board: str = "uno") -> Firmware:
        """`others` has the text of the files beside the sketch, by name."""
        source = self.folder / "sketch"
        for stale in source, self.folder / "out" / "sketch":
            shutil.rmtree(stale, ignore_errors=True)
        source.mkdir()
        for name, text in {"sketch.ino": sketch, **others}.items():
            (source / name).write_text(text, encoding="utf-8")
        output_of(
            "arduino-builder", "-compile", "-fqbn", f"arduino:avr:{board}",
            "-hardware", "/usr/share/arduino/hardware", "-hardware", "/usr/share/arduino-builder",
            "-tools", "/usr/bin", "-libraries", self.libraries, "-build-path", self.folder / "out",
            # Debian's core uses DECIMAL_DIG, which its own compiler defines only for C.
            "-prefs", "compiler.cpp.extra_flags=-DDECIMAL_DIG=__DECIMAL_DIG__",
            source / "sketch.ino",
        )  # fmt: skip
        elf = self.folder / "out" / "sketch.ino.elf"
        text_size, data, bss = map(int, output_of("avr-size", elf).splitlines()[1].split()[:3])
        return Firmware(elf, text_size + data, data + bss)

    def run(self, firmware: Firmware, bus: str = "serial") -> Run:
        frames = self.folder / "frames.pbm"
        cycles = output_of(self.runner, firmware.elf, bus, frames).split()
        return Run(frames.read_bytes(), [int(count) / CYCLES_PER_MS for count in cycles])
