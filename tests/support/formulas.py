"""Random formulas, for the laws that every formula must keep."""

from hypothesis import strategies as st

VALUES = {"a": 2.5, "b": 3, "c": 0.4, "n": -3, "xy": 1.25}

_leaves = st.sampled_from([*VALUES, "2", "0.5", "7", "pi", "1.5e3"])


def _grown(parts):
    return st.one_of(
        st.builds("({} {} {})".format, parts, st.sampled_from("+-*/*-"), parts),
        st.builds(
            "({})^({})".format, parts, st.sampled_from(["2", "3", "n", "1/2", "1/3", "-1", "b/a", "a - b", "c^2"])
        ),
        st.builds("(-{})".format, parts),
        st.builds(
            "{}({})".format,
            st.sampled_from(["sqrt", "abs", "sin", "cos", "atan", "tanh", "log", "log10", "floor", "ceil"]),
            parts,
        ),
        st.builds("{}({}, {})".format, st.sampled_from(["min", "max", "atan2"]), parts, parts),
        st.builds("({} if {} {} {} else {})".format, parts, parts, st.sampled_from(["<", ">="]), parts, parts),
    )


formulas = st.recursive(_leaves, _grown, max_leaves=9)
