package io.inksieve.data.download;

import java.net.URI;
import java.time.Duration;
import javax.net.ssl.SSLContext;
import org.apache.hc.client5.http.config.ConnectionConfig;
import org.apache.hc.client5.http.config.RequestConfig;
import org.apache.hc.client5.http.impl.DefaultRedirectStrategy;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
import org.apache.hc.client5.http.impl.classic.HttpClients;
import org.apache.hc.client5.http.impl.io.ManagedHttpClientConnectionFactory;
import org.apache.hc.client5.http.impl.io.PoolingHttpClientConnectionManagerBuilder;
import org.apache.hc.client5.http.io.HttpClientConnectionManager;
import org.apache.hc.client5.http.ssl.DefaultClientTlsStrategy;
import org.apache.hc.client5.http.ssl.HostnameVerificationPolicy;
import org.apache.hc.client5.http.ssl.HttpsSupport;
import org.apache.hc.core5.http.HttpException;
import org.apache.hc.core5.http.HttpRequest;
import org.apache.hc.core5.http.HttpResponse;
import org.apache.hc.core5.http.config.Http1Config;
import org.apache.hc.core5.http.io.SocketConfig;
import org.apache.hc.core5.http.protocol.HttpContext;
import org.apache.hc.core5.util.Timeout;

/** Sets up Apache HttpClient, which unlike the JDK's clients and OkHttp can speak TLS to a proxy. */
final class Clients {
    private static final int MOST_REDIRECTS = 5;

    /** Headers without end would otherwise fill the memory before the deadline. */
    private static final Http1Config HEADER_LIMITS = Http1Config.custom()
            .setMaxLineLength(1 << 16)
            .setMaxHeaderCount(200)
            .build();

    private Clients() {}

    /** A client for one request. It neither retries nor unpacks, since a resumed body must continue byte for byte. */
    static CloseableHttpClient open(Router router, SSLContext tls, Duration stall) {
        return HttpClients.custom()
                .setConnectionManager(connections(router, tls, Timeout.of(stall)))
                .setRoutePlanner(router)
                .setDefaultCredentialsProvider(router)
                .setDefaultAuthSchemeRegistry(ProxyAuthentication.schemes())
                .setRedirectStrategy(new WebRedirects())
                .setDefaultRequestConfig(RequestConfig.custom()
                        .setMaxRedirects(MOST_REDIRECTS)
                        .setCircularRedirectsAllowed(true)
                        .setProxyPreferredAuthSchemes(ProxyAuthentication.PREFERRED)
                        .setProtocolUpgradeEnabled(false)
                        .build())
                .setUserAgent("inksieve")
                .disableAutomaticRetries()
                .disableContentCompression()
                .disableCookieManagement()
                .build();
    }

    private static HttpClientConnectionManager connections(Router router, SSLContext tls, Timeout stall) {
        return PoolingHttpClientConnectionManagerBuilder.create()
                .setConnectionFactory(ManagedHttpClientConnectionFactory.builder()
                        .http1Config(HEADER_LIMITS)
                        .build())
                .setTlsSocketStrategy(new DefaultClientTlsStrategy(
                        tls, HostnameVerificationPolicy.BOTH, HttpsSupport.getDefaultHostnameVerifier()))
                .setDnsResolver(router.resolver())
                .setSocketConfigResolver(route -> SocketConfig.custom()
                        .setSoTimeout(stall)
                        .setSocksProxyAddress(router.socksAddress())
                        .build())
                .setDefaultConnectionConfig(ConnectionConfig.custom()
                        .setConnectTimeout(stall)
                        .setSocketTimeout(stall)
                        .build())
                .build();
    }

    /** Refuses, in our words, a target that the client would trip over. */
    private static final class WebRedirects extends DefaultRedirectStrategy {
        @Override
        public URI getLocationURI(HttpRequest request, HttpResponse response, HttpContext context)
                throws HttpException {
            URI to;
            try {
                to = super.getLocationURI(request, response, context);
            } catch (HttpException | IllegalArgumentException malformed) {
                throw astray();
            }
            boolean web = "https".equalsIgnoreCase(to.getScheme()) || "http".equalsIgnoreCase(to.getScheme());
            if (!web || to.getHost() == null || to.getPort() > ProxyServer.LAST_PORT) {
                throw astray();
            }
            return to;
        }

        private static HttpException astray() {
            return new HttpException("bad redirect", Failure.lasting("redirects to no web address"));
        }
    }
}
