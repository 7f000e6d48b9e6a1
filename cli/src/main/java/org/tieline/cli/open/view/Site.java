package org.tieline.cli.open.view;

import org.tieline.cli.open.store.KeptStudy;
import org.tieline.text.Language;

/**
 * What every view needs to know.
 *
 * @param root the path of the first view, which holds the token and ends in a slash
 */
public record Site(String root, Language language) {
    public String of(KeptStudy study) {
        return root + "studies/" + study.id();
    }

    public String ofRun(int number) {
        return root + "runs/" + number;
    }
}
