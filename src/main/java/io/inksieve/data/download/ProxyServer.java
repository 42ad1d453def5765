package io.inksieve.data.download;

import java.net.PasswordAuthentication;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A proxy, and how to log in to it.
 *
 * @param login whose own text form shows no password, so that this record's does not either
 */
record ProxyServer(
        Protocol protocol, String host, int port, @Nullable PasswordAuthentication login) {
    static final int LAST_PORT = 65_535;

    /** What is spoken to the proxy itself. */
    enum Protocol {
        HTTP(80),
        HTTPS(443),
        SOCKS(1080);

        private final int usualPort;

        Protocol(int usualPort) {
            this.usualPort = usualPort;
        }
    }

    /** Reads {@code [scheme://][user[:password]@]host[:port]}. It gives no reason, which might quote the password. */
    static Optional<ProxyServer> parse(String setting) {
        try {
            URI uri = new URI(setting.contains("://") ? setting : "http://" + setting);
            if (uri.getScheme() == null || uri.getHost() == null || uri.getPort() > LAST_PORT || endsEarly(uri)) {
                return Optional.empty();
            }
            return protocol(uri.getScheme())
                    .map(protocol -> new ProxyServer(
                            protocol,
                            uri.getHost().replaceAll("[\\[\\]]", ""),
                            uri.getPort() >= 0 ? uri.getPort() : protocol.usualPort,
                            login(uri.getRawUserInfo())));
        } catch (URISyntaxException malformed) {
            return Optional.empty();
        }
    }

    /** In {@code user:12/34@host}, the slash makes a host and a port of the user and half of the password. */
    private static boolean endsEarly(URI uri) {
        return uri.getRawUserInfo() == null && uri.toString().contains("@");
    }

    private static Optional<Protocol> protocol(String scheme) {
        return switch (scheme.toLowerCase(Locale.ROOT)) {
            case "http" -> Optional.of(Protocol.HTTP);
            case "https" -> Optional.of(Protocol.HTTPS);
            case "socks", "socks4", "socks4a", "socks5", "socks5h" -> Optional.of(Protocol.SOCKS);
            default -> Optional.empty();
        };
    }

    private static @Nullable PasswordAuthentication login(@Nullable String userInfo) {
        if (userInfo == null) {
            return null;
        }
        String[] parts = userInfo.split(":", 2);
        return new PasswordAuthentication(
                decoded(parts[0]), decoded(parts.length > 1 ? parts[1] : "").toCharArray());
    }

    private static String decoded(String escaped) {
        return URLDecoder.decode(escaped.replace("+", "%2B"), StandardCharsets.UTF_8);
    }
}
