package org.conecert.proved;

import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A model and a valid certificate for each part of the formats, in JSON with single quotes.
 *
 * <p>{@code proves} is a line of the program's answer. Replacing {@code right} by {@code wrong} in the certificate makes it invalid.
 */
enum Example {
    OPTIMUM(
            "'variables': 2, 'cones': [{'cone': 'psd', 'size': 2}, {'cone': 'nonneg', 'size': 1}], 'c': [1, 0],"
                    + " 'A': [[0, 0, 1], [2, 1, 1], [3, 1, -1]], 'b': {'1': 1, '3': 4}",
            "'claims': [{'side': 'primal', 'kind': 'strictly-feasible', 'point': ['1/2', 3]},"
                    + " {'side': 'primal', 'kind': 'bound', 'chain': [[1, '-1/4', '1/16', '1/16']], 'value': '1/4'}]",
            "every feasible point of the primal has objective at least 1/4",
            "'value': '1/4'",
            "'value': '0.25000000000000000000000000001'"),
    GAP(
            "'variables': 2, 'cones': [{'cone': 'psd', 'size': 3}], 'c': [1, 0], 'A': [[1, 0, 1], [2, 1, 1], [5, 0, 1]], 'b': {'5': 1}",
            "'claims': [{'side': 'primal', 'kind': 'bound', 'chain': [{'0': 1}, {'1': '1/2'}], 'value': 0},"
                    + " {'side': 'dual', 'kind': 'no-interior', 'chain': [[0, 0], [0, 1]]},"
                    + " {'side': 'dual', 'kind': 'bound', 'chain': [[0, 1], [-1, 0]], 'value': -1}]",
            "every feasible point of the dual has objective at most -1",
            "{'0': 1}, ",
            ""),
    UNBOUNDED_WITHOUT_A_RAY(
            "'variables': 2, 'cones': [{'cone': 'rsoc', 'size': 3}], 'c': [0, 1], 'A': [[0, 0, 1], [2, 1, 1]], 'b': {'1': 1}",
            "'claims': [{'side': 'primal', 'kind': 'strictly-feasible', 'point': [1, 0]},"
                    + " {'side': 'dual', 'kind': 'infeasible', 'chain': [[1, 0], [0, -1]]}]",
            "the primal is unbounded",
            "[0, -1]",
            "[0, 1]"),
    HERMITIAN(
            "'sense': 'max', 'variables': 1, 'cones': [{'cone': 'herm', 'size': 2}], 'c': [1],"
                    + " 'A': [[0, 0, -1], [3, 0, -1]], 'b': {'1': 3, '2': 4}",
            "'claims': [{'side': 'primal', 'kind': 'feasible', 'point': [-5]},"
                    + " {'side': 'dual', 'kind': 'feasible', 'point': [0.5, -0.3, -0.4, 0.5]}]",
            "every feasible point of the primal has objective at most -5",
            "[-5]",
            "[-4.999999999999999999999]"),
    EXPONENTIAL(
            "'variables': 1, 'cones': [{'cone': 'exp', 'size': 3}], 'c': [1], 'A': [[0, 0, 1]], 'b': [0, 1, 1]",
            "'claims': [{'side': 'primal', 'kind': 'strictly-feasible', 'point': [2.71828183]}]",
            "some feasible point of the primal has objective at most 2.71828183",
            "2.71828183",
            "2.71828182845904523536028747135266249775724709369995"),
    POWER(
            "'sense': 'max', 'variables': 1, 'cones': [{'cone': 'pow', 'size': 3, 'alpha': ['1/3', '2/3']}], 'c': [1],"
                    + " 'A': [[2, 0, 1]], 'b': [27, 1, 0]",
            "'claims': [{'side': 'primal', 'kind': 'feasible', 'point': [3]}]",
            "some feasible point of the primal has objective at least 3",
            "[3]",
            "[3.00000000000000000000000000000000000000000000000001]"),
    QUADRATIC(
            "'variables': 2, 'cones': [{'cone': 'nonneg', 'size': 1}], 'Q': [[0, 0, 2], [0, 1, 1], [1, 1, 2]],"
                    + " 'A': [[0, 0, 1], [0, 1, 1]], 'b': [-2]",
            "'claims': [{'side': 'primal', 'kind': 'bound', 'chain': [[3, 1, 1]], 'value': 3},"
                    + " {'side': 'dual', 'kind': 'feasible', 'point': [3.001, 1, 1], 'radius': [0.01, 0.01, 0.01]}]",
            "every feasible point of the primal has objective at least 3",
            "[[3, 1, 1]]",
            "[[3, 1, 0]]"),
    RADIUS(
            "'variables': 2, 'cones': [{'cone': 'zero', 'size': 1}, {'cone': 'nonneg', 'size': 1}, {'cone': 'psd', 'size': 2}], 'c': [1, 0],"
                    + " 'A': [[0, 0, 3], [1, 1, 7], [2, 0, 1], [3, 1, 1], [4, 0, 1]], 'b': {'0': -1, '1': -1}",
            "'claims': [{'side': 'primal', 'kind': 'feasible', 'point': [0.3333, 0.1428], 'radius': [1e-4, 1e-4], 'tight': [1]}]",
            "some feasible point of the primal has objective at most 0.3334",
            "[1e-4, 1e-4]",
            "[3e-5, 1e-4]"),
    GRAM(
            "'variables': 2, 'cones': [{'cone': 'psd', 'size': 2}], 'c': [0.37, 0.65], 'A': [[0, 0, 1], [2, 1, 1]], 'b': {'1': 1}",
            "'claims': [{'side': 'dual', 'kind': 'strictly-feasible', 'point': {'entries': {'0': 0.01, '2': 0.01},"
                    + " 'gram': [{'first': 0, 'order': 2, 'columns': [[0.6, -0.8]]}]}}]",
            "some feasible point of the dual has objective at least 24/25",
            "-0.8",
            "-0.81"),
    ALGEBRAIC(
            "'variables': 1, 'cones': [{'cone': 'psd', 'size': 2}], 'c': [1], 'A': [[0, 0, 1], [2, 0, 3]], 'b': {'1': 3}",
            "'field': {'polynomial': [-3, 0, 1], 'between': [1, 2]}, 'claims': [{'side': 'primal', 'kind': 'feasible', 'point': [[0, 1]]}]",
            "some feasible point of the primal has objective at most 1 theta",
            "[1, 2]",
            "[-2, -1]"),
    NEARBY(
            "'variables': 1, 'cones': [{'cone': 'zero', 'size': 2}], 'c': [1], 'A': [[0, 0, 3], [1, 0, 1]], 'b': [-1, -0.333]",
            "'claims': [{'side': 'primal', 'kind': 'infeasible', 'chain': [[1, -3]]}],"
                    + " 'nearby': {'b': {'1': '-1/3'}, 'claims': [{'side': 'primal', 'kind': 'feasible', 'point': ['1/3']}]}",
            "for another problem, within distance 1.67e-4:",
            "'-1/3'",
            "'-0.3333'");

    private final String model;
    private final String certificate;
    final String proves;
    private final String right;
    private final String wrong;

    Example(String model, String certificate, String proves, String right, String wrong) {
        this.model = "{'format': 'conic-model/2', " + model + "}";
        this.certificate = "{'format': 'conic-certificate/2', " + certificate + "}";
        this.proves = proves;
        this.right = right;
        this.wrong = wrong;
    }

    Path model(Path folder) throws Exception {
        return write(folder, "model.json", model);
    }

    Path certificate(Path folder) throws Exception {
        return write(folder, "certificate.json", certificate);
    }

    Path forgery(Path folder) throws Exception {
        return write(folder, "forgery.json", certificate.replace(right, wrong));
    }

    static Path write(Path folder, String name, String text) throws Exception {
        return Files.writeString(folder.resolve(name), text.replace('\'', '"'));
    }
}
