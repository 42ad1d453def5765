package io.inksieve.data.download;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.inksieve.data.download.LoopbackServer.Script;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.URI;
import java.util.Base64;

/** Web servers and proxies, for a {@link LoopbackServer} to play. */
final class Scripts {
    static final String FILE = "0123456789";

    private Scripts() {}

    static Script file() {
        return answer("200 OK", FILE.length(), FILE);
    }

    /** A {@code body} shorter than {@code length} is a connection that is cut. */
    static Script answer(String status, int length, String body, String... headers) {
        return peer -> {
            peer.request();
            peer.send(head(status, length, headers) + body);
        };
    }

    static String head(String status, int length, String... headers) {
        return "HTTP/1.1 " + status + "\r\nConnection: close\r\nContent-Length: " + length + "\r\n"
                + String.join("\r\n", headers) + (headers.length > 0 ? "\r\n" : "") + "\r\n";
    }

    /** Forwards and tunnels for those who give {@code login}, as user:password; for anybody if that is empty. */
    static Script httpProxy(String login) {
        String basic = "Proxy-Authorization: Basic " + Base64.getEncoder().encodeToString(login.getBytes(UTF_8));
        return peer -> {
            String request = peer.request();
            String target = request.split(" ", 3)[1];
            if (!login.isEmpty() && !request.contains(basic + "\r\n")) {
                peer.send(head("407 Who is it", 0, "Proxy-Authenticate: Basic realm=\"test\""));
            } else if (request.startsWith("CONNECT")) {
                peer.send("HTTP/1.1 200 OK\r\n\r\n");
                peer.relay(URI.create("//" + target).getPort(), "");
            } else {
                peer.relay(URI.create(target).getPort(), request.replace(basic + "\r\n", ""));
            }
        };
    }

    /** Likewise by RFC 1928 and 1929. It takes only host names, and notes each. */
    static Script socksProxy(String login) {
        return peer -> {
            DataInputStream in = new DataInputStream(peer.in());
            in.skipNBytes(1);
            counted(in);
            peer.send(login.isEmpty() ? "\5\0" : "\5\2");
            if (!login.isEmpty()) {
                in.skipNBytes(1);
                boolean right = login.equals(counted(in) + ":" + counted(in));
                peer.send(right ? "\1\0" : "\1\1");
                if (!right) {
                    return;
                }
            }
            if (in.readInt() == 0x05010003) {
                peer.note(counted(in));
                int port = in.readUnsignedShort();
                peer.send("\5\0\0\1\0\0\0\0\0\0");
                peer.relay(port, "");
            }
        };
    }

    private static String counted(DataInputStream in) throws IOException {
        return new String(in.readNBytes(in.readUnsignedByte()), UTF_8);
    }
}
