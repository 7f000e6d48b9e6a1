package org.tieline.text;

import com.ibm.icu.text.MessageFormat;
import com.ibm.icu.text.MessagePattern;
import com.ibm.icu.text.MessagePattern.ArgType;
import com.ibm.icu.text.MessagePattern.Part;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * A sentence in ICU's MessageFormat. A number in a bare placeholder gets no mark between its thousands, since it may be
 * a row or a year. ICU writes those that the sentence calls a number or a plural.
 */
final class Template {
    private final Language language;
    private final MessageFormat format;
    private final Set<String> placeholders = new HashSet<>();
    private final Set<String> quantities = new HashSet<>();

    Template(String pattern, Language language) {
        this.language = language;
        format = new MessageFormat(pattern, language.locale());
        var parts = new MessagePattern(pattern);
        for (int at = 0; at < parts.countParts(); at++) {
            Part part = parts.getPart(at);
            if (part.getType() == Part.Type.ARG_START) {
                String name = parts.getSubstring(parts.getPart(at + 1));
                placeholders.add(name);
                if (part.getArgType() != ArgType.NONE && part.getArgType() != ArgType.SELECT) {
                    quantities.add(name);
                }
            }
        }
    }

    Set<String> placeholders() {
        return Set.copyOf(placeholders);
    }

    /** Each value is a text or a number. */
    String fill(Map<String, Object> values) {
        var written = new HashMap<String, Object>();
        values.forEach((name, value) -> written.put(
                name,
                value instanceof Text text
                        ? text.in(language)
                        : quantities.contains(name) ? value : language.number(value.toString())));
        synchronized (format) {
            return format.format(written);
        }
    }
}
