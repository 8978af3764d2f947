package org.conecert.generate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.conecert.certificate.Side;
import org.conecert.model.Block;
import org.conecert.model.Cone;
import org.conecert.model.Model;
import org.conecert.model.Ratio;

/** Ways to state a minimization anew that change neither side's status or optimum. */
enum EquivalentModels {
    /** Variables, blocks, and the rows of linear blocks change places. */
    PERMUTED {
        @Override
        void change(Data data, Random random) {
            data.pickBlocks(shuffled(data.blocks.size(), random), random);
            List<Integer> order = shuffled(data.columns.size(), random);
            data.columns = new ArrayList<>(order.stream().map(data.columns::get).toList());
            data.costs = new ArrayList<>(order.stream().map(data.costs::get).toList());
        }
    },
    SCALED {
        @Override
        void change(Data data, Random random) {
            data.apply(Automorphism.scaling(data.blocks, 6, random));
            for (int j = 0; j < data.columns.size(); j++) {
                Ratio t = DenseVectors.between(1, 999, random).over(DenseVectors.between(-99, -1, random));
                data.columns.set(j, DenseVectors.times(t, data.columns.get(j)));
                data.costs.set(j, data.costs.get(j).times(t));
            }
        }
    },
    AUTOMORPHIC {
        @Override
        void change(Data data, Random random) {
            data.apply(Automorphism.mixing(data.blocks, random));
        }
    },
    /** A block is stated twice, and one of the dual's equations is the sum of two others. */
    REDUNDANT {
        @Override
        void change(Data data, Random random) {
            List<Integer> blocks = shuffled(data.blocks.size(), random);
            blocks.add(blocks.get(0));
            Collections.sort(blocks);
            data.pickBlocks(blocks, random);
            int i = random.nextInt(data.columns.size());
            int j = random.nextInt(data.columns.size());
            data.columns.add(DenseVectors.plus(data.columns.get(i), data.columns.get(j)));
            data.costs.add(data.costs.get(i).plus(data.costs.get(j)));
        }
    };

    abstract void change(Data data, Random random);

    Model of(Model model, Random random) {
        Data data = new Data(model);
        change(data, random);
        return data.model();
    }

    private static List<Integer> shuffled(int count, Random random) {
        List<Integer> order = new ArrayList<>(IntStream.range(0, count).boxed().toList());
        Collections.shuffle(order, random);
        return order;
    }

    static final class Data {
        private final Model original;
        List<Block> blocks;
        List<Ratio[]> columns = new ArrayList<>();
        List<Ratio> costs;
        Ratio[] b;

        Data(Model model) {
            original = model;
            blocks = model.blocks();
            IntStream.range(0, model.variables())
                    .forEach(j -> columns.add(model.column(j).toArray()));
            costs = new ArrayList<>(List.of(model.c().toArray()));
            b = model.b().toArray();
        }

        void apply(Automorphism map) {
            mapRows(s -> map.apply(Side.PRIMAL, s));
        }

        void pickBlocks(List<Integer> picked, Random random) {
            List<Integer> rows = new ArrayList<>();
            for (int k : picked) {
                Block block = blocks.get(k);
                List<Integer> own = shuffled(block.rows(), random);
                if (block.cone() != Cone.ZERO && block.cone() != Cone.NONNEG) {
                    Collections.sort(own);
                }
                own.forEach(i -> rows.add(original.firstRow(k) + i));
            }
            blocks = picked.stream().map(blocks::get).toList();
            mapRows(s -> rows.stream().map(i -> s[i]).toArray(Ratio[]::new));
        }

        private void mapRows(UnaryOperator<Ratio[]> map) {
            columns.replaceAll(map);
            b = map.apply(b);
        }

        Model model() {
            Model.Builder model = Model.builder();
            model.addVariables(columns.size());
            blocks.forEach(block -> model.addBlock(block.cone(), block.size()));
            IntStream.range(0, b.length).forEach(i -> model.b(i, b[i]));
            for (int j = 0; j < columns.size(); j++) {
                model.c(j, costs.get(j));
                for (int i = 0; i < b.length; i++) {
                    model.a(i, j, columns.get(j)[i]);
                }
            }
            return model.build();
        }
    }
}
