"""The bundled `asce31.wall_shear` written by hand in NumPy, for concrete wall buildings at Life Safety.

It does all that the provisions do with these inputs: the tables, the period, the distribution of force over the
stories, the guards, and the range of each result. Unlike them it does not record why a case has no verdict.
"""

import numpy as np
from peers.cases import CT, FA, FV, S1_POINTS, SS_POINTS, M, interpolated

PASSES, FAILS, NO_VERDICT = range(3)
C_BY_STORIES = np.array([np.nan, 1.4, 1.2, 1.1, 1.0])
CLASS_F = [[np.nan] * 5]


def verdicts(cases: dict[str, np.ndarray]) -> np.ndarray:
    """One for each story."""
    site, ss, s1, stories = (cases[name] for name in ("site_class", "Ss", "S1", "stories"))
    height, weight, area = (cases[name] for name in ("height", "weight", "wall_area"))
    ends = np.cumsum(stories)
    starts, owner = ends - stories, np.repeat(np.arange(len(stories)), stories)

    fa, fv = interpolated(FA + CLASS_F, SS_POINTS, site, ss), interpolated(FV + CLASS_F, S1_POINTS, site, s1)
    sds, sd1 = 2 / 3 * fa * ss, 2 / 3 * fv * s1
    roof, total_weight = np.add.reduceat(height, starts), np.add.reduceat(weight, starts)
    period = CT * roof**0.75
    descending = sd1 / period
    sa = np.minimum(descending, sds)
    c = C_BY_STORIES.take(stories, mode="clip")
    base_shear = c * sa * total_weight

    k = np.clip(0.75 + period / 2, 1, 2)
    running = np.cumsum(height)
    level = running - (running[starts] - height[starts])[owner]
    weighted = weight * level ** k[owner]
    weighted_sum = np.add.reduceat(weighted, starts)
    share = weighted / weighted_sum[owner]
    running = np.cumsum(share)
    story_shear = (running[ends - 1][owner] - running + share) * base_shear[owner]

    with np.errstate(divide="ignore"):
        stress = 1000 / M * story_shear / area
    by_strength = 2 * np.sqrt(cases["fc"])
    limit = np.maximum(100, by_strength)

    sound = _within(fa, 0.3, 5) & _within(fv, 0.3, 6) & _within(k, 1, 2) & _within(c, 1, 3) & (stories <= 300)
    sound &= _within(sds, 0, 6) & _within(sd1, 0, 6) & _within(sa, 0, 6) & (descending > 0)
    sound &= _within(roof, 4, 3000) & _within(period, 0.01, 20) & _within(by_strength, 10, 500)
    sound &= _within(limit, 10, 500) & (total_weight > 0) & (base_shear > 0) & (weighted_sum > 0)
    sound &= roof < roof + np.minimum.reduceat(height, starts) / 2
    sound = sound[owner] & (level > 0) & (weighted > 0) & _within(share, 0, 1) & (story_shear > 0)
    sound &= (area >= 4) & (stress > 0)
    unsettled = ~sound & (area > 0)
    return np.maximum(~(stress < limit[owner]) * np.int8(FAILS), unsettled * np.int8(NO_VERDICT))


def _within(values: np.ndarray, least: float, most: float) -> np.ndarray:
    return (values >= least) & (values <= most)
