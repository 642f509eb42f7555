"""The saturated state that every correlation reads."""

from copy import copy
from functools import cached_property
from typing import NoReturn

import numpy as np

from boiling.core import (
    GRAVITY,
    Amount,
    Array,
    BoilingError,
    Floats,
    MissingPropertyError,
    Note,
    Notice,
    units,
)
from boiling.core.messages import joined
from boiling.core.numerics import anywhere, common_shape, first_where, plain, positive
from boiling.fluids.base import PROPERTIES, Fluid, Sourced
from boiling.fluids.names import listed_name
from boiling.fluids.plausibility import doubts

LEAST_GLIDE = 0.05  # K; a smaller one changes h by about 1 % at most
LARGE_GLIDE = 0.5  # K
UNLISTED = "Custom fluid"  # no method has constants of its own under this name


class Glide(Notice):
    """The caution that a blend's glide is too large to leave out of h."""


class _Property:
    def __set_name__(self, owner: type, name: str) -> None:
        self.name = name

    def __get__(self, sat: "Saturation | None", owner: type) -> Floats:
        if sat is None:
            return self
        value = sat._checked(self.name)
        # Stored on the instance, where later reads find it without coming here.
        object.__setattr__(sat, self.name, value)
        return value


class Saturation:
    """Saturated liquid and vapour, in SI: floats, or read-only arrays of one shape.

    `boiling.saturation()` gives one for a listed fluid. To use your own values, pass any of the
    properties below by name. Reading one that has no value raises a BoilingError that says why.
    """

    p = _Property()
    T = _Property()
    rho_l = _Property()
    rho_v = _Property()
    mu_l = _Property()
    k_l = _Property()
    cp_l = _Property()
    sigma = _Property()
    h_fg = _Property()
    beta_l = _Property()
    p_c = _Property()
    T_c = _Property()
    molar_mass = _Property()

    fluid: str
    shape: tuple[int, ...]
    model: Fluid | None
    _found: dict[str, Sourced]
    _completed: dict[str, Sourced]
    _allow_gaps: bool

    def __init__(self, fluid: str = UNLISTED, **properties: Floats) -> None:
        if unknown := properties.keys() - PROPERTIES.keys():
            raise BoilingError(
                "Unknown property {names}. The properties are {known}.",
                names=", ".join(sorted(unknown)),
                known=", ".join(PROPERTIES),
            )
        values = {name: positive(PROPERTIES[name][0], v) for name, v in properties.items()}
        shape = common_shape(**values)
        for lower, upper in (("p", "p_c"), ("T", "T_c"), ("rho_v", "rho_l")):
            if anywhere(values.get(lower, 0) >= values.get(upper, np.inf)):
                raise BoilingError(
                    f"The {PROPERTIES[lower][0]} must be below the {PROPERTIES[upper][0]}."
                )
        if anywhere(values.get("molar_mass", 0) > 1.5):
            raise BoilingError("The molar mass is in kg/mol: water has 0.018, not 18.")
        found = {
            name: Sourced(np.broadcast_to(value, shape).ravel(), "your value")
            for name, value in values.items()
        }
        # Under its listed name, "water" gets water's constants from the correlations.
        self._fill(listed_name(str(fluid)) or str(fluid), shape, None, found, allow_gaps=False)

    def _fill(
        self,
        fluid: str,
        shape: tuple[int, ...],
        model: Fluid | None,
        found: dict[str, Sourced],
        allow_gaps: bool,
    ) -> None:
        self.__dict__.update(  # past `__setattr__`, which refuses
            fluid=fluid,
            shape=shape,
            model=model,
            _found=found,
            _completed={},
            _allow_gaps=allow_gaps,
        )

    def __setattr__(self, name: str, value: object) -> NoReturn:
        raise AttributeError("A Saturation is frozen. Make a new one with your own values.")

    def __repr__(self) -> str:
        return f"Saturation({self.fluid!r}{f', p={self.p!r}' if 'p' in self._found else ''})"

    def _complete(self, name: str) -> Sourced:
        """The first source's values, with its gaps filled from the second."""
        if name not in self._completed:
            first = self._found.get(name) or Sourced(np.full(self.shape, np.nan).ravel(), "")
            gaps = np.isnan(first.values)
            if self.model is not None and anywhere(gaps):
                second = self.model.further(name, self._found["p"].values, self._found["T"].values)
                used = ((first, ~gaps), (second, gaps & ~np.isnan(second.values)))
                first = Sourced(
                    np.where(gaps, second.values, first.values),
                    "; ".join(each.source for each, where in used if where.any()),
                )
            self._completed[name] = first
        return self._completed[name]

    def _checked(self, name: str) -> Floats:
        values = self._complete(name).values.reshape(self.shape)
        gaps = np.isnan(values)
        if anywhere(gaps) and (gaps.all() or not self._allow_gaps):
            raise self._missing(name, gaps)
        values.flags.writeable = False
        return values[()]

    def _missing(self, name: str, gaps: Floats) -> MissingPropertyError:
        label = PROPERTIES[name][0]
        if self.model is None:
            return MissingPropertyError(f"No {label} was given. Pass {name}= to Saturation.")
        return MissingPropertyError(
            "No source has a usable {label} for {fluid} at {p}. {why} A value that you know "
            "can go in a fluid of your own.",
            why=self.model.why_missing(name if self.source("T") else "T"),
            label=label,
            fluid=self.fluid,
            p=Amount(first_where(gaps.ravel(), self._found["p"].values), units.PRESSURE),
        )

    def source(self, name: str) -> str:
        """Where a property came from; empty if it has no value."""
        if name not in PROPERTIES:
            raise BoilingError("Unknown property {name}.", name=name)
        return self._complete(name).source

    @property
    def p_r(self) -> Floats:
        return self.p / self.p_c

    @property
    def prandtl(self) -> Floats:
        return self.cp_l * self.mu_l / self.k_l

    @property
    def diffusivity(self) -> Floats:
        return self.k_l / (self.rho_l * self.cp_l)

    @property
    def capillary_length(self) -> Floats:
        return np.sqrt(self.sigma / (GRAVITY * (self.rho_l - self.rho_v)))

    @property
    def glide(self) -> Floats:
        """Dew point less bubble point, K. Zero for a pure fluid."""
        glide = self._found.get("glide")
        return plain(0.0 if glide is None else glide.values.reshape(self.shape), self.shape)

    @cached_property
    def notices(self) -> tuple[Notice, ...]:
        if self.model is None:
            return tuple(doubts({name: each.values for name, each in self._found.items()}))
        notices = list(self.model.notices)
        if (glide := float(np.max(np.nan_to_num(self.glide)))) >= LEAST_GLIDE:
            kind = Glide if glide > LARGE_GLIDE else Note
            notices.append(
                kind(
                    "{fluid} is a blend with a glide of {glide}. It starts to boil at its bubble "
                    "point, and h is too high without a mixture correction. Compare applies one.",
                    fluid=self.fluid,
                    glide=Amount(glide, units.TEMPERATURE_DIFFERENCE, 2),
                )
            )
        if np.max(self.p_r) > 0.9:
            notices.append(
                Notice(
                    "Above a reduced pressure of 0.9 the property equations, surface tension "
                    "above all, are much less certain. Lower the pressure, or allow a wider margin."
                )
            )
        return tuple(notices)


def not_given(*names: str) -> MissingPropertyError:
    labels = joined((PROPERTIES[name][0] for name in names), ", ")
    return MissingPropertyError("Enter your fluid's {labels} in the sidebar.", labels=labels)


class TypedSaturation(Saturation):
    """Typed into the app, where a missing property is asked for in other words."""

    def _missing(self, name: str, gaps: Floats) -> MissingPropertyError:
        return not_given(name)


def _saturated(model: Fluid, p: Array) -> dict[str, Sourced]:
    """Each pressure is worked out once, as measured data repeat a few over many rows."""
    if len(set(p.tolist())) == len(p):
        return model.saturated(p)
    distinct, positions = np.unique(p, return_inverse=True)
    found = model.saturated(distinct)
    return {name: Sourced(each.values[positions], each.source) for name, each in found.items()}


def state_of(model: Fluid, p: Floats, allow_gaps: bool) -> Saturation:
    """A listed fluid's, at pressures that have been checked."""
    flat = np.ravel(p)
    found = {"p": Sourced(flat, "input"), **_saturated(model, flat)}
    for name in ("p_c", "T_c", "molar_mass"):
        found[name] = Sourced(np.full(flat.shape, getattr(model, name)), model.source)
    sat = Saturation.__new__(Saturation)
    sat._fill(model.name, np.shape(p), model, found, allow_gaps)
    return sat


def with_gaps(sat: Saturation) -> Saturation:
    """The same state, with NaN where a property has no value at only some of its points."""
    if not sat.shape or sat._allow_gaps:
        return sat
    tolerant = copy(sat)
    object.__setattr__(tolerant, "_allow_gaps", True)
    return tolerant


def require_saturation(sat: object) -> None:
    if not isinstance(sat, Saturation):
        raise BoilingError(
            "Expected a Saturation, not {given}. Make one with boiling.saturation(fluid, p=...).",
            given=repr(sat)[:60],
        )
