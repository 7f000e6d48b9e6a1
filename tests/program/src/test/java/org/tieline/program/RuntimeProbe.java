package org.tieline.program;

import java.nio.charset.Charset;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.Security;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.Locale;
import java.util.stream.Stream;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;

/** Prints what a Java runtime finds only as it runs, and what no analysis of the code can therefore ask for. */
final class RuntimeProbe {
    private RuntimeProbe() {}

    public static void main(String[] args) throws GeneralSecurityException {
        System.out.println(Month.MARCH.getDisplayName(TextStyle.FULL, Locale.forLanguageTag("es-GT")));
        System.out.println(Month.MARCH.getDisplayName(TextStyle.FULL, Locale.forLanguageTag("pt-BR")));

        System.out.println(new String(new byte[] {(byte) 0xF1}, Charset.forName("windows-1252")));
        System.out.println(new String(new byte[] {(byte) 0xA4}, Charset.forName("IBM850")));
        System.out.println(new String(new byte[] {(byte) 0x96}, Charset.forName("x-MacRoman")));

        System.out.println("elliptic curves: " + (Security.getProviders("KeyAgreement.ECDH") != null));
        var trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trust.init((KeyStore) null);
        System.out.println("trusts Amazon: "
                + Stream.of(((X509TrustManager) trust.getTrustManagers()[0]).getAcceptedIssuers())
                        .anyMatch(
                                root -> root.getSubjectX500Principal().getName().contains("Amazon Root CA 1")));
    }
}
