package io.inksieve.data.download;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import javax.net.ServerSocketFactory;

/** A server on 127.0.0.1 that says, byte for byte, what a test wants it to. */
final class LoopbackServer implements AutoCloseable {
    static final String HOST = "127.0.0.1";

    private final List<String> heard = new CopyOnWriteArrayList<>();
    private final List<Socket> accepted = new CopyOnWriteArrayList<>();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final ServerSocket listener;

    /** The server's side of one connection, which is closed afterwards. */
    interface Script {
        void play(Peer peer) throws IOException, InterruptedException;
    }

    /** The connections take the scripts in turn, and the last script stands for all the rest. */
    LoopbackServer(ServerSocketFactory sockets, Script... scripts) throws IOException {
        listener = sockets.createServerSocket(0, 0, InetAddress.getAllByName(HOST)[0]);
        threads.execute(() -> quietly(() -> {
            while (!listener.isClosed()) {
                Socket socket = listener.accept();
                Script script = scripts[Math.min(accepted.size(), scripts.length - 1)];
                accepted.add(socket);
                threads.execute(() -> quietly(() -> {
                    try (socket) {
                        script.play(new Peer(socket));
                    }
                }));
            }
        }));
    }

    int port() {
        return listener.getLocalPort();
    }

    String authority() {
        return HOST + ":" + port();
    }

    int connections() {
        return accepted.size();
    }

    /** The head of each request, and whatever else the scripts noted. */
    List<String> heard() {
        return heard;
    }

    @Override
    public void close() throws IOException {
        listener.close();
        threads.shutdownNow();
        for (Socket socket : accepted) {
            socket.close();
        }
    }

    private interface Work {
        void run() throws IOException, InterruptedException;
    }

    private static void quietly(Work work) {
        try {
            work.run();
        } catch (IOException | InterruptedException hungUp) {
            // Clients leave early in many tests, which assert on what the client saw.
        }
    }

    /** The client, as the server sees it. Text has a character for each byte. */
    final class Peer {
        private final Socket socket;

        private Peer(Socket socket) {
            this.socket = socket;
        }

        InputStream in() throws IOException {
            return socket.getInputStream();
        }

        void note(String fact) {
            heard.add(fact);
        }

        String request() throws IOException {
            StringBuilder head = new StringBuilder();
            while (head.indexOf("\r\n\r\n") < 0) {
                int next = in().read();
                if (next < 0) {
                    throw new EOFException();
                }
                head.append((char) next);
            }
            note(head.toString());
            return head.toString();
        }

        void send(String text) throws IOException {
            socket.getOutputStream().write(text.getBytes(ISO_8859_1));
            socket.getOutputStream().flush();
        }

        /** Never silent for long, and never done. */
        void trickle(String text) throws IOException, InterruptedException {
            while (!socket.isClosed()) {
                send(text);
                Thread.sleep(20);
            }
        }

        /** Joins the client to a port of 127.0.0.1, whatever host it asked for. */
        void relay(int port, String first) throws IOException {
            try (Socket onward = new Socket(listener.getInetAddress(), port)) {
                onward.getOutputStream().write(first.getBytes(ISO_8859_1));
                threads.execute(() -> quietly(() -> in().transferTo(onward.getOutputStream())));
                onward.getInputStream().transferTo(socket.getOutputStream());
            }
        }
    }
}
