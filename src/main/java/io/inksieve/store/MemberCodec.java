package io.inksieve.store;

import io.inksieve.cascade.EnsembleMember;
import io.inksieve.cascade.InnerView;
import io.inksieve.codec.Decoder;
import io.inksieve.codec.Encoder;
import io.inksieve.codec.EnumNames;
import io.inksieve.image.GlyphVariant;
import io.inksieve.image.Normalisation;
import java.util.ArrayList;
import java.util.List;

/**
 * A cascade's members in a file. One that reads an inner view has the tag "tapped", its source and its standardiser
 * before its expert. One that reads a glyph of its own has the tag "normalised" and that normalisation.
 */
final class MemberCodec {
    private static final String INNER_VIEW = "tapped";

    private static final String OWN_NORMALISATION = "normalised";

    private MemberCodec() {}

    static void write(Encoder out, List<EnsembleMember> members) {
        out.list(members, member -> {
            out.text(member.view()).integers(member.columns());
            InnerView innerView = member.innerView();
            if (innerView != null) {
                out.text(INNER_VIEW).integer(members.indexOf(innerView.source()));
                StandardiserCodec.write(out, innerView.standardiser());
            }
            Normalisation own = member.glyph().normalisation();
            if (own != null) {
                out.text(OWN_NORMALISATION).text(EnumNames.of(own));
            }
            member.expert().type().writeTagged(member.expert(), out);
        });
    }

    static List<EnsembleMember> read(Decoder in, ExpertTypes types) {
        List<EnsembleMember> earlier = new ArrayList<>();
        return in.list(() -> {
            EnsembleMember member = member(in, types, earlier);
            earlier.add(member);
            return member;
        });
    }

    private static EnsembleMember member(Decoder in, ExpertTypes types, List<EnsembleMember> earlier) {
        String view = in.text();
        int[] columns = in.integers();
        String kind = in.text();
        if (kind.equals(OWN_NORMALISATION)) {
            GlyphVariant glyph = new GlyphVariant(EnumNames.parse(Normalisation.class, in.text()), null);
            return new EnsembleMember(view, columns, types.withTag(in.text()).read(in), null, glyph);
        }
        if (!kind.equals(INNER_VIEW)) {
            return new EnsembleMember(view, columns, types.withTag(kind).read(in));
        }
        int source = in.integer();
        if (source < 0 || source >= earlier.size()) {
            throw new IllegalArgumentException("an inner view comes before its source");
        }
        InnerView innerView = new InnerView(earlier.get(source), StandardiserCodec.read(in));
        return new EnsembleMember(view, columns, types.withTag(in.text()).read(in), innerView);
    }
}
