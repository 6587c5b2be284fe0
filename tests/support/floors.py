"""A welded floor beam of round numbers: 400 mm deep under a 100 mm slab, with n = 10."""

import numpy as np

BEAM = {
    "id": "B1",
    "kind": "floor_beam",
    "span": "8 m",
    "spacing": "2 m",
    "section": {"top_flange": "200x10 mm", "web": "380x8 mm", "bottom_flange": "200x10 mm"},
    "steel": {"fy": "250 MPa"},
    "slab": {"thickness": "100 mm", "concrete": {"fc": "25 MPa", "modular_ratio": 10}},
    "studs": {"diameter": "19 mm", "height": "80 mm", "fu": "400 MPa"},
    "connection": "100 %",
    "unbraced_length": "0 m",
    "loads": {
        "self_weight": False,
        "dead": "6 kN/m",
        "construction": "2 kN/m",
        "superimposed": "2 kN/m",
        "live": "8 kN/m",
    },
}
ON_DECK = {
    "thickness": "130 mm",
    "deck": {"ribs": "across", "depth": "50 mm", "rib_width": "150 mm", "pitch": "300 mm"},
}
TENDON = {
    "area": "200 mm2",
    "fpu": "1860 MPa",
    "modulus": "200000 MPa",
    "height": "-50 mm",
    "initial_stress": "1000 MPa",
    "loss": "20 %",
}

L, E = 8000, 200_000
A_S, I_S = 7040, (200 * 400**3 - 192 * 380**3) / 12
S_S = I_S / 200
M_D, M_SD, M_L = 48e6, 16e6, 64e6
X = np.linspace(0, L, 160_001)


def transformed(width, plate=(0, 0), n=10):
    """Area, axis and inertia by parts, for an axis below the slab."""
    b, t = plate
    parts = [(A_S, 200, I_S), (width * 100 / n, 450, width * 100**3 / 12 / n)]
    parts.append((b * t, -t / 2, b * t**3 / 12))
    A = sum(a for a, _, _ in parts)
    y = sum(a * h for a, h, _ in parts) / A
    return A, y, sum(own + a * (h - y) ** 2 for a, h, own in parts)


def integral(values):
    """Along the span, by the trapezium rule."""
    return float(running_integral(values)[-1])


def running_integral(values):
    return np.concatenate([[0], np.cumsum((values[1:] + values[:-1]) / 2 * np.diff(X))])


def deflected_shape(curvature):
    """Downward, by integrating twice and pinning both ends."""
    free = -running_integral(running_integral(curvature))
    return free - free[-1] * X / L


def uniform_moments(w):
    return w * X * (L - X) / 2


def point_moments(P, a):
    return P * np.minimum(X, a) * (L - np.maximum(X, a)) / L
