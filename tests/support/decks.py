"""A deck slab of round numbers: d = 100 mm, h_c = 75 mm, n = 10 and 2.5 kN/m of self weight."""

SLAB = {
    "id": "S1",
    "kind": "deck_slab",
    "span": "3 m",
    "thickness": "125 mm",
    "concrete": {"fc": "25 MPa", "modular_ratio": 10},
    "loads": {"superimposed": "1.5 kPa", "live": "3 kPa"},
    "mesh": {"diameter": "6 mm", "spacing": "150 mm", "fy": "500 MPa", "cover": "25 mm"},
    "deck": {
        "depth": "50 mm",
        "thickness": "0.8 mm",
        "fy": "300 MPa",
        "area": "1000 mm2/m",
        "inertia": "400000 mm4/m",
        "section_modulus": "15000 mm3/m",
        "shear_strength": "30 kN/m",
        "mass": "0.1 kPa",
        "pitch": "300 mm",
        "rib_width": "150 mm",
        "embossment": {"type": 1, "web_width": "50.8 mm", "height": "2.54 mm"},
    },
}

# 500 y² = 10 000 (100 − y)
Y_CC = (-20 + (400 + 8000) ** 0.5) / 2
I_CR = 1000 * Y_CC**3 / 30 + 1000 * (100 - Y_CC) ** 2 + 400_000
M_U = (1.2 * 4 + 1.6 * 3) * 3000**2 / 8

# (area in steel units, its depth, its own inertia) of the topping, the ribs and the deck
_PARTS = ((7500, 37.5, 100 * 75**3 / 12), (2500, 100, 50 * 50**3 / 12), (1000, 100, 400_000))
Y_U = sum(A * y for A, y, _ in _PARTS) / 11_000
I_U = sum(own + A * (y - Y_U) ** 2 for A, y, own in _PARTS)
