package io.inksieve.train.data;

import io.inksieve.config.Config;
import io.inksieve.config.DataConfig;
import io.inksieve.data.ConcatDataSource;
import io.inksieve.data.DataSet;
import io.inksieve.data.synthetic.SyntheticSamples;
import io.inksieve.math.RandomStream;
import io.inksieve.train.Split;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The user's images, followed by those generated for each seed. These are made from the seed's images to fit and join
 * only them, so validation and calibration stay real and unseen. Outliers, if any, are the last class.
 *
 * @param splits one for each seed
 */
record AugmentedDataSet(DataSet data, List<Split> splits) {
    static AugmentedDataSet of(DataSet data, List<Config> configs, List<Split> splits) {
        List<DataSet> parts = new ArrayList<>(List.of(data));
        List<Split> extended = new ArrayList<>();
        for (int i = 0; i < configs.size(); i++) {
            Config config = configs.get(i);
            Split split = repeated(splits.get(i), config.data(), data.parts());
            int first = size(parts);
            int restyled = count(config.data().restyled(), split);
            if (restyled > 0) {
                parts.add(SyntheticSamples.restyled(
                        data, split.fit(), restyled, RandomStream.of(config.seed(), "restyled")));
            }
            int outliers = count(config.data().outliers(), split);
            if (outliers > 0) {
                parts.add(SyntheticSamples.outliers(
                        data, split.fit(), outliers, RandomStream.of(config.seed(), "outliers")));
            }
            int[] fit = IntStream.concat(IntStream.of(split.fit()), IntStream.range(first, size(parts)))
                    .toArray();
            extended.add(new Split(fit, split.validation(), split.calibration()));
        }
        return new AugmentedDataSet(ConcatDataSource.join(parts), extended);
    }

    /** After the split, so that no image is on both sides of it. Data that is not the config's mixture stays as it is. */
    private static Split repeated(Split split, DataConfig config, List<Integer> sizes) {
        IntStream fit = IntStream.of(split.fit());
        for (int part = 0, first = 0;
                part < sizes.size() && sizes.size() == config.set().size();
                first += sizes.get(part++)) {
            int from = first;
            int to = first + sizes.get(part);
            for (int round = 1;
                    round < config.repeat().getOrDefault(config.set().get(part), 1);
                    round++) {
                fit = IntStream.concat(fit, IntStream.of(split.fit()).filter(image -> image >= from && image < to));
            }
        }
        return new Split(fit.toArray(), split.validation(), split.calibration());
    }

    private static int count(double share, Split split) {
        return (int) Math.ceil(share * split.fit().length);
    }

    private static int size(List<DataSet> parts) {
        return parts.stream().mapToInt(DataSet::size).sum();
    }
}
