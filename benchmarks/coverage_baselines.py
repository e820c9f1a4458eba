"""SPLAT! (Debian's `splat`) and `gdal_viewshed` (`gdal-bin`), each timed in CPU seconds."""

import resource
import shutil
import subprocess

import numpy as np
import rasterio

# Average ground, 868 MHz, a temperate climate, vertical polarisation, and the median.
_LONGLEY_RICE = "15\n0.005\n301\n868\n5\n1\n0.5\n0.5\n"


def cpu_seconds(command, folder):
    before = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
    subprocess.run(list(map(str, command)), cwd=folder, check=True, capture_output=True)
    return sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - before


def splat(program, folder, heights, radius, mast, sensor):
    """The loss around 0.5° N 0.5° W, less the time to read the tile and write a picture."""
    if not shutil.which(program):
        print(f"{program} is not installed: skipped")
        return None
    name = "0:1:0:1-hd.sdf" if program.endswith("hd") else "0:1:0:1.sdf"
    # The tile's west, south, east and north, then its heights from the south-east.
    lines = [1, 0, 0, 1, *heights[::-1, ::-1].astype(np.int64).ravel().tolist()]
    (folder / name).write_text("\n".join(map(str, lines)) + "\n")
    (folder / "mast.qth").write_text(f"mast\n0.5\n0.5\n{mast} meters\n")
    (folder / "mast.lrp").write_text(_LONGLEY_RICE)
    command = [program, "-t", "mast", "-L", sensor, "-metric", "-N", "-o", "loss.ppm", "-R"]
    whole, idle = (cpu_seconds([*command, km], folder) for km in (radius / 1000, 0.1))
    return whole - idle


def viewshed(terrain, xy, radius, mast, sensor):
    """The seconds in all, those to start, and the cells that are seen on an earth of 4/3."""
    command = ["gdal_viewshed", "-ox", xy[0], "-oy", xy[1], "-oz", mast, "-tz", sensor, "-cc", 0.75]
    idle, whole = (
        min(
            cpu_seconds([*command, "-md", metres, terrain, "seen.tif"], terrain.parent)
            for _ in range(3)
        )
        for metres in (100, radius)
    )
    with rasterio.open(terrain.with_name("seen.tif")) as raster:
        return whole, idle, np.count_nonzero(raster.read(1))
