"""The `frame` key."""

from __future__ import annotations

from dataclasses import replace

from ..algebra import ZERO, Scalar
from ..algebra.functions import sqrt
from ..errors import NotBuiltError, listing
from ..model.problem import Role
from ..model.structure import End, Joint, Member, Structure, Vector
from ..model.units import LENGTH
from .document import Fields, Node
from .names import joint_pairs, read_joint_name, unknown_joint
from .properties import PROPERTY_KEYS, read_bar, read_properties, with_defaults
from .supports import read_support, with_hinges
from .values import Values

MAX_MEMBERS = 400


def read_frame(node: Node, values: Values) -> Structure:
    fields = node.fields("frame", ("joints", "members", "supports", "hinges", *PROPERTY_KEYS))
    points = fields.require("joints", "{A: [0, 0], B: [0, 4]}").pairs("joints")
    joints = {(name := read_joint_name(key)): Joint(name, _position(point, name, values)) for key, point in points}
    bare = Structure("frame", joints, (), fields.require("supports", "{A: fixed}").place)
    for key, support in fields["supports"].pairs("supports"):
        if (name := key.text("a joint")) not in joints:
            key.fail(unknown_joint(bare, name))
        joints[name] = replace(joints[name], support=read_support(support, values))
    structure = replace(bare, members=_members(fields, bare, values))
    for (key, _), name in zip(points, joints, strict=True):
        if not structure.ends_at(name):
            key.fail(f"no member meets the joint {name}: add one, or leave the joint out.")
    values.notices += _passing_joints(structure, values)
    return with_hinges(structure, fields["hinges"], values) if "hinges" in fields else structure


def _position(node: Node, name: str, values: Values) -> Vector:
    if len(pair := node.items(f"the position of {name}")) != 2:
        node.fail(f"the joint {name} needs two coordinates, x to the right and y up, such as {name}: [0, 4].")
    return Vector(*(values.read(item, f"a coordinate of {name}", LENGTH, Role.LENGTH) for item in pair))


def _members(fields: Fields, bare: Structure, values: Values) -> tuple[Member, ...]:
    listed = fields.require("members", "[AB, BC]")
    entries: list[tuple[Node, Node]] = []
    for item in [listed] if listed.is_mapping else listed.items("members"):
        entries += item.pairs("members") if item.is_mapping else [(item, Node("", item.place))]
    if not 0 < len(entries) <= MAX_MEMBERS:
        listed.fail(f"a {bare.kind} has from 1 to {MAX_MEMBERS} members, such as members: [AB, BC].")
    defaults = {key: fields[key] for key in PROPERTY_KEYS if key in fields}
    members: dict[frozenset[str], Member] = {}
    for key, details in entries:
        end = _joints_of(key, bare)
        if earlier := members.get(frozenset(end)):
            key.fail(f"the member {earlier.name} is repeated: keep one of them.")
        members[frozenset(end)] = _member(end, key, details, defaults, bare, values)
    return tuple(members.values())


def _joints_of(key: Node, bare: Structure) -> End:
    name = key.text("a member")
    if len(pairs := joint_pairs(bare, name)) == 1:
        return pairs[0]
    if pairs:
        key.fail(f'"{name}" can be read in two ways: write {listing((f"{a}-{b}" for a, b in pairs), "or")}.')
    parts = name.split("-") if "-" in name else list(name)
    if len(parts) == 2 and (missing := [part for part in parts if part not in bare.joints]):
        key.fail(f"in the member {name}, {unknown_joint(bare, missing[0])}")
    key.fail(f'"{name}" cannot name a member: name it by two different joints, as AB or A1-B2.')


def _member(end: End, key: Node, details: Node, defaults: dict[str, Node], bare: Structure, values: Values) -> Member:
    own = details.fields(f"the member {end}", (*PROPERTY_KEYS, "type", "arc"))
    if "arc" in own:
        raise NotBuiltError("circular members are not built yet.", own["arc"].place)
    is_bar = (
        "type" in own
        and own.pop("type").word("type of member", ("bar", "beam"), {"tie": "bar", "strut": "bar"}) == "bar"
    )
    run = bare.joints[end.far].position.minus(bare.joints[end.near].position)
    if not (length := _length(run, key, values)):
        key.fail(f"the member {end} has no length, since {end.near} and {end.far} are at the same place.")
    axis = Vector(run.x / length, run.y / length)
    if not is_bar:
        return Member(end.near, end.far, length, axis, *read_properties(with_defaults(own, defaults), key, values))
    if bending := [name for name in ("EI", "I", "GA") if name in own]:
        own[bending[0]].fail(f"{end} is a pin-ended bar, which does not bend: leave out its {bending[0]}.")
    return Member(
        end.near, end.far, length, axis, *read_bar(with_defaults(own, defaults), key, values), (ZERO, ZERO), True
    )


def _length(run: Vector, node: Node, values: Values) -> Scalar:
    # Where the symbols leave it open, a member is taken to run to the right and upward.
    x, y = (part if values.take_as_positive(part, node, or_zero=True) else -part for part in run)
    return values.rounded(sqrt(x * x + y * y, values.ordering.sign)) if x and y else x + y


def _passing_joints(structure: Structure, values: Values) -> list[str]:
    """A joint on a member that does not name it is more often a slip than a crossing."""
    points = {name: complex(*map(values.ordering.value, joint.position)) for name, joint in structure.joints.items()}
    return [
        f"{name} lies on {member.name} but is not joined to it; to join them, split the member at {name}."
        for member in structure.members
        for name, point in points.items()
        if abs((t := (point - points[member.start]) / (points[member.end] - points[member.start])).imag) < 1e-12
        and 1e-9 < t.real < 1 - 1e-9
    ]
