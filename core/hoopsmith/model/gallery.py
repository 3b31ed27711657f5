"""A sensible starting point for each template."""

from functools import cache
from typing import Any

from hoopsmith.model.materials import hoop_grades, steel_grades
from hoopsmith.model.project import AnySection
from hoopsmith.model.templates import RectangularColumn, RoundColumn


@cache
def gallery() -> dict[str, AnySection]:
    common: dict[str, Any] = {
        "cover": 40,
        "concrete": {"fc": 30},
        "steel": steel_grades()["NZ Grade 380"],
        "hoop_steel": hoop_grades()["NZ Grade 380"],
    }
    bar, hoops = {"size": {"diameter": 24}}, {"size": {"diameter": 12}, "spacing": 75}
    rectangle = {
        "width": 600,
        "depth": 600,
        "bars": {**bar, "along_x": 4, "along_y": 4},
        "hoops": {**hoops, "layout": "octagon"},
    }
    round_ = {"diameter": 700, "bars": {**bar, "count": 12}, "hoops": {**hoops, "layout": "spiral"}}
    sections: list[AnySection] = [
        RectangularColumn.model_validate({"name": "Rectangle", **rectangle, **common}),
        RoundColumn.model_validate({"name": "Circle", "shape": "circle", **round_, **common}),
        RoundColumn.model_validate({"name": "Octagon", "shape": "octagon", **round_, **common}),
    ]
    return {section.name: section for section in sections}
