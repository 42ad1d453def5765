package io.inksieve.server;

import io.inksieve.system.BadInputException;
import io.inksieve.system.Sha256;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Decides who may ask. Without a token the server trusts this machine, so it must keep out the web pages that a browser on
 * this machine has open: those that post to it, and those whose own name they have pointed at it (DNS rebinding).
 */
final class Guard {
    static final String LOGIN = "/ui/login";

    private static final Pattern LOOPBACK =
            Pattern.compile("localhost\\.?|127(\\.[0-9]{1,3}){3}|\\[(::1|0:0:0:0:0:0:0:1)]");
    private static final Pattern PORT = Pattern.compile(":[0-9]{1,5}$");
    private static final Pattern BEARER = Pattern.compile("(?i)Bearer +(.*)");
    private static final Map<String, String> HEADERS = Map.of(
            "Content-Security-Policy",
            "default-src 'self'; img-src 'self' blob: data:; object-src 'none'; base-uri 'none'; form-action 'self';"
                    + " frame-ancestors 'none'",
            "X-Content-Type-Options",
            "nosniff",
            "Cache-Control",
            "no-store",
            "Referrer-Policy",
            "same-origin",
            "Cross-Origin-Resource-Policy",
            "same-origin");
    private static final SecureRandom RANDOM = new SecureRandom();

    private final String host;
    private final @Nullable String token;
    /** Browsers send a cookie to every port of a host, so it is not the token, and is good for this run only. */
    private final String cookie;

    private record Login(@Nullable String token) {}

    Guard(String host, @Nullable String token) {
        this.host = host;
        this.token = token;
        byte[] secret = new byte[32];
        RANDOM.nextBytes(secret);
        cookie = HexFormat.of().formatHex(secret);
    }

    /** The address to listen on, which without a token must be of this machine alone. */
    InetAddress address() {
        try {
            InetAddress address = InetAddress.getAllByName(host)[0];
            if (token == null && !address.isLoopbackAddress()) {
                throw new BadInputException("--host " + host
                        + " is open to other machines, so it needs a token: set INKSIEVE_TOKEN or give --token-file");
            }
            return address;
        } catch (UnknownHostException unknown) {
            throw new BadInputException("--host " + host + ": no such address", unknown);
        }
    }

    /** Runs before every route. */
    void check(Context context) {
        HEADERS.forEach(context::header);
        String authority =
                Objects.requireNonNullElse(context.header("Host"), "").toLowerCase(Locale.ROOT);
        String name = PORT.matcher(authority).replaceFirst("");
        // With a token any name will do: a page under a name of its own has neither the token nor the cookie.
        if (token == null && !LOOPBACK.matcher(name).matches() && !name.equalsIgnoreCase(host)) {
            throw new HttpError(
                    HttpStatus.FORBIDDEN, "without a token, the Host header must name this machine's loopback");
        }
        String origin = context.header("Origin");
        if (origin != null
                && !origin.equalsIgnoreCase("http://" + authority)
                && !origin.equalsIgnoreCase("https://" + authority)) {
            throw new HttpError(HttpStatus.FORBIDDEN, "pages of other origins may not use this server");
        }
        if (token != null && !isOpenToAll(context.path()) && !hasCredentials(context, token)) {
            context.header("WWW-Authenticate", "Bearer");
            throw new HttpError(
                    HttpStatus.UNAUTHORIZED, "this server needs its token: send 'Authorization: Bearer TOKEN'");
        }
    }

    void login(Context context) throws IOException {
        if (token != null) {
            if (!same(Http.body(context, Login.class).token(), token)) {
                throw new HttpError(HttpStatus.UNAUTHORIZED, "that is not the token");
            }
            boolean secure = String.valueOf(context.header("Origin")).startsWith("https:");
            context.header(
                    "Set-Cookie",
                    cookieName(context) + "=" + cookie + "; Path=/; HttpOnly; SameSite=Strict"
                            + (secure ? "; Secure" : ""));
        }
        Http.answer(context, Map.of());
    }

    private static boolean isOpenToAll(String path) {
        return path.equals("/health") || path.equals(LOGIN) || StaticFiles.isOne(path);
    }

    private boolean hasCredentials(Context context, String expected) {
        Matcher bearer = BEARER.matcher(String.valueOf(context.header("Authorization")));
        return (bearer.matches() && same(bearer.group(1), expected))
                || same(context.cookie(cookieName(context)), cookie);
    }

    private static String cookieName(Context context) {
        return "inksieve-" + context.req().getLocalPort();
    }

    /** Hashes are compared, so that the time depends neither on where the texts differ nor on the secret's length. */
    private static boolean same(@Nullable String given, String secret) {
        return given != null && MessageDigest.isEqual(hash(given), hash(secret));
    }

    private static byte[] hash(String text) {
        return Sha256.digest().digest(text.getBytes(StandardCharsets.UTF_8));
    }
}
