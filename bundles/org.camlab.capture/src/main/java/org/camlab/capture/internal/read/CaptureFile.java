package org.camlab.capture.internal.read;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.camlab.io.InputException;
import org.camlab.io.TextEncoding;
import org.camlab.io.TextFile;

/** Opens a capture's bytes, and tells its format by what it holds and not by its name. */
public record CaptureFile(Path path) {
    /** A time further from 0 than this, about 13 days, is refused. */
    public static final long LATEST_PICOS = 1L << 60;

    private static final int HEAD_BYTES = 1 << 16;
    private static final Pattern VCD_KEYWORD =
            Pattern.compile("(?m)^[ \\t]*\\$(date|version|timescale|scope|var|comment|enddefinitions)\\s");

    public Source source(ReadOptions options) {
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            throw fault(
                    Files.isDirectory(path)
                            ? "is a folder; name the capture in it"
                            : "is not a plain file; save the capture to one");
        }
        byte[] head = head();
        if (head.length > 1 && head[0] == 'P' && head[1] == 'K') {
            return new SigrokSession(this, options.sampleHz());
        }
        String text = TextFile.decode(head);
        if (text.isBlank()) {
            throw fault("is empty");
        } else if (VCD_KEYWORD.matcher(text).find()) {
            return new VcdReader(this, options.sampleHz().orElse(0));
        } else if (text.indexOf('\0') >= 0) {
            throw ForeignFormats.refuse(
                    this,
                    entry -> false,
                    "is not a capture that camlab reads; save it as VCD, as a sigrok session or as CSV");
        }
        return CsvFormats.open(this, options);
    }

    /** The bytes, unpacked if the file is gzipped or FST. */
    InputStream open() throws IOException {
        InputStream in = new BufferedInputStream(Files.newInputStream(path), HEAD_BYTES);
        try {
            in.mark(FstStream.markLength());
            byte[] mark = in.readNBytes(FstStream.markLength());
            in.reset();
            if (FstStream.begins(mark)) {
                in.close();
                return new FstStream(this);
            }
            boolean packed =
                    mark.length > 1 && ((mark[0] & 0xFF) | (mark[1] & 0xFF) << Byte.SIZE) == GZIPInputStream.GZIP_MAGIC;
            return packed ? new GZIPInputStream(in, HEAD_BYTES) : in;
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    /** The file's first bytes. */
    byte[] head() {
        try (InputStream in = open()) {
            return in.readNBytes(HEAD_BYTES);
        } catch (IOException e) {
            throw InputException.of(path, e);
        }
    }

    TextEncoding encoding() {
        byte[] head = head();
        return TextEncoding.detect(head, head.length < HEAD_BYTES);
    }

    /** The text, however it was saved. */
    Reader text() throws IOException {
        TextEncoding encoding = encoding();
        InputStream in = open();
        in.skipNBytes(encoding.markLength());
        return new InputStreamReader(in, encoding.charset());
    }

    public InputException fault(String problem) {
        return new InputException(path + ": " + problem);
    }
}
