"""The package without CVXPY."""

import json
import shutil
from decimal import Decimal
from fractions import Fraction
from pathlib import Path

import numpy as np
import pytest
import scipy.sparse

import conecert

EXAMPLES = Path(__file__).parents[2] / "examples"


def at_most(value):
    return conecert.Model(c=[1], A=[[-1]], b=[value], cones=[("nonneg", 1)], sense="max")


@pytest.mark.parametrize(
    ("given", "meant"),
    [
        (0.1, Fraction(1, 10)),
        (np.float64(1e-5), Fraction(1, 100000)),
        (np.int64(3), 3),
        (Decimal("0.25"), Fraction(1, 4)),
        ("2/3", Fraction(2, 3)),
        pytest.param(Fraction(10**5000 + 1, 10**5000), Fraction(10**5000 + 1, 10**5000), id="long"),
    ],
)
def test_numbers_arrive_as_they_were_meant(given, meant):
    proof = conecert.solve(at_most(given), exact=True, gap=0)
    assert proof.lower == proof.upper == meant
    assert proof.exact_x() == [meant]
    assert proof.exact_y() == [1]
    assert "optimal" in repr(proof)


@pytest.mark.parametrize("matrix", [list, np.array, scipy.sparse.csr_array, scipy.sparse.coo_matrix])
def test_matrices_of_every_kind_and_a_q_that_is_not_symmetric(matrix):
    model = conecert.Model(Q=matrix([[2, 2], [0, 4]]), A=matrix([[1, 1]]), b=np.array([-1]), cones=[("zero", 1)], c0=1)
    proof = conecert.solve(model, gap=0)
    assert proof.exact_x() == [Fraction(3, 4), Fraction(1, 4)]
    assert proof.upper == Fraction(15, 8)


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"A": [[float("nan")]]}, r"A\[0, 0\] is nan"),
        ({"b": [1j]}, r"b\[0\] is 1j"),
        ({"b": ["1/0"]}, r"b\[0\]"),
        ({"b": [1, 2]}, "b has 2 entries"),
        ({"c": [1, 2]}, "c has 2 entries"),
        ({"A": [[1], [1, 2]]}, "row 1 of A"),
        ({"A": np.ones(1)}, "two dimensions"),
        ({"cones": [("cube", 1)]}, "'cube' is not one of"),
        ({"cones": [("pow", 1)]}, "weights"),
        ({"cones": ["nonneg"]}, "a name and a whole size"),
        ({"Q": [[1, 0], [0, 1]]}, "Q has the shape"),
        ({"Q": [[-1]]}, "^the problem: .*convex"),
        ({"cones": [("exp", 1)]}, "^the problem: .*exp"),
    ],
)
def test_a_bad_model_is_refused_with_the_cause(change, cause):
    with pytest.raises(conecert.InputError, match=cause):
        conecert.solve(conecert.Model(**{"c": [1], "A": [[1]], "b": [0], "cones": [("nonneg", 1)], **change}))


def test_rays_and_clashing_rows():
    proof = conecert.solve(conecert.Model(c=[1], A=[[2], [-1]], b=[-2, 0], cones=[("nonneg", 2)]))
    assert (proof.status, proof.farkas, proof.clashing_rows, proof.x) == ("infeasible", [0.5, 1], [0, 1], None)
    with pytest.raises(conecert.ConecertError, match="status is infeasible"):
        proof.exact_x()
    proof = conecert.solve(conecert.Model(c=[1], A=[[-1]], b=[0], cones=[("nonneg", 1)]))
    assert (proof.status, proof.direction) == ("unbounded", [-1])


def test_a_file_with_an_odd_name_is_solved_saved_and_verified(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    shutil.copy(EXAMPLES / "bakery.mps", "--bäckerei 1.mps")
    proof = conecert.solve("--bäckerei 1.mps")
    assert proof.variable_names == ["LOAF", "CAKE"]
    assert [proof.row_names[row].split()[1] for row in proof.clashing_rows] == ["OVEN", "LOAVES", "CAKES"]
    Path("--bäckerei 1.mps").unlink()
    assert list(tmp_path.iterdir()) == []
    saved = proof.save("kept")
    assert "'./--bäckerei 1.mps'" in saved.command
    assert conecert.verify(saved.problem, saved.certificate, expect="infeasible")
    assert not conecert.verify(saved.problem, saved.certificate, expect="optimal")


def test_saving_replaces_nothing(tmp_path):
    saved = conecert.solve(at_most(1)).save(tmp_path)
    with pytest.raises(FileExistsError):
        conecert.solve(at_most(2)).save(tmp_path)
    assert conecert.verify(saved.problem, saved.certificate).upper == 1


def test_a_certificate_of_another_problem_is_invalid(tmp_path):
    checked = conecert.verify(at_most(2), conecert.solve(at_most(1)).save(tmp_path).certificate)
    assert (bool(checked), checked.status, checked.upper) == (False, "invalid", None)


def test_a_bad_file_is_named(tmp_path):
    with pytest.raises(conecert.InputError, match=r"absent\.mps"):
        conecert.solve(tmp_path / "absent.mps")
    (tmp_path / "bad.cbf").write_text("VER\nthree\n")
    with pytest.raises(conecert.InputError, match=r"bad\.cbf.*2"):
        conecert.solve(tmp_path / "bad.cbf")


def test_audits_of_values_results_and_named_solvers(tmp_path):
    depot = EXAMPLES / "depot.cbf"
    assert conecert.audit(depot, value="6.7664")
    wrong = conecert.audit(depot, value="6.7667")
    assert (wrong.verdict, wrong.firmness) == ("refuted", "firm")
    assert wrong.margin > 0
    saved = wrong.save(tmp_path / "refuted")
    assert conecert.verify(saved.problem, saved.certificate)
    assert conecert.audit(depot, solver="clarabel")
    assert conecert.audit(at_most(2), {"x": np.array([2.0]), "y": [Fraction(1)]})
    (tmp_path / "result").write_text(json.dumps({"format": "conic-result/1", "status": "primal-infeasible"}))
    assert conecert.audit(at_most(2), tmp_path / "result").verdict == "refuted"
    with pytest.raises(conecert.InputError, match="one thing to audit"):
        conecert.audit(depot)
