package io.inksieve.store;

import io.inksieve.cascade.EnsembleMember;
import io.inksieve.cascade.InnerView;
import io.inksieve.codec.Decoder;
import io.inksieve.codec.Encoder;
import io.inksieve.feature.Standardiser;
import java.util.ArrayList;
import java.util.List;

/** A cascade's members in a file. One with a tap has the kind "tapped", its source and its scaling before its expert. */
final class MemberCodec {
    private static final String TAPPED = "tapped";

    private MemberCodec() {}

    static void write(Encoder out, List<EnsembleMember> members) {
        out.list(members, member -> {
            out.text(member.view()).integers(member.columns());
            InnerView innerView = member.innerView();
            if (innerView != null) {
                out.text(TAPPED).integer(members.indexOf(innerView.source()));
                out.reals(innerView.standardiser().mean())
                        .reals(innerView.standardiser().factor());
            }
            ExpertCodec.write(out, member.expert());
        });
    }

    static List<EnsembleMember> read(Decoder in) {
        List<EnsembleMember> earlier = new ArrayList<>();
        return in.list(() -> {
            EnsembleMember member = member(in, earlier);
            earlier.add(member);
            return member;
        });
    }

    private static EnsembleMember member(Decoder in, List<EnsembleMember> earlier) {
        String view = in.text();
        int[] columns = in.integers();
        String kind = in.text();
        if (!kind.equals(TAPPED)) {
            return new EnsembleMember(view, columns, ExpertCodec.read(kind, in));
        }
        int source = in.integer();
        if (source < 0 || source >= earlier.size()) {
            throw new IllegalArgumentException("an inner view comes before its source");
        }
        InnerView innerView = new InnerView(earlier.get(source), new Standardiser(in.reals(), in.reals()));
        return new EnsembleMember(view, columns, ExpertCodec.read(in), innerView);
    }
}
