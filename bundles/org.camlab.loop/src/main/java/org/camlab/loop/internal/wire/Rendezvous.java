package org.camlab.loop.internal.wire;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ClosedSelectorException;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.camlab.io.InputException;

/** A Unix socket in a new folder that only the user can enter. The folder also takes a run's other files, and goes with them. */
public final class Rendezvous implements AutoCloseable {
    /** A socket's path must fit in 108 bytes. */
    private static final int LONGEST_FOLDER = 60;

    private final Path folder;
    private final ServerSocketChannel server;
    private final Selector selector;
    private final Channel.Buffers buffers = Channel.Buffers.create();

    public Rendezvous() {
        Path usual = Path.of(Objects.requireNonNullElse(System.getenv("TMPDIR"), System.getProperty("java.io.tmpdir")))
                .toAbsolutePath();
        // Preloading and makefiles both split a path at spaces.
        Path parent = usual.toString().matches("[\\w/.-]{1," + LONGEST_FOLDER + "}") ? usual : Path.of("/tmp");
        try {
            folder = Files.createTempDirectory(parent, "camlab-");
            selector = Selector.open();
            server = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
            server.bind(UnixDomainSocketAddress.of(socket()))
                    .configureBlocking(false)
                    .register(selector, SelectionKey.OP_ACCEPT);
        } catch (IOException e) {
            throw InputException.of(parent, e)
                    .in("no socket can be made; set TMPDIR to a folder that you can write to");
        }
    }

    public Path folder() {
        return folder;
    }

    public Path socket() {
        return folder.resolve("lab");
    }

    /** The next client, if one comes within a time. The one before must have been closed. */
    public Optional<Channel> accept(long millis) {
        try {
            SocketChannel client = server.accept();
            if (client == null && millis > 0) {
                selector.select(key -> {}, millis);
                client = server.accept();
            }
            return Optional.ofNullable(client).map(socket -> new Channel(socket, buffers));
        } catch (IOException | ClosedSelectorException e) {
            return Optional.empty();
        }
    }

    /** Any thread may call it, more than once. */
    @Override
    public synchronized void close() {
        try (server;
                selector;
                Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(file);
            }
        } catch (IOException | UncheckedIOException e) {
            // It has gone already.
        }
    }
}
