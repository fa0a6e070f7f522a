package org.camlab.capture.internal.read;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;

/** Text of any encoding as UTF-8 bytes. */
final class Utf8Stream extends InputStream {
    private final Reader text;
    private final char[] block = new char[1 << 13];
    private InputStream bytes = InputStream.nullInputStream();

    Utf8Stream(Reader text) {
        this.text = text;
    }

    @Override
    public int read() throws IOException {
        return ready() ? bytes.read() : -1;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        return ready() ? bytes.read(into, offset, length) : -1;
    }

    @Override
    public void close() throws IOException {
        text.close();
    }

    private boolean ready() throws IOException {
        if (bytes.available() == 0) {
            int count = Math.max(0, text.read(block));
            bytes = new ByteArrayInputStream(new String(block, 0, count).getBytes(StandardCharsets.UTF_8));
        }
        return bytes.available() > 0;
    }
}
