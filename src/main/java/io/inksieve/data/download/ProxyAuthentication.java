package io.inksieve.data.download;

import java.net.PasswordAuthentication;
import java.util.List;
import org.apache.hc.client5.http.auth.AuthSchemeFactory;
import org.apache.hc.client5.http.auth.Credentials;
import org.apache.hc.client5.http.auth.StandardAuthScheme;
import org.apache.hc.client5.http.auth.UsernamePasswordCredentials;
import org.apache.hc.client5.http.impl.auth.BasicSchemeFactory;
import org.apache.hc.client5.http.impl.auth.DigestSchemeFactory;
import org.apache.hc.core5.http.config.Lookup;
import org.apache.hc.core5.http.config.RegistryBuilder;
import org.jspecify.annotations.Nullable;

/** The ways of logging in to an HTTP proxy. HttpClient deprecates NTLM, but companies' proxies still ask for it. */
@SuppressWarnings("deprecation")
final class ProxyAuthentication {
    /** Basic comes last, since it alone sends the password itself. */
    static final List<String> PREFERRED =
            List.of(StandardAuthScheme.DIGEST, StandardAuthScheme.NTLM, StandardAuthScheme.BASIC);

    private ProxyAuthentication() {}

    static Lookup<AuthSchemeFactory> schemes() {
        return RegistryBuilder.<AuthSchemeFactory>create()
                .register(StandardAuthScheme.DIGEST, DigestSchemeFactory.INSTANCE)
                .register(StandardAuthScheme.NTLM, org.apache.hc.client5.http.impl.auth.NTLMSchemeFactory.INSTANCE)
                .register(StandardAuthScheme.BASIC, BasicSchemeFactory.INSTANCE)
                .build();
    }

    /** For NTLM, a backslash parts the Windows domain from the user. */
    static Credentials credentials(PasswordAuthentication login, @Nullable String scheme) {
        String user = login.getUserName();
        if (!StandardAuthScheme.NTLM.equalsIgnoreCase(scheme)) {
            return new UsernamePasswordCredentials(user, login.getPassword());
        }
        int backslash = user.indexOf('\\');
        String domain = backslash < 0 ? null : user.substring(0, backslash);
        return new org.apache.hc.client5.http.auth.NTCredentials(
                login.getPassword(), user.substring(backslash + 1), domain, domain);
    }
}
