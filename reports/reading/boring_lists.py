"""The layers or the tests of a boring log, as a list of inputs."""

from decimal import ROUND_HALF_UP, Decimal
from statistics import fmean

from ...calc.book import LANGUAGES
from ...calc.data_files.boring_log import BoringLog, Penetration, read_log
from ...calc.errors import InputError, Place, Problem, Refusal, nearest, quoted, refusing_at
from ...calc.evaluate import value_of
from ...calc.expr import constant, lift
from ...calc.fields import EXAMPLE
from ...calc.mechanics.penetration import N_LIMIT, converted_n_value, layer_holding, soil_class
from ...calc.nodes import Listing, Node, Scalar, Table, as_table
from ...calc.quantities import read_quantity
from ...calc.units import LENGTH
from ..words import Words
from .data_options import as_list, chosen, option, picked_columns, refuse_repeated

BORING_KEYS = ("boring", "list", "collar_level", "top_level", "bottom_level", "soils", "columns", "column")

# The keys of each list, and their symbols.
_KEYS = {
    "layers": {"name": "", "soil": "", "top_level": "z_t", "bottom_level": "z_b", "thickness": "h", "n_value": "N"},
    "tests": {"depth": "d", "level": "z", "blows": "n", "penetration": "s", "n_value": "N", "capped_n_value": "N_c"},
}
# Methods tell only sand from clay. The other classes stay as they are, so that a method refuses them.
_BEHAVES_AS = {"gravel": "sand", "silt": "clay"}

_Entry = tuple[int, dict[str, str]]


def boring_list(request: Table, path: str, content: bytes) -> Listing:
    log, kind = read_log(path, content), chosen(request, "list", tuple(_KEYS)) or "layers"
    if log.is_inclined:
        raise Refusal("the hole is inclined, so its depths give no levels", "Write the layers in a table instead.")
    collar = _level(request, "collar_level", log.collar_level)
    top, bottom = _limits(request, collar, collar - log.layers[-1].bottom)
    if kind == "layers":
        entries = _layers(log, collar, top, bottom, _soils(request, log))
    else:
        entries = _tests(log, collar, top, bottom if "bottom_level" in request.entries else None)
    if not entries:
        raise Refusal(f"the log has no {kind} between these levels", "Check the file and the levels.")
    keys, origin = _keys(request, kind), "synthetic" if path.startswith(EXAMPLE) else "source"
    sources = {"name": origin, "depth": origin, "soil": "soil_source", "n_value": f"{kind}_source"}
    wordings = [Words(language, "soil.boring_log") for language in LANGUAGES]

    def worded(key: str, place: Place) -> Table:
        """In both languages, as a book would write it."""
        return Table(
            {words.language: Scalar(words[f"listed.{key}"].format(log.name), place) for words in wordings}, place
        )

    def noted(key: str, text: str, place: Place) -> Node:
        notes: dict[str, Node] = {"label": worded(f"{kind}.{key}", place)}
        if key in sources:
            notes["source"] = worded(sources[key], place)
        if symbol := _KEYS[kind][key]:
            notes["symbol"] = Scalar(symbol, place)
        return Table({"value" if symbol else "text": Scalar(text, place), **notes}, place)

    places = [Place(path, line) for line, _ in entries]
    rows = [
        {key: noted(own, values[own], place) for key, own in keys.items() if own in values}
        for (_, values), place in zip(entries, places, strict=True)
    ]
    return as_list(request, rows, places, is_plain="column" in request.entries)


def _keys(request: Table, kind: str) -> dict[str, str]:
    """The key in the book for each of the list's own."""
    picks = picked_columns(request)
    for own, _ in picks:
        if own.word not in _KEYS[kind]:
            cause = f"the {kind} of a log have no {quoted(own.text)}"
            raise InputError(Problem(own.place, cause, nearest(own.word, _KEYS[kind])))
    refuse_repeated([(key or own.word, own.place) for own, key in picks])
    return {key or own.word: own.word for own, key in picks} or {key: key for key in _KEYS[kind]}


def _level(request: Table, key: str, otherwise: Decimal | None) -> Decimal:
    if (scalar := option(request, key)) is None:
        if otherwise is None:
            raise Refusal("the log does not state the level of its collar", f"Add `{key}`.")
        return otherwise
    with refusing_at(scalar.place, key):
        if scalar.formula is not None:
            mend = "Write the level here, and take it elsewhere from the list, as in `=layers[1].top_level`."
            raise Refusal("a log is read before any formula is worked", mend)
        typed = read_quantity(scalar.text, LENGTH)
        if (typed.number and typed.unit.dimension != LENGTH) or abs(typed.value) > 1e5:
            raise Refusal(f"{quoted(scalar.text)} is not a level", "Write it as in `-12.0 m`.")
    return Decimal(f"{typed.value:.6f}").normalize()


def _limits(request: Table, collar: Decimal, end: Decimal) -> tuple[Decimal, Decimal]:
    limits = {"top_level": _level(request, "top_level", collar), "bottom_level": _level(request, "bottom_level", end)}
    for key, level in limits.items():
        if not end <= level <= collar:
            cause = f"{key}: {_metres(level, '+')} is outside the log"
            mend = f"It runs from {_metres(collar, '+')} to {_metres(end, '+')}. `collar_level` sets the datum."
            raise InputError(Problem(request.place_of(key), cause, mend))
    if limits["top_level"] <= limits["bottom_level"]:
        raise Refusal("`top_level` is not above `bottom_level`", "Check both; levels rise upward.")
    return limits["top_level"], limits["bottom_level"]


def _soils(request: Table, log: BoringLog) -> list[str]:
    """The engineer's word for a layer, by its number in the log or its name, stands before ours."""
    stated = as_table(request.entries.get("soils", Table({}, request.place)), "`soils`")
    names = [layer.name for layer in log.layers]
    for key in stated.entries:
        if key not in names and key not in map(str, range(1, len(names) + 1)):
            cause = f"the log has no layer {quoted(key)}"
            raise InputError(Problem(stated.place_of(key), cause, nearest(key, dict.fromkeys(names))))
    calls = {key: chosen(stated, key, ("sand", "clay")) for key in stated.entries}
    return [
        calls.get(str(number)) or calls.get(name) or _BEHAVES_AS.get(soil_class(name), soil_class(name))
        for number, name in enumerate(names, 1)
    ]


def _layers(log: BoringLog, collar: Decimal, top: Decimal, bottom: Decimal, soils: list[str]) -> list[_Entry]:
    """A layer that is cut keeps the mean of all its tests, as the log's own chapter shows it."""
    entries, upper = [], top
    bottoms = [float(layer.bottom) for layer in log.layers]
    for number, (layer, soil) in enumerate(zip(log.layers, soils, strict=True), 1):
        lower = max(collar - layer.bottom, bottom)
        if lower >= upper:
            continue
        values = {"name": layer.name or "—", "soil": soil, "thickness": _metres(upper - lower)}
        values |= {"top_level": _metres(upper, "+"), "bottom_level": _metres(lower, "+")}
        if held := [_capped(test) for test in log.tests if layer_holding(float(test.depth), bottoms) == number]:
            values["n_value"] = _hundredths(fmean(held))
        entries.append((layer.line, values))
        upper = lower
    return entries


def _tests(log: BoringLog, collar: Decimal, top: Decimal, bottom: Decimal | None) -> list[_Entry]:
    entries = []
    for test in log.tests:
        level = collar - test.depth
        if level <= top and (bottom is None or level >= bottom):
            values = {"depth": _metres(test.depth), "level": _metres(level, "+"), "blows": str(test.blows)}
            values |= {"penetration": f"{test.length.normalize():f} mm", "capped_n_value": _hundredths(_capped(test))}
            if (converted := _converted(test)) is not None:
                values["n_value"] = _hundredths(converted)
            entries.append((test.line, values))
    return entries


def _converted(test: Penetration) -> float | None:
    """None where the blows did not move the sampler."""
    if not test.blows or not test.length:
        return None if test.blows else 0
    return value_of(converted_n_value(lift(test.blows), constant(f"{test.length:f} mm")))


def _capped(test: Penetration) -> float:
    converted = _converted(test)
    return N_LIMIT if converted is None else min(converted, N_LIMIT)


def _hundredths(value: float) -> str:
    return str(Decimal(f"{value:.12g}").quantize(Decimal("0.01"), ROUND_HALF_UP))


def _metres(length: Decimal, sign: str = "") -> str:
    places = max(2, -int(length.normalize().as_tuple().exponent))
    return f"{length:{sign}.{places}f} m"
