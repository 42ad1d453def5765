package io.inksieve.server;

import io.inksieve.cascade.OperatingTarget;
import io.inksieve.cascade.ThresholdPolicy;
import io.inksieve.metrics.ClopperPearson;
import io.inksieve.server.store.Fields;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.util.List;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;

/** Draws the random sample of fields, and measures the error rate of accepted fields on it. */
final class Audit {
    private static final String HMAC = "HmacSHA256";

    private final byte[] key;
    private final double share;

    /**
     * The error rate among accepted fields.
     *
     * @param rate null until a field has been audited; {@code low} and {@code high} are its 95% interval
     * @param promised the bound that the models are certified for, if they all have one
     * @param expected the rate that the confidences imply
     * @param broken whether the whole interval is above the promised rate, or without one above the expected rate
     */
    record Quality(
            int accepted,
            int audited,
            int errors,
            @Nullable Double rate,
            double low,
            double high,
            @Nullable Double promised,
            double expected,
            boolean broken) {}

    Audit(byte[] key, double share) {
        this.key = key.clone();
        this.share = share;
    }

    /** It depends on nothing that was read, so neither a restart nor sending the file again draws anew. */
    boolean draws(String fileHash, int page, String field) {
        try {
            Mac mac = Mac.getInstance(HMAC);
            mac.init(new SecretKeySpec(key, HMAC));
            byte[] hash = mac.doFinal((fileHash + " " + page + " " + field).getBytes(StandardCharsets.UTF_8));
            return (ByteBuffer.wrap(hash).getLong() >>> 11) * 0x1p-53 < share;
        } catch (GeneralSecurityException impossible) {
            throw new AssertionError("every JVM has " + HMAC, impossible);
        }
    }

    static Quality quality(Fields.AuditCounts counts, List<ThresholdPolicy> thresholds) {
        ClopperPearson interval = ClopperPearson.of(counts.errors(), counts.audited());
        Double promised = promised(thresholds);
        return new Quality(
                counts.accepted(),
                counts.audited(),
                counts.errors(),
                counts.audited() == 0 ? null : (double) counts.errors() / counts.audited(),
                interval.low(),
                interval.high(),
                promised,
                counts.expected(),
                interval.low() > (promised == null ? counts.expected() : promised));
    }

    /** Fields of several models together keep only the loosest of their bounds. */
    private static @Nullable Double promised(List<ThresholdPolicy> thresholds) {
        double loosest = 0;
        for (ThresholdPolicy threshold : thresholds) {
            if (!(threshold instanceof ThresholdPolicy.Fitted fitted
                    && fitted.operatingTarget() instanceof OperatingTarget.MaxError promise)) {
                return null;
            }
            loosest = Math.max(loosest, promise.bound());
        }
        return thresholds.isEmpty() ? null : loosest;
    }
}
