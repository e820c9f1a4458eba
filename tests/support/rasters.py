"""Writes small elevation rasters."""

import numpy as np
import rasterio
from rasterio.transform import Affine


def write_raster(path, cells, grid, crs, nodata=None, **band):
    """`grid` is GDAL's geotransform. `band` may give `units`, `scales` and `offsets`."""
    cells = np.array(cells, ndmin=3)
    bands, height, width = cells.shape
    transform = Affine.from_gdal(*grid)
    with rasterio.open(
        path, "w", "GTiff", width, height, bands, crs, transform, cells.dtype, nodata
    ) as f:
        f.write(cells)
        for name, value in band.items():
            setattr(f, name, [value])
    return str(path)
