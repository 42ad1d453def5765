package io.inksieve.data.download;

import java.math.BigInteger;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.hc.core5.net.InetAddressUtils;

/** The matching of {@code no_proxy}. It compares text and numbers, and never asks DNS what a name stands for. */
final class NoProxy {
    private static final Pattern SEPARATORS = Pattern.compile("[,\\s]+");

    /** An IPv6 address has colons of its own, so it takes a port only in brackets. */
    private static final Pattern WITH_PORT = Pattern.compile("([^:]+|\\[.+\\](?:/[0-9]+)?):([0-9]{1,5})");

    private static final Pattern RANGE = Pattern.compile("(.+)/([0-9]{1,3})");

    private NoProxy() {}

    /** Whether any entry of {@code list} covers the host and port. An entry that makes no sense covers nothing. */
    static boolean exempts(String list, String host, int port) {
        String name = canonical(host);
        return SEPARATORS.splitAsStream(list).anyMatch(entry -> {
            Matcher withPort = WITH_PORT.matcher(entry);
            return withPort.matches()
                    ? Integer.parseInt(withPort.group(2)) == port && covers(canonical(withPort.group(1)), name)
                    : covers(canonical(entry), name);
        });
    }

    private static boolean covers(String entry, String host) {
        if (entry.equals("*")) {
            return true;
        }
        Optional<byte[]> address = literal(host);
        if (address.isPresent()) {
            return contains(entry, address.get());
        }
        String domain = entry.replaceFirst("^\\*?\\.", "");
        return !domain.isEmpty() && (host.equals(domain) || host.endsWith("." + domain));
    }

    /** {@code entry} is a CIDR range, or one address. */
    private static boolean contains(String entry, byte[] address) {
        Matcher range = RANGE.matcher(entry);
        boolean isRange = range.matches();
        int free = isRange ? address.length * Byte.SIZE - Integer.parseInt(range.group(2)) : 0;
        return free >= 0
                && literal(isRange ? range.group(1) : entry)
                        .filter(network -> network.length == address.length)
                        .filter(network -> prefix(network, free).equals(prefix(address, free)))
                        .isPresent();
    }

    private static BigInteger prefix(byte[] address, int freeBits) {
        return new BigInteger(1, address).shiftRight(freeBits);
    }

    private static Optional<byte[]> literal(String text) {
        boolean version6 = InetAddressUtils.isIPv6(text);
        if (!version6 && !InetAddressUtils.isIPv4(text) && !text.equals("0.0.0.0")) {
            return Optional.empty();
        }
        try {
            // Java only parses a well-formed address, or anything in brackets.
            return Optional.of(InetAddress.getAllByName(version6 ? "[" + text + "]" : text)[0].getAddress());
        } catch (UnknownHostException malformed) {
            return Optional.empty();
        }
    }

    private static String canonical(String host) {
        return host.toLowerCase(Locale.ROOT).replaceAll("[\\[\\]]|\\.$", "");
    }
}
