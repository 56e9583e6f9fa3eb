"""Usage: own_sketches.py ZIP RUNNER

Builds the zip's examples and the sketches in own/ for an Uno, runs them, and compares the glass
with expected/. After a change that you meant, ACCEPT=1 rewrites those files; look at them.
"""

import os
import shutil
import sys
import tempfile
from pathlib import Path

from workshop import SketchError, Workshop

HERE = Path(__file__).parent
WIDTH, HEIGHT = 128, 64
LEAST_STACK = 350  # bytes that a sketch must leave of the Uno's 2,048


def as_blocks(pbm: bytes) -> str:
    """The last picture, framed, with two rows of dots to a line."""
    dots = f"{int.from_bytes(pbm[-WIDTH * HEIGHT // 8 :], 'big'):0{WIDTH * HEIGHT}b}"
    lines = (
        "".join(" ▄▀█"[int(dots[at] + dots[at + WIDTH], 2)] for at in range(start, start + WIDTH))
        for start in range(0, WIDTH * HEIGHT, 2 * WIDTH)
    )
    return f"┌{'─' * WIDTH}┐\n" + "".join(f"│{line}│\n" for line in lines) + f"└{'─' * WIDTH}┘\n"


def try_sketch(workshop: Workshop, sketch: Path) -> str:
    others = {path.name: path.read_text(encoding="utf-8") for path in sketch.parent.glob("*.[ch]")}
    text = sketch.read_text(encoding="utf-8")
    firmware = workshop.build(text, others)
    if firmware.ram > 2048 - LEAST_STACK:
        raise SketchError(f"it takes {firmware.ram} bytes of RAM")
    glass = as_blocks(workshop.run(firmware, "parallel" if "_8080 " in text else "serial").frames)
    expected = HERE / "expected" / f"{sketch.stem}.txt"
    if os.environ.get("ACCEPT"):
        expected.write_text(glass, encoding="utf-8")
    if glass != expected.read_text(encoding="utf-8"):
        raise SketchError(f"it shows, in place of {expected}:\n{glass}")
    return f"{firmware.flash} bytes of flash, {firmware.ram} of RAM"


def main(archive: Path, runner: Path) -> int:
    failed = 0
    with tempfile.TemporaryDirectory() as scratch:
        workshop = Workshop(Path(scratch), archive, runner)
        shutil.copytree(HERE / "U8g2", workshop.libraries / "U8g2")
        sketches = sorted(workshop.libraries.glob("st7920gfx/examples/*/*.ino"))
        sketches += sorted(HERE.glob("own/*.ino"))
        for sketch in sketches:
            try:
                print(f"ok    {sketch.stem}: {try_sketch(workshop, sketch)}", flush=True)
            except (OSError, SketchError) as error:
                print(f"FAIL  {sketch.stem}: {error}")
                failed += 1
    print(f"{len(sketches) - failed} passed, {failed} failed")
    return 1 if failed else 0


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    sys.exit(main(*map(Path, sys.argv[1:])))
