package io.inksieve.store;

import io.inksieve.feature.Scaling;
import io.inksieve.model.Member;
import io.inksieve.model.Tap;
import java.util.ArrayList;
import java.util.List;

/** A cascade's members in a file. One with a tap has the kind "tapped", its source and its scaling before its expert. */
final class MemberCodec {
    private static final String TAPPED = "tapped";

    private MemberCodec() {}

    static void write(Encoder out, List<Member> members) {
        out.list(members, member -> {
            out.text(member.view()).integers(member.columns());
            Tap tap = member.tap();
            if (tap != null) {
                out.text(TAPPED).integer(members.indexOf(tap.source()));
                out.reals(tap.scaling().mean()).reals(tap.scaling().factor());
            }
            ExpertCodec.write(out, member.expert());
        });
    }

    static List<Member> read(Decoder in) {
        List<Member> earlier = new ArrayList<>();
        return in.list(() -> {
            Member member = member(in, earlier);
            earlier.add(member);
            return member;
        });
    }

    private static Member member(Decoder in, List<Member> earlier) {
        String view = in.text();
        int[] columns = in.integers();
        String kind = in.text();
        if (!kind.equals(TAPPED)) {
            return new Member(view, columns, ExpertCodec.read(kind, in));
        }
        int source = in.integer();
        if (source < 0 || source >= earlier.size()) {
            throw new IllegalArgumentException("an inner view comes before its source");
        }
        Tap tap = new Tap(earlier.get(source), new Scaling(in.reals(), in.reals()));
        return new Member(view, columns, ExpertCodec.read(in), tap);
    }
}
