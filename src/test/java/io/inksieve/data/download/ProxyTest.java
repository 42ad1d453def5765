package io.inksieve.data.download;

import static io.inksieve.data.download.LoopbackFixture.HURRIED;
import static io.inksieve.data.download.LoopbackFixture.PATIENT;
import static io.inksieve.data.download.Scripts.FILE;
import static io.inksieve.data.download.Scripts.answer;
import static io.inksieve.data.download.Scripts.file;
import static io.inksieve.data.download.Scripts.httpProxy;
import static io.inksieve.data.download.Scripts.socksProxy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.inksieve.data.download.LoopbackServer.Script;
import java.io.IOException;
import java.net.Authenticator;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.ProxySelector;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import javax.net.ssl.SSLContext;
import org.apache.hc.core5.ssl.SSLContexts;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProxyTest {
    private static final String LOGIN = "ann:s3cret+@:/ü";
    private static final String ESCAPED = "ann:s3cret+%40%3A%2F%C3%BC@";

    /** Holds and trusts a certificate for 127.0.0.1, which does not name localhost. */
    private static SSLContext tls;

    @RegisterExtension
    final LoopbackFixture loopback = new LoopbackFixture();

    private final Authenticator original = Authenticator.getDefault();

    @BeforeAll
    static void makeACertificate(@TempDir Path folder)
            throws IOException, InterruptedException, GeneralSecurityException {
        Path store = folder.resolve("loopback.p12");
        String keytool =
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
        ProcessBuilder command = new ProcessBuilder(keytool, "-genkeypair", "-keystore", store.toString());
        command.command().addAll(List.of("-storepass", "loopback", "-keyalg", "EC"));
        command.command().addAll(List.of("-dname", "CN=test", "-ext", "san=ip:127.0.0.1"));
        assertThat(command.start().waitFor()).isZero();
        char[] password = "loopback".toCharArray();
        tls = SSLContexts.custom()
                .loadKeyMaterial(store, password, password)
                .loadTrustMaterial(store, password)
                .build();
    }

    @AfterEach
    void restoreTheAuthenticator() {
        Authenticator.setDefault(original);
    }

    @ParameterizedTest
    @CsvSource({"http, http", "http, https", "https, http", "https, https", "socks5, http", "socks5, https"})
    void logsInToEachKindOfProxyAndTellsTheMirrorNothing(String kind, String scheme) throws IOException {
        LoopbackServer mirror = serve(scheme, file());
        LoopbackServer proxy = proxy(kind, LOGIN);
        Http http = through(Map.of(scheme + "_proxy", kind + "://" + ESCAPED + proxy.authority()));
        assertThat(loopback.get(http, scheme + "://" + mirror.authority())).isEqualTo(FILE);
        assertThat(proxy.heard()).isNotEmpty();
        assertThat(mirror.heard()).singleElement().asString().doesNotContain("Authorization");
    }

    @ParameterizedTest
    @CsvSource({"http, http", "https, https", "socks5, http"})
    void aWrongPasswordIsNeitherShownNorTriedAgain(String kind, String scheme) throws IOException {
        LoopbackServer mirror = serve(scheme, file());
        LoopbackServer proxy = proxy(kind, "ann:other");
        Http http = through(Map.of("ALL_PROXY", kind + "://" + ESCAPED + proxy.authority()));
        assertThatThrownBy(() -> loopback.get(http, scheme + "://" + mirror.authority()))
                .hasMessage("the proxy wants another user or password")
                .hasNoCause();
        assertThat(loopback.notices()).isEmpty();
        assertThat(mirror.connections()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"127.0.0.1, false", "localhost, true"})
    void aTlsProxyOfAnUnknownOrOtherNameHearsNothing(String host, boolean signerKnown) throws IOException {
        LoopbackServer mirror = loopback.serve(file());
        LoopbackServer proxy = proxy("https", LOGIN);
        Proxies proxies = new Proxies(Map.of("http_proxy", "https://" + ESCAPED + host + ":" + proxy.port()), null);
        Http http = new Http(proxies, () -> signerKnown ? tls : SSLContexts.createSystemDefault(), PATIENT);
        assertThatThrownBy(() -> loopback.get(http, "http://" + mirror.authority()))
                .hasMessageContaining("is not trusted");
        assertThat(proxy.heard()).isEmpty();
    }

    @Test
    void aMirrorInATunnelNeedsACertificateOfItsOwnName() throws IOException {
        LoopbackServer mirror = serve("https", file());
        Http http =
                through(Map.of("https_proxy", "https://" + proxy("https", "").authority()));
        assertThatThrownBy(() -> loopback.get(http, "https://localhost:" + mirror.port()))
                .hasMessageContaining("is not trusted");
    }

    @Test
    void answersADigestChallengeWithoutThePassword() throws IOException {
        LoopbackServer proxy = loopback.serve(
                answer(
                        "407 Who",
                        0,
                        "",
                        "Proxy-Authenticate: Basic realm=\"r\"",
                        "Proxy-Authenticate: Digest realm=\"r\", nonce=\"n\""),
                file());
        loopback.get(
                through(Map.of("http_proxy", ESCAPED + proxy.authority())),
                "http://" + loopback.serve(file()).authority());
        assertThat(proxy.heard().get(1))
                .contains("Proxy-Authorization: Digest username=\"ann\"")
                .doesNotContain("s3cret");
    }

    @Test
    void answersAnNtlmChallengeAsTheUserOfADomain() throws IOException {
        // The least second message: its type, no target, the flag for Unicode, and a nonce.
        byte[] challenge = "NTLMSSP\0\2\0\0\0\0\0\0\0\40\0\0\0\1\2\0\0nonce678".getBytes(StandardCharsets.US_ASCII);
        LoopbackServer proxy = loopback.serve(peer -> {
            for (String step : List.of("NTLM", "NTLM " + Base64.getEncoder().encodeToString(challenge))) {
                peer.request();
                peer.send("HTTP/1.1 407 Who\r\nContent-Length: 0\r\nProxy-Authenticate: " + step + "\r\n\r\n");
            }
            file().play(peer);
        });
        Http http = through(Map.of("http_proxy", "CORP%5Cann:s3cret@" + proxy.authority()));
        assertThat(loopback.get(http, "http://" + loopback.serve(file()).authority()))
                .isEqualTo(FILE);
        String answer = proxy.heard().get(2).replaceFirst("(?s).*Proxy-Authorization: NTLM (\\S+).*", "$1");
        assertThat(new String(Base64.getDecoder().decode(answer), StandardCharsets.UTF_16LE))
                .contains("CORPann");
    }

    @Test
    void aSocksProxyResolvesTheName() throws IOException {
        LoopbackServer mirror = loopback.serve(file());
        LoopbackServer proxy = proxy("socks5", "");
        loopback.get(
                through(Map.of("all_proxy", "socks5://" + proxy.authority())), "http://localhost:" + mirror.port());
        assertThat(proxy.heard()).containsExactly("localhost");
    }

    @ParameterizedTest
    @ValueSource(strings = {"http", "socks5"})
    void eachHostOfARedirectHasItsOwnWay(String kind) throws IOException {
        LoopbackServer exempt = loopback.serve(file());
        LoopbackServer front = loopback.serve(answer("302 Moved", 0, "", "Location: http://" + exempt.authority()));
        LoopbackServer proxy = proxy(kind, LOGIN);
        Http http = through(
                Map.of("http_proxy", kind + "://" + ESCAPED + proxy.authority(), "no_proxy", exempt.authority()));
        assertThat(loopback.get(http, "http://" + front.authority())).isEqualTo(FILE);
        assertThat(proxy.connections()).as("an HTTP proxy first asks who it is").isEqualTo(kind.equals("http") ? 2 : 1);
        assertThat(exempt.heard()).singleElement().asString().doesNotContain("Authorization");
    }

    @Test
    void followsARedirectFromHttpToHttps() throws IOException {
        LoopbackServer secure = serve("https", file());
        LoopbackServer front = loopback.serve(answer("301 Moved", 0, "", "Location: https://" + secure.authority()));
        assertThat(loopback.get(through(Map.of()), "http://" + front.authority()))
                .isEqualTo(FILE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"http", "socks5"})
    void aMirrorThatAsksForAPasswordGetsNone(String kind) throws IOException {
        LoopbackServer mirror = loopback.serve(answer("401 Who", 0, "", "WWW-Authenticate: Basic realm=\"test\""));
        Http http = through(
                Map.of("http_proxy", kind + "://" + ESCAPED + proxy(kind, LOGIN).authority()));
        assertThatThrownBy(() -> loopback.get(http, "http://" + mirror.authority()))
                .hasMessage("answered HTTP 401");
        assertThat(mirror.heard()).singleElement().asString().doesNotContain("Authorization");
    }

    @Test
    void javasOwnProxyAndAuthenticatorStillApplyAfterASocksLogin() throws IOException {
        Authenticator.setDefault(new Authenticator() {
            @Override
            protected PasswordAuthentication getPasswordAuthentication() {
                return new PasswordAuthentication("bob", "word".toCharArray());
            }
        });
        String mirror = "http://" + loopback.serve(file()).authority();
        loopback.get(
                through(Map.of(
                        "all_proxy",
                        "socks5://" + ESCAPED + proxy("socks5", LOGIN).authority())),
                mirror);
        LoopbackServer proxy = proxy("http", "bob:word");
        ProxySelector selector =
                ProxySelector.of(InetSocketAddress.createUnresolved(LoopbackServer.HOST, proxy.port()));
        assertThat(loopback.get(new Http(new Proxies(Map.of(), selector), () -> tls, PATIENT), mirror))
                .isEqualTo(FILE);
        assertThat(proxy.heard()).hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"http", "https", "socks5"})
    void theDeadlineEndsAProxyThatSaysNothing(String kind) throws IOException {
        LoopbackServer silent = loopback.serve(peer -> peer.in().readAllBytes());
        Http http =
                new Http(new Proxies(Map.of("all_proxy", kind + "://" + silent.authority()), null), () -> tls, HURRIED);
        assertThatThrownBy(() -> loopback.get(http, "https://" + silent.authority()))
                .hasMessage("is too slow");
    }

    @Test
    void theDeadlineEndsHeadersThatTrickleThroughTwoLayersOfTls() throws IOException {
        LoopbackServer mirror = serve("https", peer -> {
            peer.send("HTTP/1.1 200 OK\r\nX-Slow: ");
            peer.trickle("x");
        });
        Proxies proxies =
                new Proxies(Map.of("all_proxy", "https://" + proxy("https", "").authority()), null);
        assertThatThrownBy(() -> loopback.get(new Http(proxies, () -> tls, HURRIED), "https://" + mirror.authority()))
                .hasMessage("is too slow");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "http://ann:s3 cret@127.0.0.1:1",
                "http://ann:s3@cret@127.0.0.1:1",
                "http://localhost:1/s3cret@127.0.0.1:1",
                "ftp://ann:s3cret@127.0.0.1:1",
                "ann:s3cret@127.0.0.1:70000"
            })
    void aMalformedVariableIsNamedAndNotQuoted(String setting) throws IOException {
        LoopbackServer mirror = loopback.serve(file());
        assertThatThrownBy(() -> loopback.get(through(Map.of("http_proxy", setting)), "http://" + mirror.authority()))
                .hasMessage("http_proxy is not of the form http://host:port, https://host:port or socks5://host:port")
                .hasNoCause();
        assertThat(mirror.connections()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"localhost, 80", "HTTPS://localhost/, 443", "socks5h://ann:s3cret@localhost, 1080"})
    void eachKindHasItsUsualPort(String setting, int port) {
        ProxyServer proxy = ProxyServer.parse(setting).orElseThrow();
        assertThat(proxy.port()).isEqualTo(port);
        assertThat(proxy.toString()).doesNotContain("s3cret");
    }

    private LoopbackServer proxy(String kind, String login) throws IOException {
        return serve(kind, kind.equals("socks5") ? socksProxy(login) : httpProxy(login));
    }

    private LoopbackServer serve(String scheme, Script script) throws IOException {
        return scheme.equals("https") ? loopback.serve(tls.getServerSocketFactory(), script) : loopback.serve(script);
    }

    private static Http through(Map<String, String> variables) {
        return new Http(new Proxies(variables, null), () -> tls, PATIENT);
    }
}
