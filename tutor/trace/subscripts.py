"""Subscripts that mean one thing, whatever the joints are called."""

from __future__ import annotations

from collections.abc import Collection

from ..model.structure import End, ShortName


class Subscripts:
    """Each subscript is the textbook's short one, unless that could be taken for a joint or a member."""

    def __init__(self, joints: Collection[str] = ()) -> None:
        self._joints = joints
        self._has_a_joint_like_a_member = any(map(self._spells_a_member, joints))
        self._has_a_joint_like_indices = any(len(name) == 2 and name.isdigit() for name in joints)

    def _spells_a_member(self, text: str) -> bool:
        ends = text if len(text) == 2 else text.split("-")
        return len(ends) == 2 and all(name in self._joints for name in ends)

    def of(self, name: str) -> str:
        """A joint's or a member's name. Member 1-2 keeps its hyphen where there is a joint 12."""
        if self._has_a_joint_like_a_member and isinstance(name, ShortName):
            return name.hyphenated
        return name

    def marked(self, mark: str, name: End | str) -> str:
        """A name after a letter that says what is meant, such as the FAB of a fixed-end moment."""
        joined = f"{mark}{name}"
        return f"{mark},{name}" if joined in self._joints or self._spells_a_member(joined) else joined

    def indices(self, row: int, column: int, count: int) -> str:
        """The 12 of δ₁₂, in a matrix of `count` rows."""
        return f"{row},{column}" if count > 9 or self._has_a_joint_like_indices else f"{row}{column}"
