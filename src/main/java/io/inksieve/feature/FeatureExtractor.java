package io.inksieve.feature;

import io.inksieve.image.Glyph;
import io.inksieve.math.PixelKernels;

/** Computes any feature set of one glyph after another, without allocating. One instance serves one thread. */
public final class FeatureExtractor {
    private final KirschWavelet kirsch = new KirschWavelet();
    private final DirectionCounts directions = new DirectionCounts();
    private final ComplexWavelet complex = new ComplexWavelet();
    private final GreyGradient grey;
    private final Silhouette silhouette = new Silhouette();
    private final Skeleton skeleton = new Skeleton();
    private final Geometry geometry = new Geometry();
    private final Profiles profiles = new Profiles();
    private final RingCounts rings = new RingCounts();
    private final Concavities concavities = new Concavities();
    private final Zoning zoning = new Zoning();
    private final EdgeMaps edges = new EdgeMaps();
    private final SmallImage small = new SmallImage();
    private final OutlineShape shape = new OutlineShape();
    private final Holes holes = new Holes();
    private final ZoneGradient zoneGradient = new ZoneGradient();
    private final ChainHistogram chains = new ChainHistogram();

    public FeatureExtractor() {
        this(PixelKernels.plain());
    }

    public FeatureExtractor(PixelKernels kernels) {
        grey = new GreyGradient(kernels);
    }

    /** Writes {@code featureSet.width()} values to {@code out} from {@code at}. */
    public void extract(FeatureSet featureSet, Glyph glyph, float[] out, int at) {
        int[] bits = glyph.bits();
        switch (featureSet) {
            case KIRSCH_WAVELET -> kirsch.extract(bits, out, at);
            case MAT_GRADIENT -> directions.ofMedialAxis(bits, out, at);
            case COMPLEX_WAVELET -> complex.extract(bits, out, at);
            case BINARY_GRADIENT -> directions.ofBinary(bits, out, at);
            case ROBERTS_GRADIENT -> directions.ofSmoothed(bits, out, at);
            case THINNING_DISTANCE -> ThinningDistance.extract(skeleton.of(bits), out, at);
            case GEOMETRY -> geometry.extract(bits, skeleton.of(bits), out, at);
            case GREY_GRADIENT -> grey.extract(glyph.grey(), out, at);
            case PEELED_PIXELS -> silhouette.pixels(glyph.grey(), out, at);
            case HORIZONTAL_DISTANCE -> silhouette.horizontalDistances(glyph.grey(), out, at);
            case CHAIN_CODE -> silhouette.chainCodes(glyph.grey(), out, at);
            case PIXELS -> glyph.copyShades(out, at);
            case STRUCTURAL -> profiles.structural(bits, out, at);
            case PROJECTIONS -> rings.extract(bits, out, at);
            case CONCAVITIES -> concavities.extract(bits, out, at);
            case ZONE_OPERATORS -> zoning.operators(bits, out, at);
            case MULTI_ZONING -> Zoning.densities(bits, out, at);
            case EDGE_MAPS -> edges.extract(skeleton.of(bits), out, at);
            case SMALL_IMAGE -> small.pixels(glyph.grey(), out, at);
            case KIRSCH -> small.kirsch(glyph.grey(), out, at);
            case CONTOUR -> {
                shape.descriptors(bits, out, at);
                holes.extract(bits, out, at + OutlineShape.FOURIER_WIDTH);
            }
            case OUTLINE_DIRECTIONS -> shape.directions(bits, out, at);
            case ZONE_GRADIENT -> zoneGradient.extract(bits, out, at);
            case BORDER_DISTANCE -> profiles.borderDistances(bits, out, at);
            case CHAIN_HISTOGRAM -> chains.extract(bits, out, at);
        }
    }
}
