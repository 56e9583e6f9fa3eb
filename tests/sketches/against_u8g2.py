"""Usage: against_u8g2.py ZIP RUNNER U8G2_FOLDER

Builds and runs u8g2's reference sketches in four variants, and holds them to its pictures and
figures.
"""

import csv
import re
import sys
import tempfile
from pathlib import Path
from statistics import geometric_mean, mean

from workshop import SketchError, Workshop

MOST_FLASH = 1.10
LEAST_SPEED = 1.5
LEAST_MEAN_SPEED = 3.0

CONSTRUCTOR = re.compile(r"ST7920_128X64_F_HW_SPI (\w+)\((\w+), 10\)")
PAGE_LOOP = re.compile(
    r"(\w+)\.firstPage\(\);\s*do \{\s*draw\(\);\s*\} while \(\w+\.nextPage\(\)\);"
)


def replace_once(pattern: re.Pattern[str], replacement: str, text: str) -> str:
    changed, count = pattern.subn(replacement, text)
    if count != 1:
        raise SketchError(f"expected one match of {pattern.pattern}")
    return changed


def variant_of(sketch: str, variant: str) -> str:
    pins = "13, 11, 10" if variant.endswith("SW_SPI") else "10"
    sketch = replace_once(CONSTRUCTOR, rf"ST7920_128X64_{variant} \1(\2, {pins})", sketch)
    if variant.startswith("F"):
        sketch = replace_once(PAGE_LOOP, r"\1.clearBuffer(); draw(); \1.sendBuffer();", sketch)
    return sketch


def fonts_header(sketch: str, fonts: Path) -> str:
    header = ""
    for name in sorted(set(re.findall(r"u8g2_font_\w+", sketch))):
        numbers = ",".join(map(str, (fonts / f"{name}.bin").read_bytes()))
        header += f"const uint8_t {name}[] PROGMEM = {{{numbers}}};\n"
    return header


def try_row(workshop: Workshop, folder: Path, row: dict[str, str]) -> tuple[float, bool]:
    """Prints a line. Returns the frame rate against u8g2's, and whether all is well."""
    source = folder / "sketches" / f"{row['sketch']}.ino"
    sketch = variant_of(source.read_text(encoding="utf-8"), row["variant"])
    firmware = workshop.build(sketch, {"fonts.h": fonts_header(sketch, folder / "fonts")})
    run = workshop.run(firmware)
    ms = mean(run.frame_ms[1:])
    speed = float(row["ms"]) / ms
    flash = firmware.flash / int(row["flash"])
    misses = {
        "PICTURE": run.frames != source.with_suffix(".pbm").read_bytes(),
        "SPEED": speed < LEAST_SPEED,
        "FLASH": flash > MOST_FLASH,
        "RAM": firmware.ram > int(row["ram"]),
    }
    print(
        f"{row['sketch']:10} {row['variant']:9} {ms:6.1f} {row['ms']:>6} {speed:5.1f}x"
        f" {firmware.flash:7} {row['flash']:>6} {flash:5.0%} {firmware.ram:6} {row['ram']:>5}",
        *(name for name, missed in misses.items() if missed),
        flush=True,
    )
    return speed, not any(misses.values())


def main(archive: Path, runner: Path, folder: Path) -> int:
    with (folder / "sketches" / "u8g2.tsv").open(encoding="utf-8") as table:
        rows = list(csv.DictReader(table, delimiter="\t"))
    print("sketch     variant       ms   u8g2   rate   flash   u8g2          RAM  u8g2")
    with tempfile.TemporaryDirectory() as scratch:
        workshop = Workshop(Path(scratch), archive, runner)
        results = [try_row(workshop, folder, row) for row in rows]
    verdicts = [passed for _, passed in results]
    for memory, name in ("F", "a full buffer"), ("1", "pages"):
        speed = geometric_mean(
            speed for row, (speed, _) in zip(rows, results) if row["variant"].startswith(memory)
        )
        print(f"With {name}: {speed:.1f} times u8g2's frame rate, as a geometric mean")
        verdicts.append(speed >= LEAST_MEAN_SPEED)
    print(f"{verdicts.count(True)} passed, {verdicts.count(False)} failed")
    return 0 if all(verdicts) else 1


if __name__ == "__main__":
    if len(sys.argv) != 4:
        sys.exit(__doc__)
    try:
        sys.exit(main(*map(Path, sys.argv[1:])))
    except (OSError, SketchError) as error:
        sys.exit(str(error))
