"""Adding and subtracting areas of concrete."""

from collections.abc import Iterable, Sequence
from typing import Literal

import shapely
from shapely import Polygon
from shapely.geometry.base import BaseGeometry

from hoopsmith.errors import InputError
from hoopsmith.geometry.body import region_shape
from hoopsmith.geometry.hoops import XY
from hoopsmith.geometry.polygons import loops_of, polygons_in
from hoopsmith.model.materials import Concrete
from hoopsmith.model.section import Region, Section

Mode = Literal["add", "subtract", "region"]

USUAL_CONCRETE = Concrete(fc=30)


def shapes_of(section: Section) -> list[Polygon]:
    return [region_shape(region, ("regions", index)) for index, region in enumerate(section.regions)]


def concrete_of(section: Section) -> BaseGeometry:
    return shapely.union_all(shapes_of(section))


def regions_from(shape: BaseGeometry, concrete: Concrete) -> list[Region]:
    """Without the slivers, and the vertices in mid-edge, that joining and cutting leave."""
    loops = [
        [loop[:-1].tolist() for loop in loops_of(part.simplify(1e-6))] for part in polygons_in(shape) if part.area > 1
    ]
    return [Region(outline=outline, holes=tuple(holes), concrete=concrete) for outline, *holes in loops]


def with_loop(section: Section, points: Sequence[XY], mode: Mode) -> Section:
    """Added concrete joins the first region that it touches. A new region takes its area from any that it covers."""
    region = Region(outline=tuple(points), concrete=section.regions[0].concrete if section.regions else USUAL_CONCRETE)
    shape = region_shape(region)
    if mode == "add":
        touched = [each for each, old in zip(section.regions, shapes_of(section), strict=True) if old.intersects(shape)]
        return with_region(section, region.changed(concrete=touched[0].concrete) if touched else region)
    if mode == "subtract" and not any((old & shape).area > 1 for old in shapes_of(section)):
        raise InputError("There is no concrete there to cut away.", point=points[0])
    return section.changed(regions=(*_cut(section, shape), *[region] * (mode == "region")))


def with_region(section: Section, region: Region) -> Section:
    """Join a region to those of the same concrete that it touches. Other concretes keep their ground."""
    shape, olds = region_shape(region), shapes_of(section)
    touching = [index for index, old in enumerate(olds) if old.intersects(shape)]
    if not touching:
        return section.changed(regions=(*section.regions, region))
    alike = [index for index in touching if section.regions[index].concrete == region.concrete]
    others = shapely.union_all([olds[index] for index in touching if index not in alike])
    joined = regions_from(shapely.union_all([shape - others, *(olds[index] for index in alike)]), region.concrete)
    kept = [each for index, each in enumerate(section.regions) if index not in alike]
    place = alike[0] if alike else len(kept)
    return section.changed(regions=(*kept[:place], *joined, *kept[place:]))


def _cut(section: Section, shape: Polygon) -> Iterable[Region]:
    for region, old in zip(section.regions, shapes_of(section), strict=True):
        yield from regions_from(old - shape, region.concrete) if (old & shape).area > 0 else [region]
