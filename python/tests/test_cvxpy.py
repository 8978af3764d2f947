"""The solver as CVXPY's users expect one, and the proof in their terms."""

import json
import pickle
from fractions import Fraction

import cvxpy as cp
import numpy as np
import pytest
from cvxpy.reductions.solvers.conic_solvers.clarabel_conif import CLARABEL

import conecert


def prove(objective, constraints=(), **options):
    problem = cp.Problem(objective, list(constraints))
    problem.solve(solver=conecert.CONECERT(), **options)
    return conecert.proof(problem)


def ids(items):
    return [item.id for item in items]


@pytest.mark.parametrize(("sense", "optimum"), [(cp.Minimize, Fraction(51, 10)), (cp.Maximize, Fraction(16, 3))])
def test_bounds_and_saved_files_have_the_users_sense_constant_and_names(sense, optimum, tmp_path):
    x = cp.Variable(name="x")
    proof = prove(sense(x + 5), [x >= 0.1, (3 * x <= 1).set_label("cap")])
    assert proof.lower == proof.upper == optimum == proof.value(x) + 5
    assert isinstance(proof.value(x), Fraction)
    saved = proof.save(tmp_path)
    assert conecert.verify(saved.problem, saved.certificate, expect="optimal").upper == optimum
    assert json.loads(saved.problem.read_text())["names"] == {"variables": ["x"], "rows": ["constraint 0", "cap"]}
    assert "CVXPY's conic form" in (tmp_path / "README.txt").read_text()


def test_a_quadratic_objective_is_passed_as_it_is(tmp_path):
    x = cp.Variable(2)
    proof = prove(cp.Maximize(x[0] - cp.quad_form(x, np.array([[2, 1], [1, 2]]))), gap=0)
    assert proof.lower == proof.upper == Fraction(1, 6)
    assert proof.value(x).tolist() == [Fraction(1, 3), Fraction(-1, 6)]
    assert json.loads(proof.save(tmp_path).problem.read_text())["cones"] == []


def test_a_matrix_has_no_rounded_root_of_two():
    t = cp.Variable()
    constraint = cp.bmat([[t, 1], [1, 3]]) >> 0
    assert prove(cp.Minimize(t), [constraint], gap=0).upper == Fraction(1, 3)
    assert constraint.dual_value == pytest.approx(np.array([[1, -1 / 3], [-1 / 3, 1 / 9]]))


def test_an_exponent_of_a_third_is_a_third(tmp_path):
    z = cp.Variable()
    proof = prove(cp.Maximize(z), [cp.PowCone3D(8, 1, z, 1 / 3)])
    assert proof.lower <= 2 <= proof.upper
    assert json.loads(proof.save(tmp_path).problem.read_text())["cones"][0]["alpha"] == ["1/3", "2/3"]


@pytest.mark.filterwarnings("ignore:Reading from a sparse")
@pytest.mark.parametrize(
    ("attributes", "target"),
    [
        ({}, [[1, 2, 3], [4, 5, 6]]),
        ({"bounds": [0, 2]}, [[1, 2], [3, 4]]),
        ({"symmetric": True}, [[1, 2, 3], [2, 4, 5], [3, 5, 6]]),
        ({"PSD": True}, [[2, 1], [1, 3]]),
        ({"diag": True}, [[1, 0], [0, 2]]),
        ({"sparsity": ([0, 1], [1, 0])}, [[0, 1], [2, 0]]),
        ({"complex": True}, [[1 + 2j, 3 - 4j]]),
        ({"imag": True}, [[2j, -4j]]),
        ({"hermitian": True}, [[1, 2 + 3j, 4j], [2 - 3j, 5, 6 - 1j], [-4j, 6 + 1j, 7]]),
    ],
)
def test_exact_values_follow_every_attribute(attributes, target):
    target = np.array(target)
    other, x = cp.Variable(2), cp.Variable(target.shape, **attributes)
    proof = prove(cp.Minimize(cp.sum(other)), [other >= 1, 3 * x == target])
    parts = proof.value(x) if x.is_complex() else (proof.value(x), np.zeros(x.shape))
    assert (3 * parts[0] == target.real).all()
    assert (3 * parts[1] == target.imag).all()


def test_exact_values_are_computed_on_demand_where_the_certificate_has_a_radius():
    steps = 600
    state, push = cp.Variable((2, steps + 1)), cp.Variable((1, steps))
    a, b = np.array([[0.987, 0.113], [-0.071, 0.953]]), np.array([[0.013], [0.107]])
    dynamics = [state[:, 0] == 1, state[:, 1:] == a @ state[:, :-1] + b @ push]
    proof = prove(cp.Minimize(cp.sum_squares(state) + cp.sum_squares(push)), dynamics)
    assert proof.details["counts"]["radii"] > 0
    x, u = proof.value(state), proof.value(push)
    exactly = np.vectorize(lambda entry: Fraction(str(entry)))
    assert (x[:, 1:] == exactly(a) @ x[:, :-1] + exactly(b) @ u).all()
    assert x.astype(float) == pytest.approx(state.value, abs=1e-3)


def test_a_problem_with_no_interior_still_has_duals_in_the_cone():
    x = cp.Variable((3, 3), symmetric=True)
    cost = np.array([[1, 0, 1], [0, 2, 1], [1, 1, 0]])
    cone = x >> 0
    proof = prove(cp.Minimize(cp.trace(cost @ x)), [cone, x[2, 2] == 0, cp.trace(x) == 1])
    assert proof.lower <= 1 <= proof.upper
    assert np.linalg.eigvalsh(cone.dual_value)[0] > -1e-6


def test_a_strangers_variable_is_refused():
    x = cp.Variable()
    with pytest.raises(ValueError, match="not a variable of this problem"):
        prove(cp.Minimize(x), [x >= 0]).value(cp.Variable())


def test_the_clash_is_the_users_own_constraints():
    x, y = cp.Variable(2), cp.Variable((2, 2), symmetric=True)
    constraints = [y >> 0, cp.norm(x) <= 1, cp.trace(y) <= 9, x[0] >= 2]
    proof = prove(cp.Minimize(0), constraints[1::2])
    assert ids(proof.clash) == ids(constraints[1::2])
    assert str(constraints[3]) in str(proof)
    clash = prove(cp.Minimize(0), [*constraints[:3], y[0, 1] == 5]).clash
    assert len(clash) >= 3
    assert clash[0] is constraints[0]


def test_a_clash_through_an_imaginary_part_a_domain_or_an_attribute():
    z, x, t = cp.Variable(complex=True), cp.Variable(), cp.Variable()
    imaginary = [z == 1 + 1j, cp.imag(z) <= 0]
    assert ids(prove(cp.Minimize(0), imaginary).clash) == ids(imaginary)
    domain = [cp.log(x) >= t, x <= -1]
    assert ids(prove(cp.Minimize(0), domain).clash) == ids(domain)
    positive = cp.Variable(nonneg=True)
    proof = prove(cp.Minimize(0), [below := positive <= -1])
    assert (ids(proof.clash), ids(proof.clashing_variables)) == ([below.id], [positive.id])


def test_an_answer_that_hangs_on_rounding_is_the_nearby_one_unless_the_user_insists():
    x = cp.Variable()
    problem = cp.Problem(cp.Minimize(x), [x == 0.1 + 0.2, x == 0.3])
    with pytest.warns(conecert.RoundingWarning, match="infeasible.*distance of at most") as caught:
        assert problem.solve(solver=conecert.CONECERT()) == pytest.approx(0.3)
    assert caught[0].filename == __file__
    proof = conecert.proof(problem)
    assert 0 < proof.distance < 1e-11
    assert ids(proof.as_given.clash) == ids(problem.constraints)
    problem.solve(solver=conecert.CONECERT(), exact=True)
    assert problem.status == cp.INFEASIBLE


def test_a_q_that_rounding_made_indefinite_is_refused_only_on_insistence():
    x = cp.Variable(2)
    q = np.array([[1, 1 / 3], [1 / 3, 0.11111111111111108]])
    problem = cp.Problem(cp.Minimize(cp.quad_form(x, q, assume_PSD=True)), [x >= 1])
    with pytest.warns(conecert.RoundingWarning, match="not convex"):
        assert problem.solve(solver=conecert.CONECERT()) == pytest.approx(16 / 9)
    with pytest.raises(cp.SolverError, match="convex"):
        problem.solve(solver=conecert.CONECERT(), exact=True)


def test_parameters_are_compiled_once_and_each_proof_keeps_its_own_answer():
    p, x = cp.Parameter(), cp.Variable(nonneg=True)
    problem = cp.Problem(cp.Maximize(x + p), [3 * x <= p])
    proofs, chains = [], []
    for p.value in (1, 2):
        problem.solve(solver=conecert.CONECERT())
        proofs.append(conecert.proof(problem))
        chains.append(problem.get_problem_data(conecert.CONECERT())[1])
    assert chains[0] is chains[1]
    assert [(3 * proof.value(x), 3 * proof.upper) for proof in proofs] == [(1, 4), (2, 8)]


@pytest.mark.filterwarnings("ignore:You are solving a parameterized problem")
def test_a_problem_that_is_compiled_each_time_keeps_its_proofs_apart():
    p, x = cp.Parameter(), cp.Variable(nonneg=True)
    problem = cp.Problem(cp.Maximize(x), [p * p * x <= 1])
    proofs = []
    for p.value in (2, 3):
        problem.solve(solver=conecert.CONECERT())
        proofs.append(conecert.proof(problem))
    assert [proof.value(x) for proof in proofs] == [Fraction(1, 4), Fraction(1, 9)]


def test_a_geometric_program_is_bounded_in_its_own_terms():
    x, y = cp.Variable(pos=True), cp.Variable(pos=True)
    proof = prove(cp.Maximize(x * y), [x + y <= 1], gp=True)
    assert proof.lower <= Fraction(1, 4) <= proof.upper < proof.lower + Fraction(1, 10**6)
    with pytest.raises(conecert.ConecertError, match="logarithms"):
        proof.value(x)


def test_unbounded_and_infinite_sides():
    x = cp.Variable(2)
    assert cp.Problem(cp.Maximize(x[0]), [x <= [np.inf, 1]]).solve(solver=conecert.CONECERT()) == np.inf
    assert prove(cp.Maximize(x[1]), [x <= [np.inf, 1]]).upper == 1
    assert prove(cp.Maximize(x[1]), [x <= [-np.inf, 1]]).status == "infeasible"


def test_a_problem_with_no_objective_is_optimal():
    x = cp.Variable()
    problem = cp.Problem(cp.Minimize(7), [x >= 1, x <= 1])
    assert problem.solve(solver=conecert.CONECERT()) == 7
    assert (problem.status, x.value, problem.constraints[0].dual_value) == (cp.OPTIMAL, 1, 0)


def test_a_time_limit_that_is_over_at_once():
    x = cp.Variable(3)
    problem = cp.Problem(cp.Minimize(cp.norm(x - 1)), [cp.sum(x) == 1])
    with pytest.warns(UserWarning, match="inaccurate"):
        problem.solve(solver=conecert.CONECERT(), time_limit=1e-9)
    assert problem.status == cp.USER_LIMIT
    assert np.isnan(x.value).all()
    assert "time_limit" in str(conecert.proof(problem))


def test_only_verbose_prints(capfd):
    x = cp.Variable()
    prove(cp.Minimize(x), [x >= 2])
    assert capfd.readouterr() == ("", "")
    prove(cp.Minimize(x), [x >= 2], verbose=True)
    assert "The optimum is exactly 2." in capfd.readouterr().out


def test_refusals():
    whole, x = cp.Variable(integer=True), cp.Variable()
    with pytest.raises(cp.SolverError, match="not MIP-capable"):
        prove(cp.Minimize(whole), [whole >= 0.5])
    with pytest.raises(TypeError, match="no option 'eps'"):
        prove(cp.Minimize(x), [x >= 0], eps=1)
    with pytest.raises(cp.SolverError, match="gap cannot be negative"):
        prove(cp.Minimize(x), [x >= 0], gap=-1)


def test_another_solvers_answer_has_no_proof_and_a_solved_problem_pickles():
    x = cp.Variable()
    problem = cp.Problem(cp.Minimize(x), [3 * x >= 1])
    problem.solve(solver=conecert.CONECERT())
    copy = pickle.loads(pickle.dumps(problem))
    assert conecert.proof(copy).value(copy.variables()[0]) == Fraction(1, 3)
    problem.solve(solver=cp.CLARABEL)
    with pytest.raises(conecert.ConecertError, match="no proof"):
        conecert.proof(problem)


class Faulty(CLARABEL):
    """Answers a problem whose constants are 1% off, or gives up."""

    def name(self):
        return "FAULTY"

    def solve_via_data(self, data, warm_start, verbose, solver_opts, solver_cache=None):
        if solver_opts:
            raise cp.SolverError("gave up")
        return super().solve_via_data({**data, "b": 1.01 * data["b"]}, warm_start, verbose, {})


def test_audit_judges_any_solver_and_leaves_the_problem_alone():
    x = cp.Variable(2)
    problem = cp.Problem(cp.Maximize(2 - cp.sum_squares(x - 3)), [cp.sum(x) == 1, x >= 0])
    for solver in {cp.CLARABEL, cp.ECOS, cp.HIGHS, cp.SCS} & set(cp.installed_solvers()):
        audit = conecert.audit(problem, solver=solver, tolerance=1e-3)
        assert audit.verdict == "confirmed", str(audit)
        assert audit.details["quality"]["withinTolerance"], str(audit)
    audit = conecert.audit(problem, solver=Faulty(), solver_tolerance=1e-8)
    assert (audit.verdict, audit.details["solver"]) == ("refuted", "FAULTY")
    assert audit.firmness != "fragile"
    assert conecert.audit(problem, solver=Faulty(), solver_options={"tries": 0}).verdict == "no-claim"
    assert conecert.audit(problem, value="-10.5").verdict == "confirmed"
    assert (x.value, problem.status) == (None, None)


def test_audit_of_infeasible_and_unbounded_claims():
    x = cp.Variable()
    assert conecert.audit(cp.Problem(cp.Minimize(x), [x >= 1, x <= 0]), solver="clarabel")
    assert conecert.audit(cp.Problem(cp.Maximize(x), [x >= 1]), solver="clarabel")
