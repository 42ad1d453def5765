package io.inksieve.data.download;

import io.inksieve.data.download.ProxyServer.Protocol;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.UnknownHostException;
import java.util.List;
import org.apache.hc.client5.http.DnsResolver;
import org.apache.hc.client5.http.SystemDefaultDnsResolver;
import org.apache.hc.client5.http.auth.AuthScope;
import org.apache.hc.client5.http.auth.Credentials;
import org.apache.hc.client5.http.auth.CredentialsProvider;
import org.apache.hc.client5.http.impl.DefaultSchemePortResolver;
import org.apache.hc.client5.http.impl.auth.SystemDefaultCredentialsProvider;
import org.apache.hc.client5.http.impl.routing.DefaultRoutePlanner;
import org.apache.hc.core5.http.HttpException;
import org.apache.hc.core5.http.HttpHost;
import org.apache.hc.core5.http.protocol.HttpContext;
import org.jspecify.annotations.Nullable;

/**
 * Tells HttpClient the proxy for each host that one request visits. The client's routes know nothing of SOCKS, so the
 * last choice is kept for its questions on sockets, names and passwords.
 */
final class Router extends DefaultRoutePlanner implements CredentialsProvider, AutoCloseable {
    private final Proxies proxies;
    private @Nullable ProxyServer chosen;

    Router(Proxies proxies) {
        super(DefaultSchemePortResolver.INSTANCE);
        this.proxies = proxies;
    }

    @Override
    protected @Nullable HttpHost determineProxy(HttpHost target, HttpContext context) throws HttpException {
        ProxyServer proxy;
        try {
            proxy = proxies.proxyFor(target).orElse(null);
        } catch (Failure malformed) {
            throw new HttpException("no route", malformed);
        }
        chosen = proxy;
        SocksLogin.withdraw();
        if (proxy == null) {
            return null;
        } else if (proxy.protocol() != Protocol.SOCKS) {
            return new HttpHost(proxy.protocol().name(), proxy.host(), proxy.port());
        }
        PasswordAuthentication login = proxy.login();
        if (login != null) {
            SocksLogin.offer(login);
        }
        return null;
    }

    @Nullable
    InetSocketAddress socksAddress() {
        ProxyServer proxy = chosen;
        return proxy != null && proxy.protocol() == Protocol.SOCKS
                ? InetSocketAddress.createUnresolved(proxy.host(), proxy.port())
                : null;
    }

    /** Leaves names to a SOCKS proxy, which may be the only one that knows them. */
    DnsResolver resolver() {
        return new SystemDefaultDnsResolver() {
            @Override
            public List<InetSocketAddress> resolve(String host, int port) throws UnknownHostException {
                return socksAddress() == null
                        ? super.resolve(host, port)
                        : List.of(InetSocketAddress.createUnresolved(host, port));
            }
        };
    }

    /** Only the proxy is given a password. Without one in its variable, Java's own sources are asked. */
    @Override
    public @Nullable Credentials getCredentials(AuthScope scope, HttpContext context) {
        ProxyServer proxy = chosen;
        if (proxy == null || !proxy.host().equalsIgnoreCase(scope.getHost()) || proxy.port() != scope.getPort()) {
            return null;
        }
        PasswordAuthentication login = proxy.login();
        return login == null
                ? new SystemDefaultCredentialsProvider().getCredentials(scope, context)
                : ProxyAuthentication.credentials(login, scope.getSchemeName());
    }

    @Override
    public void close() {
        SocksLogin.withdraw();
    }
}
