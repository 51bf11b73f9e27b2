"""Bending strength of reinforced sections under axial load, by strain compatibility, for many sections at once.

Plane sections stay plane. The matrix carries no tension, and a uniform stress over part of the depth in compression.
The bars are elastic and then plastic. Moments are about mid-depth, and compression is positive.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from clausewise.numerics.curve import Array

MOST_LAYERS = 24
"""More rows of bars are lumped into this many, which moves a strength by under 0.5%."""

_HALVINGS = 13


class Materials(NamedTuple):
    yield_stress: Array
    modulus: Array
    block_stress: Array
    block_share: Array
    """The depth of the block over that of the neutral axis."""
    crushing_strain: Array

    def at(self, chosen: Array) -> "Materials":
        return Materials(*(values[chosen] for values in self))


_Block = Callable[[Array], tuple[Array, Array]]
"""From a block's depth to its area and its first moment about mid-depth."""


def rectangle_moment(
    axial: Array,
    width: Array,
    depth: Array,
    cover: Array,
    tension_bars: Array,
    compression_bars: Array,
    side_bars: Array,
    side_rows: Array,
    materials: Materials,
) -> Array:
    """The side bars stand in rows that are evenly spaced between the bars of the two faces."""
    moments = np.empty(axial.shape)
    counts = np.where(side_bars > 0, np.clip(np.rint(side_rows), 1, MOST_LAYERS), 0).astype(int)
    for count in np.unique(counts):
        these = counts == count
        b, h, edge = width[these], depth[these], cover[these]
        # Lumped rows keep the span of those that they stand for.
        margin = 0.5 / (np.maximum(np.rint(side_rows[these]), 1) + 1)
        between = margin + (1 - 2 * margin) * ((np.arange(count) + 0.5) / max(count, 1))[:, None]
        places = edge + (h - 2 * edge) * np.vstack([np.zeros_like(h), between, np.ones_like(h)])
        sides = np.broadcast_to(side_bars[these] / max(count, 1), between.shape)
        areas = np.vstack([compression_bars[these], sides, tension_bars[these]])
        moments[these] = _moment(axial[these], h, edge, places, areas, _rectangle(b, h), materials.at(these))
    return moments


def circle_moment(
    axial: Array, diameter: Array, cover: Array, bars: Array, bar_count: Array, materials: Materials
) -> Array:
    """The lesser of two strengths: with a bar at the extreme fiber, and with the ring turned by half a spacing."""
    moments = np.full(axial.shape, np.inf)
    counts = np.clip(np.rint(bar_count), 1, MOST_LAYERS).astype(int)
    for count in np.unique(counts):
        these = counts == count
        across, edge = diameter[these], cover[these]
        areas = np.broadcast_to(bars[these] / count, (count, len(across)))
        for turn in (0, 0.5):
            places = across / 2 + (across / 2 - edge) * np.cos(2 * np.pi * (np.arange(count) + turn) / count)[:, None]
            found = _moment(axial[these], across, edge, places, areas, _segment(across / 2), materials.at(these))
            moments[these] = np.minimum(moments[these], found)
    return moments


def _rectangle(width: Array, depth: Array) -> _Block:
    return lambda block: (width * block, width * block * (depth - block) / 2)


def _segment(radius: Array) -> _Block:
    def of(block: Array) -> tuple[Array, Array]:
        half_chord = np.sqrt(block * (2 * radius - block))
        return radius**2 * np.arccos(1 - block / radius) - (radius - block) * half_chord, 2 / 3 * half_chord**3

    return of


def _moment(
    axial: Array, depth: Array, cover: Array, places: Array, areas: Array, shape: _Block, materials: Materials
) -> Array:
    """`places` and `areas` have a row for each layer of bars. A section that cannot carry its load has no moment."""
    crushing_stress = materials.modulus * materials.crushing_strain
    # A bar displaces the block gradually, over about its own diameter, so that the force has no jumps.
    ramp = np.minimum(cover, depth / 8) / 2.5

    def forces(reach: Array) -> tuple[Array, Array, Array]:
        """`reach` is c / (c + depth), which runs from 0 to 1 as the neutral axis goes to infinity."""
        axis = depth * reach / (1 - reach)
        block = np.minimum(materials.block_share * axis, depth)
        stress = crushing_stress - places * (crushing_stress / axis)
        np.maximum(np.minimum(stress, materials.yield_stress, out=stress), -materials.yield_stress, out=stress)
        stress -= materials.block_stress * np.clip((block - places) / ramp + 0.5, 0, 1)
        stress *= areas
        area, first_moment = shape(block)
        return materials.block_stress * area + stress.sum(axis=0) - axial, stress, first_moment

    low, high = np.full(axial.shape, 1e-9), np.full(axial.shape, 1 - 1e-9)
    under, over = forces(low)[0], forces(high)[0]
    carried = (under < 0) & (over > 0)
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        excess = forces(middle)[0]
        past = excess > 0
        low, under = np.where(past, low, middle), np.where(past, under, excess)
        high, over = np.where(past, middle, high), np.where(past, excess, over)
    share = np.divide(under, under - over, out=np.zeros(axial.shape), where=carried)
    _, bar_forces, first_moment = forces(low + share * (high - low))
    moment = materials.block_stress * first_moment + (bar_forces * (depth / 2 - places)).sum(axis=0)
    return np.where(carried, np.maximum(moment, 0), 0)
