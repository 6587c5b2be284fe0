"""A plate girder of round numbers, with its properties worked out here. Lengths are in mm.

Flanges 400 x 20 and a web 960 x 12.5 make 28 000 mm2, 1000 deep. The slab is 2000 x 200 with
n = 8, so it counts as 50 000 mm2 of steel in the short term.
"""

GIRDER = {
    "id": "G1",
    "kind": "bridge_girder",
    "span": "20 m",
    "spacing": "2 m",
    "steel": "250 MPa",
    "section": {"top_flange": "400x20 mm", "web": "960x12.5 mm", "bottom_flange": "400x20 mm"},
    "slab": {"thickness": "200 mm", "concrete": {"fc": "25 MPa", "modular_ratio": 8}},
    "studs": {
        "diameter": "20 mm",
        "height": "120 mm",
        "fu": "400 MPa",
        "per_rib": 2,
        "spacing": "200 mm",
    },
    "unbraced_length": "4 m",
    "fatigue": {"shear_range": "100 kN"},
    "loads": {
        "self_weight": False,
        "dead": "12 kN/m",
        "superimposed": "2 kN/m",
        "wearing": "2 kN/m",
        "live": "15 kN/m",
    },
}

E = 200_000
A_S, I_S = 28_000, (400 * 1000**3 - 387.5 * 960**3) / 12
S_S = I_S / 500
PER_LOAD = 20_000**2 / 8
"""The midspan moment of 1 kN/m."""


def _transformed(n):
    A_c = 400_000 / n
    y = (A_S * 500 + A_c * 1100) / (A_S + A_c)
    return y, I_S + A_S * (y - 500) ** 2 + A_c * (200**2 / 12 + (1100 - y) ** 2)


(Y_N, I_N), (Y_3N, I_3N) = _transformed(8), _transformed(24)

# 7000 kN of steel against 42.5 kN for each mm of slab.
D_P = 7e6 / 42_500
M_P = 7e6 * (700 - D_P / 2)


def bottom_stress(M_D1, M_D2, M_LL):
    return M_D1 / S_S + M_D2 * Y_3N / I_3N + M_LL * Y_N / I_N


def top_compression(M_D1, M_D2, M_LL):
    return M_D1 / S_S + M_D2 * (1000 - Y_3N) / I_3N + M_LL * (1000 - Y_N) / I_N


def bottom_yield(M_D1, M_D2, f_y=250):
    return M_D1 + M_D2 + (f_y - bottom_stress(M_D1, M_D2, 0)) * I_N / Y_N


def plates(top="400x20", web="960x12.5", bottom="400x20"):
    return {"top_flange": f"{top} mm", "web": f"{web} mm", "bottom_flange": f"{bottom} mm"}


def web_of(f_y):
    return {"web": {"depth": "960 mm", "thickness": "12.5 mm", "fy": f"{f_y} MPa"}}


SLENDER = {
    "section": plates("400x20", "2400x12", "800x60"),
    "slab": {"thickness": "150 mm", "effective_width": "1 m"},
}
"""A deep web under a small slab: most of it is in compression at the plastic moment."""
