"""Dimensions, equations, and the sheet that records them."""
