"""Hoops provided against each rule's demand, over axial load."""

from collections.abc import Sequence

import numpy as np

from hoopsmith.codes.hoop_quantity import Provision, QuantityRule
from hoopsmith.model.units import Quantity as Q
from hoopsmith.working.phrase import Phrase
from hoopsmith.working.plot import Axis, Dash, Ink, Plot, Series

_STYLES: tuple[tuple[Ink, Dash], ...] = (("orange", "dash"), ("teal", "dash-dot"), ("purple", "dot"))


def hoop_plot(
    provided: Sequence[Provision],
    code: QuantityRule | None,
    others: Sequence[QuantityRule],
    phi: float,
    margin: float | None,
) -> Plot:
    """For the direction and zone with the least confining force."""
    if not provided:
        return _plot("Hoop ratio", [], ("No closed hoop confines any concrete.",))
    weakest = min(provided, key=lambda each: each.ratio.value * each.symbols["f_yh"])
    symbols, ratio = weakest.symbols, weakest.ratio.value
    squash, load = symbols["f_c"] * symbols["A_g"], symbols.get("P_e")
    end = max(0.75 * squash, 1.05 * (load or 0))

    def demand(rule: QuantityRule, ink: Ink, dash: Dash) -> Series:
        axial = np.linspace(max(0.0, rule.scope[0] * squash), min(end, rule.scope[1] * squash), 76)
        required = np.broadcast_to(rule.required(weakest, axial, phi).value, axial.shape)
        return Series(rule.label, axial, required, ink, dash, heavy=rule is code)

    series = [Series("Provided", np.array([0, end]), np.array([ratio, ratio]), "ink", heavy=True)]
    series += [demand(code, "blue", "solid")] if code else []
    series += [demand(rule, *style) for rule, style in zip(others, _STYLES, strict=False)]
    if load is not None:
        short = margin is not None and margin < 1
        ink: Ink = "fail" if short else "ink"
        series.append(
            Series("Largest load", np.array([load]), np.array([ratio]), ink, marker="cross" if short else "dot")
        )
    caption = "" if margin is None else f"Provided is {margin:.2f} times the code's amount. "
    if not code:
        caption += "The code's amount depends on moment too, so it is in the checks only. "
    if len({round(each.ratio.value, 7) for each in provided}) > 1:
        caption += f"Shown for {weakest.subject}, the weakest."
    return _plot("ρs" if weakest.circular else "Ash / (s h″)", series, (caption.strip(),))


def _plot(ratio: str, series: list[Series], caption: Phrase) -> Plot:
    axes = Axis("Axial load", Q.FORCE), Axis(ratio)
    return Plot("Hoops provided and required", *axes, tuple(series), caption)
