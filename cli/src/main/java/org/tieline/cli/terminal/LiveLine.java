package org.tieline.cli.terminal;

import org.tieline.text.Text;

/** A line of progress. On a terminal each one takes the place of the last, and in a log it stays. */
final class LiveLine {
    private final Printer err;
    private final boolean live;
    private int width;

    LiveLine(Printer err, boolean live) {
        this.err = err;
        this.live = live;
    }

    void show(Text line) {
        if (live) {
            overwrite(err.words(line));
        } else {
            err.line(line);
        }
    }

    /** Prints a line that stays. */
    void note(Text note) {
        clear();
        err.line(note);
    }

    void clear() {
        if (width > 0) {
            overwrite("");
            overwrite("");
        }
    }

    private void overwrite(String line) {
        err.writer().print("\r" + line + " ".repeat(Math.max(0, width - line.length())));
        err.writer().flush();
        width = line.length();
    }
}
