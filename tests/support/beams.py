"""A continuous beam by the stiffness method, to compare with the product's flexibility method."""

import numpy as np

from support.girders import GIRDER

BARS = [{"area": "2000 mm2/m", "depth": "100 mm", "fy": "400 MPa"}]
"""4000 mm2 in GIRDER's slab, which is 1 % of it, at 1100 mm above the soffit."""

TWO_SPANS = {
    **GIRDER,
    "span": ["20 m", "20 m"],
    "slab": {**GIRDER["slab"], "bars": BARS},
    "pier": {"unbraced_length": "2 m"},
}


class Beam:
    """Elements of one length, in mm. `stiffness(x)` is relative."""

    def __init__(self, spans, step=100.0, stiffness=lambda x: 1.0):
        self.step, count = step, round(sum(spans) / step)
        self.x = np.arange(count + 1) * step
        # In units of one element, which keeps the matrix well scaled.
        unit = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
        self.elements = [stiffness(x + step / 2) * unit for x in self.x[:-1]]
        matrix = np.zeros((2 * count + 2,) * 2)
        for n, element in enumerate(self.elements):
            matrix[2 * n : 2 * n + 4, 2 * n : 2 * n + 4] += element
        held = [2 * round(x / step) for x in np.cumsum([0, *spans])]
        free = np.ix_(*[np.setdiff1d(np.arange(len(matrix)), held)] * 2)
        flexibility = np.zeros_like(matrix)
        flexibility[free] = np.linalg.inv(matrix[free])
        self.moves = flexibility[:, ::2]

    def _end_forces(self):
        return np.array([k @ self.moves[2 * n : 2 * n + 4] for n, k in enumerate(self.elements)])

    def moments(self):
        """A row for each node but the last, and a column for a unit load at each node."""
        return self._end_forces()[:, 1] * self.step

    def shears(self):
        """A row for each element."""
        return -self._end_forces()[:, 0]

    def deflections(self):
        return self.moves[::2] * self.step**3

    def swept(self, lines, axles, spacings):
        """Each line's effect for every place of a vehicle, going either way."""
        offsets = np.round(np.cumsum([0, *spacings]) / self.step).astype(int)
        padded, width = np.pad(lines, ((0, 0), (offsets[-1],) * 2)), len(self.x) + offsets[-1]
        return np.hstack(
            [
                sum(P * padded[:, at : at + width] for P, at in zip(axles, places, strict=True))
                for places in (offsets, offsets[-1] - offsets)
            ]
        )
