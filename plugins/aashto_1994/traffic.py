"""The load model HL-93."""

_SOURCE = (
    "AASHTO LRFD 3.6.1.2 and 3.6.1.3, read in Washington State DOT's WBFL library; the longest "
    "spacing and the loads for deflection are recalled"
)
_AXLES = {"dynamic": "33 %", "relieving_axles": False}
_TRUCK = {
    **_AXLES,
    "axles": ["35 kN", "145 kN", "145 kN"],
    "spacings": ["4.3 m", "4.3 m"],
    "longest_spacings": ["4.3 m", "9 m"],
}
_LANE = {"lane": "9.3 kN/m"}

LOAD_MODELS: dict[str, dict[str, object]] = {
    "HL-93": {
        "source": _SOURCE,
        "patterns": [
            {"name": "Truck + lane", **_TRUCK, **_LANE},
            {
                "name": "Tandem + lane",
                **_AXLES,
                "axles": ["110 kN"] * 2,
                "spacings": ["1.2 m"],
                **_LANE,
            },
            {
                "name": "90 % (2 trucks + lane)",
                "use": "piers",
                "share": "90 %",
                **_AXLES,
                "axles": ["35 kN", "145 kN", "145 kN"] * 2,
                "spacings": ["4.3 m", "4.3 m", "15 m", "4.3 m", "4.3 m"],
                # The code sets no greatest gap between the trucks.
                "longest_spacings": ["4.3 m", "4.3 m", "1000 m", "4.3 m", "4.3 m"],
                **_LANE,
            },
            {"name": "Truck", "use": "deflection", **_TRUCK},
            {
                "name": "25 % truck + lane",
                "use": "deflection",
                **_TRUCK,
                "axles": ["8.75 kN", "36.25 kN", "36.25 kN"],
                **_LANE,
            },
            {
                "name": "Fatigue truck",
                "use": "fatigue",
                "axles": ["35 kN", "145 kN", "145 kN"],
                "spacings": ["4.3 m", "9 m"],
                "dynamic": "15 %",
            },
        ],
    }
}
