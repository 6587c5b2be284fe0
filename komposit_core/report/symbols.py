"""From an identifier such as `phi_M_n` or `f_c_prime` to the parts of its symbol."""

from typing import NamedTuple

_GREEK_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi pi rho sigma tau phi chi "
    "psi omega Gamma Delta Theta Lambda Sigma Phi Psi Omega"
)
GREEK = dict(zip(_GREEK_NAMES.split(), "αβγδεζηθκλμνξπρστφχψωΓΔΘΛΣΦΨΩ", strict=True))
_PREFIXES = ("phi", "Delta", "Sigma")


class SymbolParts(NamedTuple):
    letters: tuple[str, ...]
    subscripts: tuple[str, ...]
    is_primed: bool


def symbol_parts(name: str) -> SymbolParts:
    words = [word for word in name.split("_") if word] or [name]
    parts = [word for word in words if word != "prime"] or words
    # phi_M_n is φ times M_n, whereas phi_f is φ with a subscript.
    has_prefix = parts[0] in _PREFIXES and len(parts) > 1 and len(parts[1]) == 1
    count = 2 if has_prefix and (parts[1].isupper() or len(parts) > 2) else 1
    return SymbolParts(tuple(parts[:count]), tuple(parts[count:]), len(parts) < len(words))
