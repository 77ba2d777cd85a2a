"""An arch as a long chain of short straight pieces, a bridge's girder, and a cable as a chain of short links."""

from __future__ import annotations

import math

import numpy as np
from numpy.typing import NDArray

from ...algebra import ZERO
from ...model import loads as model
from ...model import quantities as q
from ...model.bodies import Arch, Bridge, Cable
from ...model.problem import Problem
from ...model.structure import RIGID
from .base import CLOSE, Array, Opinion, stations

Points = NDArray[np.complex128]


def _marks(problem: Problem) -> list[float]:
    places = [getattr(load, key) for load in problem.loads for key in ("at", "start", "end") if hasattr(load, key)]
    places += [getattr(request.quantity, "x", None) for request in problem.asked]
    return [problem.ordering.value(x) for x in places if x is not None]


class _Chain:
    """The loads on a line of points, as complex forces, summed from the left up to and with each point."""

    def __init__(self, problem: Problem, points: Points, share: float = 1.0, tangents: Points | None = None) -> None:
        number, xs = problem.ordering.value, points.real
        self.steps, self.middles = np.diff(points), (points[1:] + points[:-1]) / 2
        forces, turning = np.zeros(len(points), complex), np.zeros(len(points))  # clockwise, about the origin
        for load in problem.loads:
            if isinstance(load, model.PointLoad | model.Couple):
                index = int(np.argmin(abs(xs - number(load.at))))
                if isinstance(load, model.Couple):
                    turning[index] += share * number(load.size)
                    continue
                way = complex(*map(number, load.direction))
                force = (
                    share * number(load.size) * way * (tangents[index] if load.normal and tangents is not None else 1)
                )
                forces[index] += force
                turning[index] -= (points[index].conjugate() * force).imag
            elif isinstance(load, model.DistributedLoad):
                start, end, first, last = map(number, (load.start, load.end, load.first, load.last))
                x = self.middles.real
                sizes = np.where((x > start) & (x < end), first + (last - first) * (x - start) / (end - start), 0.0)
                over = {"normal": self.steps, "length": abs(self.steps), "projection": abs(self.steps.imag)}
                parts = share * sizes * over.get(load.manner, self.steps.real) * complex(*map(number, load.direction))
                forces[1:] += parts
                turning[1:] -= (self.middles.conjugate() * parts).imag
        self.forces = np.cumsum(forces)
        self.moments = np.cumsum(turning) + (points.conjugate() * self.forces).imag


def _mean(values: Array) -> Array:
    return (values[1:] + values[:-1]) / 2


class ArchOpinion(Opinion):
    claim = "A separate solve, with the rib as a chain of short pieces, gives the same answers"

    def __init__(self, problem: Problem) -> None:
        super().__init__(problem)
        assert isinstance(problem.body, Arch)
        self.arch, number = problem.body, self.number
        span, crown, rise = map(number, (self.arch.span, self.arch.crown, self.arch.rise))
        xs = stations(span, [crown, *_marks(problem)])
        if self.arch.radius:
            radius = number(self.arch.radius)
            ys = np.sqrt(np.maximum(radius**2 - (xs - crown) ** 2, 0)) - radius + rise
            self.tangents: Points = np.asarray((ys + radius - rise + 1j * (crown - xs)) / radius, complex)
        else:
            ys = rise * (1 - (1 - xs / crown) ** 2)
            self.tangents = np.exp(1j * np.arctan(2 * rise * (crown - xs) / crown**2))
        self.points, self.top = xs + 1j * ys, int(np.argmin(abs(xs - crown)))
        self.chain = _Chain(problem, self.points, tangents=self.tangents)
        self.moved = dict.fromkeys("AB", 0j)
        self.slips = dict.fromkeys("AB", 0.0)
        self.strain = self.curvature = self.slack = 0.0
        for load in problem.loads:
            self._impose(load)
        # The force at A, the moment there, the rotation there, the kink at the crown and the horizontal thrust.
        self.scales = np.array([1, 1, span, *[span**2 / number(self.arch.EI)] * 2, 1])
        still = self._gaps(np.zeros(6), 1.0)
        matrix = np.array([self._gaps(unit, 0.0) for unit in np.diag(self.scales)]).T
        rows = abs(matrix).max(axis=1)
        self._read_off(self.scales * np.linalg.solve(matrix / rows[:, None], -still / rows))

    def _impose(self, load: model.Load) -> None:
        number = self.number
        if isinstance(load, model.Settlement):
            self.moved[load.joint] += number(load.size) * complex(*map(number, load.direction))
        elif isinstance(load, model.Slip):
            self.slips[load.joint] += number(load.size)
        elif isinstance(load, model.Misfit):
            self.slack += number(load.size)
        elif isinstance(load, model.Temperature) and load.member.is_bar:
            self.slack += number(load.strain * load.member.length)
        elif isinstance(load, model.Temperature):
            self.strain, self.curvature = self.strain + number(load.strain), self.curvature + number(load.curvature)

    def _walk(self, unknowns: Array, loaded: float) -> None:
        right, up, moment, turn, kink, thrust = unknowns
        arch, steps, points = self.arch, self.chain.steps, self.points
        self.forces = complex(right, up) + loaded * self.chain.forces
        self.moments = moment + up * points.real - right * points.imag + loaded * self.chain.moments
        self.weights = (steps.real if arch.secant else abs(steps)) / self.number(arch.EI)
        bends = _mean(self.moments) * self.weights + loaded * self.curvature * abs(steps)
        self.turns = turn + np.concatenate([[0], np.cumsum(bends)])
        self.turns[self.top :] += kink
        self.axial = 0 if arch.EA is RIGID else steps.real**2 / abs(steps) / self.number(arch.EA)
        moves = steps * (1j * _mean(self.turns) + loaded * self.strain) - thrust * self.axial
        self.moves = np.concatenate([[0], np.cumsum(moves)])

    def _gaps(self, unknowns: Array, loaded: float) -> Array:
        self._walk(unknowns, loaded)
        arch, (right, _, moment, turn, kink, thrust) = self.arch, unknowns
        gap = self.moves[-1] - loaded * (self.moved["B"] - self.moved["A"])
        ends = (
            [moment, self.moments[-1]]
            if arch.hinges
            else [turn + loaded * self.slips["A"], self.turns[-1] + loaded * self.slips["B"]]
        )
        found = [*ends, self.moments[self.top - 1] if arch.hinges == 3 else kink, gap.imag]
        if not arch.tie:
            return np.array([*found, gap.real, thrust - right])
        chord = self.points[-1]
        stretch = 0 if arch.tie.EA is RIGID else thrust * abs(chord) ** 2 / chord.real / self.number(arch.tie.EA)
        along = (self.moves[-1] * chord.conjugate()).real / abs(chord)
        return np.array([*found, along - stretch - loaded * self.slack, self.forces[-1].real - thrust])

    def _read_off(self, unknowns: Array) -> None:
        self._walk(unknowns, 1.0)
        arch, xs, chord, thrust = self.arch, self.points.real, self.points[-1], unknowns[5]
        pull = thrust * chord / chord.real if arch.tie else 0j
        first, last = complex(*unknowns[:2]) - pull, pull - self.forces[-1]
        moves, resolved = self.moves + self.moved["A"], self.forces * self.tangents.conjugate()
        self.values = {q.Value("H"): math.copysign(abs(pull), thrust) if arch.tie else thrust}
        for joint, force, moment in (("A", first, unknowns[2]), ("B", last, -self.moments[-1])):
            self.values |= {
                q.Reaction(c, joint): size for c, size in (("H", force.real), ("V", force.imag), ("MR", moment))
            }
        for joint, index in (("A", 0), ("B", -1), ("C", self.top)):
            self.values |= {
                q.Translation("delta", joint): -moves[index].imag,
                q.Translation("sway", joint): moves[index].real,
            }
        tie = 0 if not arch.tie or arch.tie.EA is RIGID else abs(pull) ** 2 * abs(chord) / self.number(arch.tie.EA)
        self.values[q.Energy()] = (np.sum(_mean(self.moments**2) * self.weights + thrust**2 * self.axial) + tie) / 2
        curves = {"BM": self.moments, "SF": resolved.imag, "thrust": resolved.real, "AF": -resolved.real}
        curves |= {"deflection": -moves.imag, "slope": -self.turns}
        # What acts at B itself is past the last section.
        self.curves = {effect: (xs[:-1], ys[:-1]) for effect, ys in curves.items()}
        force = float(abs(self.forces).max())
        moment = max(float(abs(self.moments).max()), 2e-3 * force * xs[-1])
        turn = max(
            float(abs(self.turns).max()),
            float(abs(moves).max()) / xs[-1],
            0.02 * moment * xs[-1] / self.number(arch.EI),
        )
        force = max(force, 1e-3 * turn * self.number(arch.EI) / xs[-1] ** 2)
        self.sizes = {
            "force": force,
            "moment": max(moment, 2e-3 * force * xs[-1]),
            "rotation": turn,
            "position": xs[-1],
        }
        self.sizes |= {"displacement": max(float(abs(moves).max()), turn * xs[-1] / 10), "energy": 0.02 * moment * turn}


def _design(opinion: Opinion, body: Cable | Bridge, pull: float, vertical: Array, length: float) -> None:
    tensions, number = np.hypot(pull, vertical), opinion.number
    found = {
        "H": pull,
        "T_A": tensions[0],
        "T_B": tensions[-1],
        "T_max": tensions.max(),
        "T_min": tensions.min(),
        "length": length,
    }
    if body.stress:
        found["area"] = tensions.max() / number(body.stress)
    if body.anchor:
        way = -np.exp(1j * math.radians(number(body.anchor.angle)))
        found["T_anchor"] = back = tensions[0] if body.anchor.pulley else pull / -way.real
        load = complex(pull, -vertical[0]) + back * way
        found |= {
            "tower_V": -load.imag,
            "tower_H": abs(load.real),
            "tower_M": abs(load.real) * number(body.anchor.tower or ZERO),
        }
        opinion.sizes["moment"] = max(opinion.sizes.get("moment", 0.0), 0.01 * pull * number(body.anchor.tower or ZERO))
    opinion.values |= {q.Value(name): float(value) for name, value in found.items()}
    opinion.sizes["force"] = float(tensions.max())


class BridgeOpinion(Opinion):
    claim = "A separate solve, by summing along the girder in short steps, gives the same answers"

    def __init__(self, problem: Problem) -> None:
        super().__init__(problem)
        assert isinstance(problem.body, Bridge)
        bridge, number = problem.body, self.number
        span, dip = number(bridge.span), number(bridge.dip)
        xs = stations(span, [span / 2, *_marks(problem)])
        chain, depths, slopes = (
            _Chain(problem, xs.astype(complex), 1 / bridge.cables),
            4 * dip * xs * (span - xs) / span**2,
            4 * dip * (span - 2 * xs) / span**2,
        )
        simple = -chain.moments[-1] / span
        moments, shears = chain.moments + simple * xs, chain.forces.imag + simple
        if bridge.hinges == 3:
            pull = float(np.interp(span / 2, xs, moments)) / dip
        elif bridge.elastic:
            pull = float(np.sum(_mean(moments * depths) * np.diff(xs)) / np.sum(_mean(depths**2) * np.diff(xs)))
        else:
            pull = -chain.forces[-1].imag / (2 * slopes[0])
        self.curves = {
            "BM": (xs[:-1], (moments - pull * depths)[:-1]),
            "SF": (xs[:-1], (shears - pull * slopes)[:-1]),
            "dip": (xs, depths),
        }
        self.values = {
            q.Reaction("V", "A"): simple - pull * slopes[0],
            q.Reaction("V", "B"): pull * slopes[-1] - shears[-1],
        }
        self.values[q.Value("w_e")] = 2 * pull * slopes[0] / span
        self.sizes = {
            "moment": max(float(abs(moments).max()) / 20, float(abs(self.curves["BM"][1]).max())),
            "position": span,
        }
        whole = pull + number(bridge.dead) / bridge.cables * span / (2 * slopes[0])
        _design(self, bridge, whole, whole * slopes, float(np.sum(np.hypot(np.diff(xs), np.diff(depths)))))
        self.sizes |= {
            "force": max(self.sizes["force"], float(abs(shears).max())),
            "w_e": float(abs(shears).max()) / span,
        }


class CableOpinion(Opinion):
    """A chain is hung from A with the reactions that were found. It must reach B, and have the size that was given."""

    claim = "A chain of short links, hung from A under the same forces, reaches B and gives the same answers"

    def __init__(self, problem: Problem, pull: float, up: float) -> None:
        super().__init__(problem)
        assert isinstance(problem.body, Cable)
        cable, number = problem.body, self.number
        span = number(cable.span)
        xs = stations(span, _marks(problem))
        vertical, steps = up + _Chain(problem, xs.astype(complex)).forces.imag, np.diff(xs)
        weight = number(cable.weight)
        for index, step in enumerate(steps if weight else ()):
            rates = [0.0]
            for share in (0, 0.5, 0.5, 1):  # Runge and Kutta's rule
                rates.append(-weight * math.hypot(1, (vertical[index] + share * step * rates[-1]) / pull))
            vertical[index + 1] = vertical[index] + step * (rates[1] + 2 * rates[2] + 2 * rates[3] + rates[4]) / 6
        falls = _mean(vertical) / pull * steps
        depths, length = np.concatenate([[0], np.cumsum(falls)]), float(np.sum(np.hypot(steps, falls)))
        self.curves, self.sizes = {"dip": (xs, depths)}, {"position": float(abs(depths).max())}
        _design(self, cable, pull, vertical[:-1], length)
        self.values |= {q.Reaction("H", "A"): -pull, q.Reaction("H", "B"): pull, q.Reaction("V", "B"): -vertical[-1]}
        data = {"dip": depths.max(), "depth": np.interp(number(cable.at), xs, depths), "length": length, "H": pull}
        given, reach = number(cable.size), max(self.sizes["position"], abs(number(cable.size)))
        fits = (
            abs(data[cable.datum] - given) <= CLOSE * reach
            and abs(depths[-1] - number(cable.drop)) <= CLOSE * self.sizes["position"]
        )
        self.values[q.Reaction("V", "A")] = up if fits else math.nan
