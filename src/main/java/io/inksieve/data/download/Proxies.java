package io.inksieve.data.download;

import io.inksieve.data.download.ProxyServer.Protocol;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.URI;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.hc.client5.http.impl.DefaultSchemePortResolver;
import org.apache.hc.core5.http.HttpHost;
import org.jspecify.annotations.Nullable;

/**
 * Honours {@code https_proxy}, {@code http_proxy}, {@code all_proxy} and {@code no_proxy}, which Java ignores. Where
 * they name no proxy, Java's own properties such as {@code https.proxyHost} apply.
 */
final class Proxies {
    private final Map<String, String> variables;
    private final @Nullable ProxySelector fallback;

    /** {@code variables} is the environment, and {@code fallback} reads Java's properties. */
    Proxies(Map<String, String> variables, @Nullable ProxySelector fallback) {
        this.variables = variables;
        this.fallback = fallback;
    }

    Optional<ProxyServer> proxyFor(HttpHost target) throws Failure {
        String name = Stream.of(target.getSchemeName() + "_proxy", "all_proxy")
                .filter(each -> !variable(each).isEmpty())
                .findFirst()
                .orElse(null);
        int port = DefaultSchemePortResolver.INSTANCE.resolve(target);
        if (name == null || NoProxy.exempts(variable("no_proxy"), target.getHostName(), port)) {
            return fromProperties(target);
        }
        return Optional.of(ProxyServer.parse(variable(name))
                .orElseThrow(() -> Failure.lasting(
                        name + " is not of the form http://host:port, https://host:port or socks5://host:port")));
    }

    private Optional<ProxyServer> fromProperties(HttpHost target) {
        if (fallback == null) {
            return Optional.empty();
        }
        Proxy proxy =
                fallback.select(URI.create(target.toURI())).stream().findFirst().orElse(Proxy.NO_PROXY);
        Protocol protocol = proxy.type() == Proxy.Type.SOCKS ? Protocol.SOCKS : Protocol.HTTP;
        return proxy.address() instanceof InetSocketAddress address
                ? Optional.of(new ProxyServer(protocol, address.getHostString(), address.getPort(), null))
                : Optional.empty();
    }

    /** Empty if it is not set. */
    private String variable(String name) {
        return Stream.of(name.toLowerCase(Locale.ROOT), name.toUpperCase(Locale.ROOT))
                .map(spelling -> variables.getOrDefault(spelling, "").strip())
                .filter(value -> !value.isEmpty())
                .findFirst()
                .orElse("");
    }
}
