package org.tieline.input.container;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.tieline.api.InputException;
import org.tieline.input.schema.Limits;
import org.tieline.input.schema.Spelling;
import org.tieline.input.table.TextEncoding;
import org.tieline.text.Place;
import org.tieline.text.Problem;
import org.tieline.text.Text;

/** A zip, or the zip that a workbook is, in memory. Nothing is unpacked to a disk, nor past its declared size. */
public final class ZipArchive {
    /** Entries inside more folders than this are ignored. */
    private static final int DEEPEST = 16;

    private final String place;
    private final ZipFile zip;
    private final Map<String, ZipArchiveEntry> entries = new LinkedHashMap<>();

    /** Opens the zip, and counts its unpacked size against the study's budget. */
    public ZipArchive(String place, byte[] bytes, Limits.Budget budget) {
        this.place = place;
        Limits.requireFileSize(place, bytes.length);
        if (TextEncoding.isOldOffice(bytes)) {
            throw new InputException(Place.of(place), Problem.of("containers.oldWorkbook"));
        }
        if (!TextEncoding.isZip(bytes)) {
            throw new InputException(Place.of(place), Problem.of("containers.notAStudy"));
        }
        if (mostEntries(bytes) > Limits.FILES) {
            throw Limits.tooMany(Place.of(place), Limits.FILES, Text.of("limits.files"));
        }
        try {
            zip = ZipFile.builder()
                    .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                    .get();
        } catch (IOException | RuntimeException e) {
            throw damaged();
        }
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            budget.spend(place, Math.max(0, entry.getSize()));
            String name = nameOf(entry).replace('\\', '/');
            if (entries.put(name, entry) != null && !name.endsWith("/")) {
                throw new InputException(
                        Place.of(place), Problem.of("containers.entryTwice", "name", Spelling.quote(name)));
            }
        }
    }

    /**
     * An upper bound on the number of entries, from their signatures in the bytes. It is needed before the zip is
     * opened, which takes memory for each.
     */
    private static int mostEntries(byte[] bytes) {
        int count = 0;
        for (int i = 3; i < bytes.length; i++) {
            if (bytes[i] == 2 && bytes[i - 1] == 1 && bytes[i - 2] == 'K' && bytes[i - 3] == 'P') {
                count++;
            }
        }
        return count;
    }

    /**
     * An entry's name. Where the zip gives no encoding, it is UTF-8 if valid, as macOS writes it, and else code page
     * 850, as Windows does in Latin countries.
     */
    private static String nameOf(ZipArchiveEntry entry) {
        if (entry.getNameSource() != ZipArchiveEntry.NameSource.NAME) {
            return entry.getName();
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(entry.getRawName()))
                    .toString();
        } catch (CharacterCodingException e) {
            return new String(entry.getRawName(), Charset.forName("IBM850"));
        }
    }

    boolean isWorkbook() {
        return entries.containsKey("[Content_Types].xml");
    }

    Set<String> names() {
        return entries.keySet();
    }

    boolean isOpenDocument() {
        return entries.containsKey("mimetype") && entries.containsKey("content.xml");
    }

    /** Makes sure that every entry is whole and within its declared size, so that others may unpack it. */
    public void verify() {
        entries.forEach((name, entry) -> unpack(place + ", " + name, entry, false));
    }

    /**
     * Opens the first entry whose path has this ending. Call {@link #verify} first, since this does not check its size.
     */
    Optional<InputStream> open(String ending) throws IOException {
        for (Map.Entry<String, ZipArchiveEntry> entry : entries.entrySet()) {
            if (("/" + entry.getKey()).endsWith(ending)) {
                return Optional.of(zip.getInputStream(entry.getValue()));
            }
        }
        return Optional.empty();
    }

    private byte[] unpack(String name, ZipArchiveEntry entry, boolean keep) {
        Limits.requireFileSize(name, entry.getSize());
        if (entry.getGeneralPurposeBit().usesEncryption()) {
            throw new InputException(Place.of(place), Problem.of("containers.password"));
        }
        var checksum = new CRC32();
        long left = entry.getSize();
        byte[] buffer = new byte[(int) Math.max(0, keep ? left : Math.min(left, 1 << 16))];
        boolean whole;
        try (InputStream in = zip.getInputStream(entry)) {
            for (int count = 1; left > 0 && count > 0; left -= count) {
                count = in.readNBytes(buffer, 0, (int) Math.min(left, buffer.length));
                checksum.update(buffer, 0, count);
            }
            whole = left == 0 && in.read() < 0 && checksum.getValue() == entry.getCrc();
        } catch (IOException | RuntimeException | LinkageError e) {
            // LinkageError: a rare method of compression whose library is not shipped.
            throw damaged();
        }
        if (!whole) {
            throw damaged();
        }
        return buffer;
    }

    private InputException damaged() {
        return new InputException(Place.of(place), Problem.of("containers.damaged"));
    }

    Directory root() {
        var root = new Node("", new ArrayList<>(), new TreeMap<>());
        entries.forEach((path, entry) -> {
            List<String> names = List.of(path.split("/", -1));
            if (names.contains("..") || path.matches("(?s)/.+|[A-Za-z]:/.*")) {
                throw new InputException(
                        Place.of(place), Problem.of("containers.entryOutside", "name", Spelling.quote(path)));
            }
            if (names.size() > DEEPEST) {
                return;
            }
            Node node = root;
            for (String name : names.subList(0, names.size() - 1)) {
                if (!name.isEmpty() && !name.equals(".")) {
                    node = node.children.computeIfAbsent(name, n -> new Node(n, new ArrayList<>(), new TreeMap<>()));
                }
            }
            String name = names.get(names.size() - 1);
            if (!name.isEmpty() && !Directory.isLitter(name)) {
                // Its size was counted when the zip was opened.
                node.files.add(new Directory.File(name, 0, () -> unpack(path, entry, true)));
            }
        });
        return root;
    }

    private record Node(String name, List<Directory.File> files, Map<String, Node> children) implements Directory {
        @Override
        public List<Directory> folders() {
            return List.copyOf(children.values());
        }
    }
}
