package org.tieline.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/** The .properties files beside this class. A key's first segment names its file, which is read when first needed. */
final class Bundles {
    private static final Map<String, Properties> FILES = new ConcurrentHashMap<>();
    private static final Map<String, Template> TEMPLATES = new ConcurrentHashMap<>();

    private Bundles() {}

    static Template template(String key, Language language) {
        return TEMPLATES.computeIfAbsent(language.tag() + key, unused -> {
            String file = fileName(bundleOf(key), language);
            String pattern = sentences(file).getProperty(key);
            if (pattern != null) {
                return new Template(pattern, language);
            }
            throw new IllegalArgumentException(file + " has no " + key);
        });
    }

    static boolean has(String key) {
        return sentences(fileName(bundleOf(key), Language.EN)).containsKey(key);
    }

    static Map<String, String> patterns(String bundle, Language language) {
        var patterns = new TreeMap<String, String>();
        sentences(fileName(bundle, language)).forEach((key, pattern) -> patterns.put((String) key, (String) pattern));
        return patterns;
    }

    private static String bundleOf(String key) {
        return key.substring(0, Math.max(0, key.indexOf('.')));
    }

    private static Properties sentences(String file) {
        return FILES.computeIfAbsent(file, Bundles::read);
    }

    static String fileName(String bundle, Language language) {
        return bundle + (language == Language.EN ? "" : "_" + language.tag()) + ".properties";
    }

    private static Properties read(String file) {
        var sentences = new Properties();
        try (InputStream in = Bundles.class.getResourceAsStream(file)) {
            if (in != null) {
                sentences.load(new InputStreamReader(in, StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return sentences;
    }
}
