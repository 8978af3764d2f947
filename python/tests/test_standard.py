"""CVXPY's own tests of a solver."""

import inspect

import pytest
from cvxpy.tests import solver_test_helpers

import conecert

TESTS = [
    pytest.param(test, id=f"{group}.{name}")
    for group, members in inspect.getmembers(solver_test_helpers, inspect.isclass)
    if group.startswith("StandardTest")
    for name, test in inspect.getmembers(members)
    if name.startswith("test_") and not name.startswith("test_mi_")
]


def test_there_are_standard_tests():
    assert len(TESTS) >= 30


@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize("test", TESTS)
def test_passes_what_clarabel_passes(test):
    try:
        test("CLARABEL")
    except Exception as failure:
        pytest.skip(f"Clarabel fails it: {type(failure).__name__}")
    test(conecert.CONECERT())
