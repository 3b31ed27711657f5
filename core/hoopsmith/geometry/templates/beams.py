"""T and L beams."""

import math

from hoopsmith.geometry.templates.layout import Built, Layout, bar_span, require_more, too_many
from hoopsmith.model.shape_templates import FlangedBeam


def flanged_beam(beam: FlangedBeam) -> Built:
    """The web is centred on x = 0, with its soffit on y = 0. An L beam's flange runs to the right."""
    require_more(beam.flange_width, beam.web_width, "flange width", "the width of the web", "flange_width")
    require_more(beam.depth, beam.flange_thickness, "depth", "the thickness of the flange", "depth")
    layout, hoop, half = Layout(), beam.hoops.size.diameter, beam.web_width / 2
    bar_span(beam.depth, "depth", beam.cover, hoop, max(beam.top_bars.size.diameter, beam.bottom_bars.size.diameter))
    corners = []
    for field, bars, face, inward in (
        ("top_bars", beam.top_bars, beam.depth, -1),
        ("bottom_bars", beam.bottom_bars, 0, 1),
    ):
        diameter = bars.size.diameter
        span = bar_span(beam.web_width, "web width", beam.cover, hoop, diameter)
        if span / (bars.count - 1) < diameter:
            raise too_many(bars.count, int(span / diameter) + 1, diameter, (field, "count"))
        y = face + inward * (beam.cover + hoop + diameter / 2)
        row = [(inward * span * (0.5 - i / (bars.count - 1)), y) for i in range(bars.count)]
        for point in row:
            layout.bar(point, bars.size)
        corners += [row[0], row[-1]]
    layout.piece("hoop", corners, beam.top_bars.size)

    sides = (1, -1) if beam.kind == "t-beam" else (1,)
    overhang, slab = (beam.flange_width - beam.web_width) / len(sides), beam.slab_bars
    require_more(slab.spacing, slab.size.diameter, "slab bars' spacing", "their diameter", "slab_bars")
    require_more(beam.flange_thickness, slab.size.diameter, "flange thickness", "to hold its bars", "flange_thickness")
    count = math.ceil(overhang / slab.spacing) if overhang > 2 * slab.size.diameter else 0
    for side in sides:
        for i in range(count):
            layout.bar(
                (side * (half + overhang * (i + 0.5) / count), beam.depth - beam.flange_thickness / 2), slab.size
            )
    soffit, tip = beam.depth - beam.flange_thickness, half + overhang
    right = [(half, 0.0), (half, soffit), (tip, soffit), (tip, beam.depth)]
    left = [(-x, y) for x, y in reversed(right)] if beam.kind == "t-beam" else [(-half, beam.depth), (-half, 0.0)]
    return layout.within(right + left)
