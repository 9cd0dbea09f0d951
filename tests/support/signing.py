"""Made-up certificates, and PDFs signed with them."""

import io
import warnings
from datetime import UTC, datetime, timedelta
from functools import cache

from asn1crypto import keys, x509
from cryptography import x509 as builder
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import rsa

with warnings.catch_warnings(action="ignore"):
    from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
    from pyhanko.sign import fields, signers, timestamps
    from pyhanko_certvalidator.registry import SimpleCertificateStore

ROOT_NAME = "Test root"
NOW = datetime.now(UTC)
_USES = (
    *("digital_signature", "content_commitment", "key_encipherment", "data_encipherment", "key_agreement"),
    *("key_cert_sign", "crl_sign", "encipher_only", "decipher_only"),
)


@cache
def _key(name):
    return rsa.generate_private_key(65537, 2048)


def _named(name):
    return builder.Name([builder.NameAttribute(builder.NameOID.COMMON_NAME, name)])


@cache
def certificate(name, issuer=ROOT_NAME, days_left=30):
    is_root = name == issuer
    use = "key_cert_sign" if is_root else "digital_signature"
    made = builder.CertificateBuilder(
        _named(issuer), _named(name), _key(name).public_key(), 1, NOW - timedelta(100), NOW + timedelta(days_left)
    )
    made = made.add_extension(builder.BasicConstraints(is_root, None), critical=True)
    made = made.add_extension(builder.KeyUsage(**{each: each == use for each in _USES}), critical=True)
    if name == "Clock":
        made = made.add_extension(builder.ExtendedKeyUsage([builder.ExtendedKeyUsageOID.TIME_STAMPING]), critical=True)
    return x509.Certificate.load(made.sign(_key(issuer), hashes.SHA256()).public_bytes(serialization.Encoding.DER))


def _private(name):
    formats = (serialization.Encoding.DER, serialization.PrivateFormat.PKCS8, serialization.NoEncryption())
    return keys.PrivateKeyInfo.load(_key(name).private_bytes(*formats))


def clock(days_ago=0):
    return timestamps.DummyTimeStamper(certificate("Clock"), _private("Clock"), fixed_dt=NOW - timedelta(days_ago))


def editing(content):
    """A writer that appends its changes, as a viewer does to a signed file."""
    return IncrementalPdfFileWriter(io.BytesIO(content))


def saved(writer):
    writer.write(file := io.BytesIO())
    return file.getvalue()


def signed(content, name="設計部", *, page=None, stamper=None, certify=False, key=None, **certified):
    """With a `page`, counted from 1, the signature has a picture there."""
    signer = signers.SimpleSigner(certificate(name, **certified), _private(key or name), SimpleCertificateStore())
    field = f"field{len(content)}"
    place = page and fields.SigFieldSpec(field, on_page=page - 1, box=(400, 60, 540, 110))
    metadata = signers.PdfSignatureMetadata(field, certify=certify)
    return signers.sign_pdf(editing(content), metadata, signer, stamper, place).getvalue()


def timestamped(content):
    return signers.PdfTimeStamper(clock()).timestamp_pdf(editing(content), "sha256").getvalue()
