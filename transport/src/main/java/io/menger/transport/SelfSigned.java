package io.menger.transport;

import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.KeyStore;
import java.security.SecureRandom;
import java.security.Signature;
import java.security.cert.Certificate;
import java.security.spec.ECGenParameterSpec;
import org.bouncycastle.asn1.ASN1Encodable;
import org.bouncycastle.asn1.ASN1GeneralizedTime;
import org.bouncycastle.asn1.ASN1Integer;
import org.bouncycastle.asn1.ASN1UTCTime;
import org.bouncycastle.asn1.DERBitString;
import org.bouncycastle.asn1.DERSequence;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x509.AlgorithmIdentifier;
import org.bouncycastle.asn1.x509.SubjectPublicKeyInfo;
import org.bouncycastle.asn1.x509.TBSCertificate;
import org.bouncycastle.asn1.x509.Time;
import org.bouncycastle.asn1.x509.V3TBSCertificateGenerator;
import org.bouncycastle.asn1.x9.X9ObjectIdentifiers;

/** The one class that touches Bouncy Castle, which lays out the certificate; the JDK signs it. */
final class SelfSigned {
  private SelfSigned() {}

  static KeyStore.PrivateKeyEntry generate() throws GeneralSecurityException, IOException {
    KeyPairGenerator generator = KeyPairGenerator.getInstance("EC");
    generator.initialize(new ECGenParameterSpec("secp256r1"));
    KeyPair pair = generator.generateKeyPair();

    // A pin compares the whole certificate, so its name and dates say nothing.
    X500Name name = new X500Name("CN=Menger node");
    AlgorithmIdentifier algorithm = new AlgorithmIdentifier(X9ObjectIdentifiers.ecdsa_with_SHA256);
    V3TBSCertificateGenerator fields = new V3TBSCertificateGenerator();
    fields.setSerialNumber(new ASN1Integer(new SecureRandom().nextLong(1, Long.MAX_VALUE)));
    fields.setIssuer(name);
    fields.setSubject(name);
    fields.setStartDate(new Time(new ASN1UTCTime("000101000000Z")));
    fields.setEndDate(new Time(new ASN1GeneralizedTime("99991231235959Z")));
    fields.setSubjectPublicKeyInfo(SubjectPublicKeyInfo.getInstance(pair.getPublic().getEncoded()));
    fields.setSignature(algorithm);
    TBSCertificate unsigned = fields.generateTBSCertificate();

    Signature signer = Signature.getInstance("SHA256withECDSA");
    signer.initSign(pair.getPrivate());
    signer.update(unsigned.getEncoded("DER"));
    ASN1Encodable[] signed = {unsigned, algorithm, new DERBitString(signer.sign())};
    return new KeyStore.PrivateKeyEntry(
        pair.getPrivate(),
        new Certificate[] {Identity.parse(new DERSequence(signed).getEncoded())});
  }
}
