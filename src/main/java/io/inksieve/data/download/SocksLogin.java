package io.inksieve.data.download;

import java.net.Authenticator;
import java.net.PasswordAuthentication;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * Gives a password to the JDK's SOCKS client, which asks nobody but the JVM's default {@link Authenticator}. It answers
 * only on the thread that is downloading, and passes every other question to the authenticator that it replaced.
 */
final class SocksLogin extends Authenticator {
    private static final ThreadLocal<PasswordAuthentication> OFFERED = new ThreadLocal<>();

    private final @Nullable Authenticator replaced;

    private SocksLogin(@Nullable Authenticator replaced) {
        this.replaced = replaced;
    }

    /** Holds for this thread's SOCKS connections, until {@link #withdraw}. */
    static synchronized void offer(PasswordAuthentication login) {
        if (!(Authenticator.getDefault() instanceof SocksLogin)) {
            Authenticator.setDefault(new SocksLogin(Authenticator.getDefault()));
        }
        OFFERED.set(new PasswordAuthentication(
                asUtf8(login.getUserName()),
                asUtf8(new String(login.getPassword())).toCharArray()));
    }

    static void withdraw() {
        OFFERED.remove();
    }

    /** The JDK sends a byte for each character, and proxies expect UTF-8. */
    private static String asUtf8(String text) {
        return new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
    }

    @Override
    protected @Nullable PasswordAuthentication getPasswordAuthentication() {
        PasswordAuthentication offered = OFFERED.get();
        if (offered != null && "SOCKS5".equals(getRequestingProtocol())) {
            return offered;
        }
        return replaced == null
                ? null
                : replaced.requestPasswordAuthenticationInstance(
                        getRequestingHost(),
                        getRequestingSite(),
                        getRequestingPort(),
                        getRequestingProtocol(),
                        getRequestingPrompt(),
                        getRequestingScheme(),
                        getRequestingURL(),
                        getRequestorType());
    }
}
