"""All that needs CVXPY."""
