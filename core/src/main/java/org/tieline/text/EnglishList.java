package org.tieline.text;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.List;

/** Texts that read as a list of English strings, and so pass through the Java API without losing their translations. */
final class EnglishList extends AbstractList<String> implements Serializable {
    private static final long serialVersionUID = 1L;

    private final List<Text> texts;

    EnglishList(List<Text> texts) {
        this.texts = texts;
    }

    List<Text> texts() {
        return texts;
    }

    @Override
    public String get(int index) {
        return texts.get(index).toString();
    }

    @Override
    public int size() {
        return texts.size();
    }
}
