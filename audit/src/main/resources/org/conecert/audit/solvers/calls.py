# mypy: disable-error-code="import-untyped,import-not-found"
"""One call of each solver. A function needs nothing but its arguments, so that it can be copied into a script.

The data are those of: minimize x'Px/2 + c'x subject to Ax + s = b, s in the cones. A matrix is (entries, rows,
columns), and P is its upper triangle. Each cone is a name and its parameters, in the solver's own order of rows.
"""

from typing import Any


def call_scs(data: dict[str, Any], options: dict[str, Any]) -> dict[str, Any]:
    import numpy as np
    import scs
    from scipy.sparse import csc_matrix

    m, n = len(data["b"]), len(data["c"])
    given = {"A": csc_matrix((data["A"][0], tuple(data["A"][1:])), (m, n), float)}
    if data["P"][0]:
        given["P"] = csc_matrix((data["P"][0], tuple(data["P"][1:])), (n, n), float)
    cones: dict[str, Any] = {"z": 0, "l": 0, "q": [], "s": [], "ep": 0, "ed": 0, "p": []}
    for name, size, *weights in data["cones"]:
        if name == "p":
            cones[name].append(weights[0])
        else:
            cones[name] += [size] if name in ("q", "s") else 1 if name in ("ep", "ed") else size
    given |= {"b": np.array(data["b"], float), "c": np.array(data["c"], float)}
    found = scs.SCS(given, cones, **{"verbose": False, **options}).solve()
    info = found["info"]
    return {
        "version": scs.__version__,
        "tolerance": max(options.get("eps_abs", 1e-4), options.get("eps_rel", 1e-4)),
        "code": info["status_val"],
        "status": info["status"],
        "primal": info["pobj"],
        "dual": info["dobj"],
        "x": found["x"],
        "s": found["s"],
        "z": found["y"],
    }


def call_clarabel(data: dict[str, Any], options: dict[str, Any]) -> dict[str, Any]:
    import clarabel
    import numpy as np
    from scipy.sparse import csc_matrix

    m, n = len(data["b"]), len(data["c"])
    a = csc_matrix((data["A"][0], tuple(data["A"][1:])), (m, n), float)
    p = csc_matrix((data["P"][0], tuple(data["P"][1:])), (n, n), float)
    plain = {
        "z": clarabel.ZeroConeT,
        "l": clarabel.NonnegativeConeT,
        "q": clarabel.SecondOrderConeT,
        "s": clarabel.PSDTriangleConeT,
    }
    cones = []
    for name, size, *weights in data["cones"]:
        if name in plain:
            cones.append(plain[name](size))
        elif name == "ep":
            cones.append(clarabel.ExponentialConeT())
        elif size == 3 and len(weights) == 2:
            cones.append(clarabel.PowerConeT(weights[0]))
        else:
            cones.append(clarabel.GenPowerConeT(weights, size - len(weights)))
    settings = clarabel.DefaultSettings()
    for name, value in {"verbose": False, "max_threads": 1, **options}.items():
        setattr(settings, name, value)
    found = clarabel.DefaultSolver(
        p, np.array(data["c"], float), a, np.array(data["b"], float), cones, settings
    ).solve()
    return {
        "version": clarabel.__version__,
        "tolerance": settings.tol_feas,
        "code": str(found.status),
        "status": str(found.status),
        "primal": found.obj_val,
        "dual": found.obj_val_dual,
        "x": found.x,
        "s": found.s,
        "z": found.z,
    }


def call_ecos(data: dict[str, Any], options: dict[str, Any]) -> dict[str, Any]:
    from importlib.metadata import version

    import ecos
    import numpy as np
    from scipy.sparse import csc_matrix

    a = csc_matrix((data["A"][0], tuple(data["A"][1:])), (len(data["b"]), len(data["c"])), float)
    b = np.array(data["b"], float)
    sizes = {name: [size for other, size in data["cones"] if other == name] for name in ("z", "l", "q", "ep")}
    k = sum(sizes["z"])
    cones = {"l": sum(sizes["l"]), "q": sizes["q"], "e": len(sizes["ep"])}
    equations = (a[:k], b[:k]) if k else (None, None)
    others = (a[k:], b[k:]) if k < len(b) else (None, None)
    found = ecos.solve(np.array(data["c"], float), *others, cones, *equations, **{"verbose": False, **options})
    info = found["info"]
    return {
        "version": version("ecos"),
        "tolerance": options.get("feastol", 1e-8),
        "code": info["exitFlag"],
        "status": info["infostring"],
        "primal": info["pcost"],
        "dual": info["dcost"],
        "x": found["x"],
        "s": [*[0.0] * k, *found["s"]],
        "z": [*found["y"], *found["z"]],
    }


def call_cvxopt(data: dict[str, Any], options: dict[str, Any]) -> dict[str, Any]:
    import cvxopt
    from cvxopt import matrix, solvers, spmatrix

    m, n = len(data["b"]), len(data["c"])
    a = spmatrix(*data["A"], (m, n), "d")
    b, c = matrix(data["b"], (m, 1), "d"), matrix(data["c"], (n, 1), "d")
    sizes = {name: [size for other, size in data["cones"] if other == name] for name in ("z", "l", "q", "s")}
    k = sum(sizes["z"])
    given = (c, a[k:, :], b[k:], {"l": sum(sizes["l"]), "q": sizes["q"], "s": sizes["s"]}, a[:k, :], b[:k])
    settings = {"kktsolver": options.get("kktsolver"), "options": {"show_progress": False, **options}}
    if data["P"][0]:
        # It reads the lower triangle.
        found = solvers.coneqp(spmatrix(*data["P"], (n, n), "d").T, *given, **settings)
    else:
        found = solvers.conelp(*given, **settings)
    return {
        "version": cvxopt.__version__,
        "tolerance": options.get("feastol", 1e-7),
        "code": found["status"],
        "status": found["status"],
        "primal": found["primal objective"],
        "dual": found["dual objective"],
        "x": found["x"],
        "s": None if found["s"] is None else [*[0.0] * k, *found["s"]],
        "z": None if found["z"] is None else [*found["y"], *found["z"]],
    }


def call_highs(problem: str, solution: str, options: dict[str, Any]) -> None:
    import highspy

    solver: Any = highspy.Highs
    highs = solver()
    for name, value in options.items():
        if highs.setOptionValue(name, str(value).lower() if isinstance(value, bool) else str(value)).value < 0:
            raise ValueError(f"the option {name} cannot be {value}")
    if problem:
        if highs.readModel(problem).value < 0:
            raise ValueError("it could not read the problem")
        highs.run()
        highs.writeSolution(solution, 0)
