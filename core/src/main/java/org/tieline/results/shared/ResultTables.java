package org.tieline.results.shared;

import java.io.IOException;
import java.io.OutputStream;
import org.tieline.output.Content;
import org.tieline.output.Destination;
import org.tieline.output.xlsx.XlsxBook;
import org.tieline.text.Language;

/** Where the tables of one folder of results go. Each {@link ResultCsv} becomes a file, and a sheet of the workbook. */
public final class ResultTables {
    public static final String WORKBOOK = "results.xlsx";

    final Destination folder;
    final Language language;
    final XlsxBook book;
    final ColumnFormats formats;

    private ResultTables(Destination folder, Language language, XlsxBook book, ColumnFormats formats) {
        this.folder = folder;
        this.language = language;
        this.book = book;
        this.formats = formats;
    }

    /**
     * Writes a folder's tables and its workbook.
     *
     * @param language of the workbook. The files are the same in every language
     * @param summaries JSON objects, whose fields make the workbook's first sheet
     */
    public static void write(
            Destination folder, Language language, String currency, Content<ResultTables> tables, String... summaries)
            throws IOException {
        try (OutputStream out = folder.create(WORKBOOK)) {
            var book = new XlsxBook(out);
            var formats = new ColumnFormats(currency, language);
            SummarySheets.write(book, language, formats, summaries);
            tables.writeTo(new ResultTables(folder, language, book, formats));
            book.finish();
        }
    }
}
