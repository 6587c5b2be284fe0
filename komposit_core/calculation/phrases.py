"""Words for the reader, kept as keys until a report knows its language."""


class Phrase:
    """A key into the phrase tables, with the values for its `{blanks}`.

    A blank takes text, a number, a `Quantity`, another phrase, or a list of these.
    """

    __slots__ = ("blanks", "key")

    def __init__(self, key: str, /, **blanks: object) -> None:
        self.key = key
        self.blanks = blanks

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Phrase) and (self.key, self.blanks) == (other.key, other.blanks)

    def __hash__(self) -> int:
        return hash(self.key)

    def __repr__(self) -> str:
        return f"Phrase({self.key!r}, **{self.blanks!r})"


class Figures(str):
    """Text such as "1.2D + 1.6L": the same in every language but for its decimal mark."""

    __slots__ = ()


Text = Phrase | str
