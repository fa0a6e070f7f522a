package org.camlab.chip.eeprom.dump;

import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.camlab.io.FileKind;
import org.camlab.io.InputException;
import org.camlab.io.Names;
import org.camlab.io.OutputFile;
import org.camlab.io.TextFile;

/** Reads a dump in the format that its contents show, and writes one in the format that its name asks for. */
public final class Dumps {
    static final int MAX_FILE_BYTES = 1 << 18;

    private static final Pattern COMMENT = Pattern.compile("#|//|;");
    /** What copying from a page or a terminal leaves in text: marks of no width, and colour codes. */
    private static final Pattern INVISIBLE = Pattern.compile("[\\u200B\\uFEFF]|\\e\\[[\\d;]{0,20}[mK]");

    private static final Pattern WIDE_SPACE = Pattern.compile("[\\h&&[^\\t ]]");

    /** Eight bytes in hex, which show a table even if its column of letters is in some code page. */
    private static final Pattern ROW = Pattern.compile("(?:\\p{XDigit}{2}[ \\t]){8}");

    private Dumps() {}

    public static byte[] read(Path file) {
        byte[] bytes = TextFile.bytes(file, MAX_FILE_BYTES);
        if (bytes.length == 0) {
            throw new InputException(file + ": the file is empty; give a dump of the EEPROM");
        }
        String text = WIDE_SPACE
                .matcher(INVISIBLE.matcher(TextFile.decode(bytes)).replaceAll(""))
                .replaceAll(" ");
        if (IntelHex.recognises(text) && (isText(text) || text.contains(":00000001"))) {
            return readText(file, text, true, byLines(new IntelHex()));
        } else if (SRecords.recognises(text) && isText(text)) {
            return readText(file, text, true, byLines(new SRecords()));
        } else if (I2cDump.recognises(text)) {
            return readText(file, text, false, byLines(new I2cDump()));
        } else if (isText(text) && SourceArray.recognises(text)) {
            return readText(file, text, false, SourceArray::read);
        } else if (!isText(text) && !isMostlyHex(text) && !ROW.matcher(text).find()) {
            return readBinary(file, bytes);
        }
        try {
            return readText(file, text, false, HexText::read);
        } catch (InputException notHex) {
            // A memory that is full of words is no text file: it has a part's size, and no lines.
            if (isPartSize(bytes.length) && text.indexOf('\n') < 0 && !isMostlyHex(text)) {
                return readBinary(file, bytes);
            }
            throw notHex;
        }
    }

    public static void write(Path file, byte[] contents) {
        String name = Names.fold(String.valueOf(file.getFileName()));
        switch (name.substring(name.lastIndexOf('.') + 1)) {
            case "bin", "rom", "raw", "eeprom" -> OutputFile.write(file, contents);
            case "hex", "ihex", "ihx", "eep" -> OutputFile.write(file, IntelHex.write(contents));
            case "dump", "i2cdump" -> OutputFile.write(file, I2cDump.write(contents));
            case "txt" -> OutputFile.write(file, HexText.write(contents));
            default ->
                throw new InputException(
                        file
                                + ": the extension names no dump format; use .bin, .hex (Intel HEX), .dump (i2cdump) or .txt (hex text)");
        }
    }

    private static byte[] readBinary(Path file, byte[] bytes) {
        DumpImage image = new DumpImage();
        Optional<FileKind> kind = FileKind.of(bytes).filter(found -> !isPartSize(bytes.length));
        if (kind.isPresent()) {
            throw new InputException(file + ": is " + kind.get() + ", and no dump of an EEPROM; name the dump itself");
        }
        try {
            for (int address = 0; address < bytes.length; address++) {
                image.put(address, Byte.toUnsignedInt(bytes[address]));
            }
        } catch (InputException e) {
            throw e.in(file + ": read as binary");
        }
        return image.contents();
    }

    /** A file of records with no data in it is how some programmers save an erased part. */
    private static byte[] readText(Path file, String text, boolean mayBeEmpty, Function<String, DumpImage> reader) {
        try {
            DumpImage image = reader.apply(text);
            if (image.isEmpty() && !mayBeEmpty) {
                throw new InputException(file + ": holds no byte that could be read; give a dump of the EEPROM");
            }
            return image.contents();
        } catch (LineFault fault) {
            throw InputException.at(file, fault.line(), String.valueOf(fault.getMessage()));
        }
    }

    private static Function<String, DumpImage> byLines(TextFormat format) {
        return text -> {
            DumpImage image = new DumpImage();
            int number = 0;
            try {
                for (String line : text.lines().toList()) {
                    number++;
                    format.read(line, image);
                }
                format.finish();
                return image;
            } catch (InputException e) {
                throw new LineFault(number, e.getMessage());
            }
        };
    }

    /** Text has no control codes, and is nearly all ASCII outside its comments; erased bytes would decode as letters. */
    private static boolean isText(String text) {
        int foreign = 0;
        int all = 0;
        for (String line : text.lines().toList()) {
            if (line.chars()
                    .anyMatch(c -> (c < ' ' && c != '\t') || c == '\uFFFD' || c == '\uFFFF' || c == DumpImage.ERASED)) {
                return false;
            }
            String data = withoutComment(line);
            foreign += (int) data.chars().filter(c -> c > '~').count();
            all += data.length();
        }
        return foreign * 10 <= all;
    }

    /** Tells damaged hex text, which must not pass for binary. */
    private static boolean isMostlyHex(String text) {
        return text.chars()
                                .filter(c -> HexFormat.isHexDigit(c) || " ,x\n".indexOf(c) >= 0)
                                .count()
                        * 10
                >= text.length() * 9L;
    }

    private static boolean isPartSize(int bytes) {
        return bytes == DumpImage.MIN_BYTES || bytes == DumpImage.MAX_BYTES;
    }

    static boolean isHex(String text) {
        return !text.isEmpty() && text.chars().allMatch(HexFormat::isHexDigit);
    }

    static String withoutComment(String line) {
        Matcher comment = COMMENT.matcher(line);
        return comment.find() ? line.substring(0, comment.start()) : line;
    }
}
