package io.inksieve.store;

import io.inksieve.cascade.OperatingTarget;
import io.inksieve.cascade.ThresholdPolicy;
import io.inksieve.codec.Decoder;
import io.inksieve.codec.Encoder;
import io.inksieve.codec.UnknownPartException;

/** A cascade's thresholds, and the promise behind them, in a file. */
final class ThresholdPolicyCodec {
    private ThresholdPolicyCodec() {}

    static void write(Encoder out, ThresholdPolicy thresholdPolicy) {
        if (!(thresholdPolicy instanceof ThresholdPolicy.Fitted fitted)) {
            out.text("literal");
            return;
        }
        if (fitted.operatingTarget() instanceof OperatingTarget.MaxError operatingTarget) {
            out.text(operatingTarget.writers() > 0 ? "max-error-writers" : "max-error")
                    .real(fitted.logOdds())
                    .wide(operatingTarget.bound())
                    .wide(operatingTarget.confidence());
        } else if (fitted.operatingTarget() instanceof OperatingTarget.MaxReject operatingTarget) {
            out.text("max-reject").real(fitted.logOdds()).wide(operatingTarget.share());
        } else {
            out.text("given").real(fitted.logOdds());
        }
        write(out, fitted.operatingTarget().evidence());
        if (fitted.operatingTarget() instanceof OperatingTarget.MaxError operatingTarget
                && operatingTarget.writers() > 0) {
            out.integer(operatingTarget.writers());
        }
    }

    static void write(Encoder out, OperatingTarget.Evidence evidence) {
        out.integer(evidence.samples()).integer(evidence.rejected()).integer(evidence.errors());
    }

    static ThresholdPolicy read(Decoder in) {
        String kind = in.text();
        return switch (kind) {
            case "literal" -> new ThresholdPolicy.Literal();
            case "given" -> new ThresholdPolicy.Fitted(in.real(), new OperatingTarget.Given(evidence(in)));
            case "max-reject" ->
                new ThresholdPolicy.Fitted(in.real(), new OperatingTarget.MaxReject(in.wide(), evidence(in)));
            case "max-error" ->
                new ThresholdPolicy.Fitted(
                        in.real(), new OperatingTarget.MaxError(in.wide(), in.wide(), evidence(in), 0));
            case "max-error-writers" ->
                new ThresholdPolicy.Fitted(
                        in.real(), new OperatingTarget.MaxError(in.wide(), in.wide(), evidence(in), in.integer()));
            default -> throw new UnknownPartException("kind of threshold", kind);
        };
    }

    static OperatingTarget.Evidence evidence(Decoder in) {
        return new OperatingTarget.Evidence(in.integer(), in.integer(), in.integer());
    }
}
