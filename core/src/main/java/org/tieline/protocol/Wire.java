package org.tieline.protocol;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.dataformat.cbor.databind.CBORMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.tieline.api.TielineException;
import org.tieline.text.Text;

/** Messages and state as bytes: one byte for the format's version, then CBOR, which keeps every double exact. */
public final class Wire {
    private static final byte VERSION = 1;
    private static final CBORMapper CBOR = CBORMapper.builder()
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .build();

    private Wire() {}

    public static byte[] encode(Record message) {
        var bytes = new ByteArrayOutputStream();
        bytes.write(VERSION);
        try {
            CBOR.writeValue(bytes, message);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    public static <T> T decode(byte[] bytes, Class<T> type) {
        if (bytes.length == 0 || bytes[0] != VERSION) {
            throw new TielineException(Text.of("exchange.unknownFormat", "type", type.getSimpleName()));
        }
        try {
            return CBOR.readValue(bytes, 1, bytes.length - 1, type);
        } catch (IOException e) {
            throw new TielineException(Text.of("exchange.damaged", "type", type.getSimpleName()), e);
        }
    }
}
