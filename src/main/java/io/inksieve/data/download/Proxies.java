package io.inksieve.data.download;

import java.io.IOException;
import java.net.Authenticator;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Honours {@code https_proxy}, {@code http_proxy}, {@code all_proxy} and {@code no_proxy}, which Java ignores. Where
 * they name no proxy, Java's own properties such as {@code https.proxyHost} apply.
 *
 * @param variables the environment
 */
record Proxies(Map<String, String> variables) {
    static final int LAST_PORT = 65_535;

    private static final int HTTP_PORT = 80;
    private static final int SOCKS_PORT = 1080;

    /** A connection that has not been made yet. */
    HttpURLConnection open(URI address) throws IOException {
        URI proxy = proxyFor(address).orElse(null);
        if (proxy == null) {
            return (HttpURLConnection) address.toURL().openConnection();
        }
        boolean socks = proxy.getScheme().startsWith("socks");
        int port = proxy.getPort() >= 0 ? proxy.getPort() : socks ? SOCKS_PORT : HTTP_PORT;
        HttpURLConnection connection = (HttpURLConnection) address.toURL()
                .openConnection(new Proxy(
                        socks ? Proxy.Type.SOCKS : Proxy.Type.HTTP,
                        InetSocketAddress.createUnresolved(proxy.getHost(), port)));
        if (proxy.getUserInfo() != null) {
            connection.setAuthenticator(login(proxy.getUserInfo()));
        }
        return connection;
    }

    Optional<URI> proxyFor(URI address) throws IOException {
        String setting = variable(address.getScheme() + "_proxy")
                .or(() -> variable("all_proxy"))
                .orElse(null);
        if (setting == null || isExempt(address.getHost().toLowerCase(Locale.ROOT))) {
            return Optional.empty();
        }
        try {
            URI proxy = new URI(setting.contains("://") ? setting : "http://" + setting);
            if (proxy.getScheme() == null || proxy.getHost() == null || proxy.getPort() > LAST_PORT) {
                throw new URISyntaxException("", "no host and port");
            }
            return Optional.of(proxy);
        } catch (URISyntaxException fault) {
            // Neither the setting nor the fault is passed on: they may hold a password.
            throw new IOException("the proxy variable is not of the form http://host:port");
        }
    }

    private boolean isExempt(String host) {
        return Arrays.stream(variable("no_proxy").orElse("").split("[,\\s]+", -1))
                .map(entry -> entry.toLowerCase(Locale.ROOT).replaceAll("^\\*?\\.|:[0-9]+$", ""))
                .anyMatch(entry -> entry.equals("*") || host.equals(entry) || host.endsWith("." + entry));
    }

    private Optional<String> variable(String name) {
        return Stream.of(name.toLowerCase(Locale.ROOT), name.toUpperCase(Locale.ROOT))
                .map(spelling -> variables.getOrDefault(spelling, "").strip())
                .filter(value -> !value.isEmpty())
                .findFirst();
    }

    private static Authenticator login(String userInfo) {
        String[] parts = userInfo.split(":", 2);
        return new Authenticator() {
            @Override
            protected @Nullable PasswordAuthentication getPasswordAuthentication() {
                return getRequestorType() == RequestorType.PROXY
                        ? new PasswordAuthentication(parts[0], (parts.length > 1 ? parts[1] : "").toCharArray())
                        : null;
            }
        };
    }
}
