// Self-signed certificates for 127.0.0.1, made afresh so that the repository holds no key. Node can sign, but not issue.
import { generateKeyPairSync, sign } from "node:crypto";

function der(tag, ...parts) {
  const body = Buffer.concat(parts.map((part) => Buffer.from(part)));
  const { length } = body;
  const size = length < 128 ? [length] : length < 256 ? [0x81, length] : [0x82, length >> 8, length & 255];
  return Buffer.concat([Buffer.from([tag, ...size]), body]);
}

const sequence = (...parts) => der(0x30, ...parts);
const oid = (hex) => der(0x06, Buffer.from(hex, "hex"));
const ECDSA_WITH_SHA256 = sequence(oid("2a8648ce3d040302"));
const VERSION_3 = der(0xa0, der(0x02, [2]));
const VALIDITY = sequence(der(0x17, "200101000000Z"), der(0x18, "99991231235959Z"));
const FOR_LOOPBACK = sequence(oid("551d11"), der(0x04, sequence(der(0x87, [127, 0, 0, 1]))));

/** As PEM. Each is its own authority. */
export function certificateOf(commonName) {
  const { publicKey, privateKey } = generateKeyPairSync("ec", { namedCurve: "P-256" });
  const name = sequence(der(0x31, sequence(oid("550403"), der(0x0c, commonName))));
  const [serial, key] = [der(0x02, [1]), publicKey.export({ type: "spki", format: "der" })];
  const extensions = der(0xa3, sequence(FOR_LOOPBACK));
  const body = sequence(VERSION_3, serial, ECDSA_WITH_SHA256, name, VALIDITY, name, key, extensions);
  const signed = sequence(body, ECDSA_WITH_SHA256, der(0x03, [0], sign("sha256", body, privateKey)));
  return {
    cert: `-----BEGIN CERTIFICATE-----\n${signed.toString("base64").replace(/.{1,64}/g, "$&\n")}-----END CERTIFICATE-----\n`,
    key: privateKey.export({ type: "pkcs8", format: "pem" }),
  };
}
