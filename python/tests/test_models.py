"""Models that users write agree with Clarabel, and their certificates pass the command that is saved with them."""

import shlex
import warnings

import cvxpy as cp
import numpy as np
import pytest

import conecert


def transport(random):
    supply, demand = random.random(4), random.random(5)
    plan = cp.Variable((4, 5), nonneg=True)
    margins = [cp.sum(plan, axis=1) == supply / supply.sum(), cp.sum(plan, axis=0) == demand / demand.sum()]
    return cp.Problem(cp.Minimize(cp.vdot(random.random((4, 5)), plan)), margins)


def logistic_regression(random):
    features = random.normal(size=(40, 4))
    labels = np.sign(features @ random.normal(size=4) + random.normal(size=40))
    w = cp.Variable(4)
    return cp.Problem(cp.Minimize(cp.sum(cp.logistic(-cp.multiply(labels, features @ w))) + 0.1 * cp.norm1(w)))


def portfolio(random):
    returns = random.normal(0.05, 0.1, (5, 12))
    w = cp.Variable(12)
    risk = cp.quad_form(w, np.cov(returns.T))
    return cp.Problem(cp.Maximize(returns.mean(axis=0) @ w - 10 * risk), [cp.sum(w) == 1, w >= 0])


def log_det(random):
    points = random.normal(size=(8, 3))
    shape, centre = cp.Variable((3, 3), PSD=True), cp.Variable(3)
    return cp.Problem(cp.Maximize(cp.log_det(shape)), [cp.norm(shape @ point + centre) <= 1 for point in points])


def geo_mean(random, approx=True):
    x = cp.Variable(4)
    return cp.Problem(cp.Maximize(cp.geo_mean(x, [1, 2, 3, 1], approx=approx)), [random.random((3, 4)) @ x <= 1])


def exact_geo_mean(random):
    return geo_mean(random, approx=False)


def three_norm(random):
    x = cp.Variable(3)
    return cp.Problem(cp.Minimize(cp.pnorm(random.normal(size=(5, 3)) @ x - 1, 3, approx=False)), [x >= -1])


def pure_marginal(random):
    vector = random.normal(size=2) + 1j * random.normal(size=2)
    vector /= np.linalg.norm(vector)
    root = random.normal(size=(4, 4)) + 1j * random.normal(size=(4, 4))
    state = cp.Variable((4, 4), hermitian=True)
    marginal = cp.partial_trace(state, (2, 2), axis=1) == np.outer(vector, vector.conj())
    return cp.Problem(cp.Minimize(cp.real(cp.trace((root + root.conj().T) @ state))), [state >> 0, marginal])


MODELS = [transport, logistic_regression, portfolio, log_det, geo_mean, exact_geo_mean, three_norm, pure_marginal]


@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize("seed", [1, 2])
@pytest.mark.parametrize("model", MODELS)
def test_agrees_with_clarabel_and_verifies(model, seed, tmp_path):
    problem = model(np.random.default_rng(seed))
    # With no interior point, an error of 1e-8 in the constraints moves the value by its square root.
    expected = pytest.approx(problem.solve(solver=cp.CLARABEL), rel=1e-3 if model is pure_marginal else 1e-5, abs=1e-6)
    problem = model(np.random.default_rng(seed))
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        assert problem.solve(solver=conecert.CONECERT(), time_limit=300) == expected
    proof = conecert.proof(problem)
    assert problem.status == cp.OPTIMAL
    assert float(proof.lower) == expected
    assert float(proof.upper) == expected
    assert any(warning.category is conecert.RoundingWarning for warning in caught) == (proof.distance > 0)
    assert proof.distance <= 1e-9
    assert all(constraint.dual_value is not None for constraint in problem.constraints)

    saved = proof.save(tmp_path)
    flags = shlex.split(saved.command)[4:]
    keywords = {flag.removeprefix("--"): value for flag, value in zip(flags[::2], flags[1::2], strict=True)}
    assert keywords["expect"] == "optimal"
    checked = conecert.verify(saved.problem, saved.certificate, **keywords)
    assert checked, str(checked)
    assert float(checked.upper) == expected


@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize("model", [logistic_regression, log_det, exact_geo_mean, three_norm])
def test_clarabel_is_confirmed_with_good_vectors_in_every_cone(model):
    audit = conecert.audit(model(np.random.default_rng(1)), solver=cp.CLARABEL, tolerance=1e-4)
    assert audit, str(audit)
    assert audit.details["quality"]["withinTolerance"], str(audit)
    assert any(name.startswith("dual") for name in audit.details["quality"]["errors"])
