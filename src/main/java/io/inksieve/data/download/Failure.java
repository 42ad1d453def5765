package io.inksieve.data.download;

import io.inksieve.system.IoErrors;
import java.io.IOException;
import java.net.SocketException;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.security.cert.CertificateException;
import java.util.Set;
import javax.net.ssl.SSLException;
import javax.net.ssl.SSLPeerUnverifiedException;
import org.apache.hc.client5.http.ClientProtocolException;
import org.apache.hc.client5.http.ConnectTimeoutException;
import org.apache.hc.client5.http.RedirectException;
import org.apache.hc.core5.http.HttpStatus;
import org.apache.hc.core5.http.MessageConstraintException;

/** Why a request failed, in a few words for the user, and whether another try may go better. */
final class Failure extends IOException {
    private static final long serialVersionUID = 1;
    private static final Set<Integer> RETRYABLE_STATUSES = Set.of(408, 429, 500, 502, 503, 504);
    private static final String LOGIN = "the proxy wants another user or password";

    private final boolean retryable;

    private Failure(String message, boolean retryable) {
        super(message);
        this.retryable = retryable;
    }

    static Failure lasting(String message) {
        return new Failure(message, false);
    }

    static Failure retryable(String message) {
        return new Failure(message, true);
    }

    static Failure ofStatus(int status) {
        return status == HttpStatus.SC_PROXY_AUTHENTICATION_REQUIRED
                ? lasting(LOGIN)
                : new Failure("answered HTTP " + status, RETRYABLE_STATUSES.contains(status));
    }

    /** What the other side sent is never quoted, and no cause is kept: a proxy may echo the password. */
    static Failure of(IOException fault) {
        boolean silent = false;
        for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
            silent |= cause instanceof SocketTimeoutException;
            if (cause instanceof Failure own) {
                return own;
            } else if (cause instanceof CertificateException || cause instanceof SSLPeerUnverifiedException) {
                return lasting("its TLS certificate, or the proxy's, is not trusted");
            } else if (cause instanceof RedirectException) {
                return lasting("redirects without end");
            }
        }
        String message = IoErrors.cause(fault);
        if (fault instanceof UnknownHostException) {
            return lasting("cannot find the host " + message);
        } else if (fault instanceof ConnectTimeoutException) {
            // TCP has been trying again all that time.
            return lasting("does not answer");
        } else if (silent) {
            return retryable("stopped answering");
        } else if (fault instanceof ClientProtocolException || fault instanceof MessageConstraintException) {
            return lasting("sent an answer that is not valid HTTP");
        } else if (fault instanceof SSLException) {
            return retryable("the TLS connection failed");
        } else if (fault instanceof SocketException && message.matches("(?s).*SOCKS ?: authentication failed.*")) {
            return lasting(LOGIN);
        }
        // The message of a socket comes from this machine, and says whom it could not reach.
        boolean unreached = fault instanceof SocketException && !message.matches("Connection reset.*|Broken pipe.*");
        return retryable(unreached ? message : "the connection was cut");
    }

    boolean isRetryable() {
        return retryable;
    }
}
