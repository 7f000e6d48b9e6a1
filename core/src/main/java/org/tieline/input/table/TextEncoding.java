package org.tieline.input.table;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import org.tieline.api.InputException;
import org.tieline.text.Place;
import org.tieline.text.Problem;

/**
 * A text file's bytes, with their encoding: the one that a mark names, else UTF-16 where every other byte is 0, else
 * UTF-8 where they are valid as such, else Windows-1252.
 *
 * @param start where the text begins, after any mark
 */
public record TextEncoding(byte[] bytes, int start, Charset charset) {

    public static TextEncoding of(String place, byte[] bytes) {
        if (isZip(bytes) || isOldOffice(bytes)) {
            throw new InputException(Place.of(place), Problem.of("containers.workbookAsCsv"));
        }
        TextEncoding marked = marked(bytes);
        int flaw = marked.firstFlaw();
        if (flaw < 0) {
            return marked;
        }
        if (marked.start == 0 && marked.charset.equals(UTF_8) && !hasUtf8Accents(bytes)) {
            var western = new TextEncoding(bytes, 0, Charset.forName("windows-1252"));
            flaw = western.firstFlaw();
            if (flaw < 0) {
                return western;
            }
        }
        throw new InputException(Place.of(place).atRow(flaw), Problem.of("containers.encoding"));
    }

    private static TextEncoding marked(byte[] bytes) {
        if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
            return new TextEncoding(bytes, 3, UTF_8);
        }
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return new TextEncoding(bytes, 0, Charset.forName("UTF-32"));
        }
        if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
            return new TextEncoding(bytes, 2, bytes[0] == (byte) 0xFF ? UTF_16LE : UTF_16BE);
        }
        if (bytes.length >= 2 && (bytes[0] == 0) != (bytes[1] == 0)) {
            return new TextEncoding(bytes, 0, bytes[1] == 0 ? UTF_16LE : UTF_16BE);
        }
        return new TextEncoding(bytes, 0, UTF_8);
    }

    public static boolean isZip(byte[] bytes) {
        return startsWith(bytes, 'P', 'K', 3, 4) || startsWith(bytes, 'P', 'K', 5, 6);
    }

    /** Whether the bytes are an OLE2 file, as an .xls workbook is, and any workbook with a password. */
    public static boolean isOldOffice(byte[] bytes) {
        return startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0);
    }

    private static boolean startsWith(byte[] bytes, int... start) {
        for (int i = 0; i < start.length; i++) {
            if (i >= bytes.length || bytes[i] != (byte) start[i]) {
                return false;
            }
        }
        return true;
    }

    /**
     * Whether the bytes hold accented letters in UTF-8. An invalid file that does is UTF-8 with rows pasted from
     * elsewhere, and must not be read as Windows-1252, where its "ó" would become "Ã³".
     */
    private static boolean hasUtf8Accents(byte[] bytes) {
        for (int i = 1; i < bytes.length; i++) {
            if (bytes[i - 1] == (byte) 0xC3 && (bytes[i] & 0xE0) == 0xA0 && bytes[i] != (byte) 0xA0) {
                return true;
            }
        }
        return false;
    }

    /** The first line that is not text in this encoding, or −1. Zeros that pad the file's end are no flaw. */
    private int firstFlaw() {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes, start, bytes.length - start);
        CharBuffer out = CharBuffer.allocate(4096);
        int line = 1;
        boolean zero = false;
        CoderResult result;
        do {
            result = decoder.decode(in, out.clear(), true);
            for (int i = 0; i < out.position(); i++) {
                char c = out.get(i);
                if (zero && c > ' ') {
                    return line;
                }
                zero |= c == 0;
                line += c == '\n' ? 1 : 0;
            }
        } while (result.isOverflow());
        return result.isError() ? line : -1;
    }

    public Reader reader() {
        return new InputStreamReader(new ByteArrayInputStream(bytes, start, bytes.length - start), charset);
    }
}
