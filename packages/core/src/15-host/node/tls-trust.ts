import { syncBuiltinESMExports } from "node:module";
import { native } from "../../06-jni/addon";

type Functions = Record<string, ((...values: unknown[]) => unknown) | undefined>;
type CryptoBinding = Functions & { SecureContext: { prototype: Functions } };

interface Tls {
  rootCertificates: readonly string[];
  getCACertificates(): string[];
  setDefaultCACertificates(certificates: string[]): void;
}

function moveToHomeThread(owner: Functions, names: readonly string[]): void {
  for (const name of names) {
    const original = owner[name];
    if (!original) continue;
    owner[name] = function (this: unknown, ...values: unknown[]): unknown {
      return native.onHomeThread(() => original.apply(this, values));
    };
  }
}

/**
 * Node 22 and 24 keep the trusted certificates per thread, and never free them. So all that reads or sets them runs on
 * one thread. That costs some microseconds per TLS context, and nothing per connection or request.
 */
export function shareTlsTrust(): void {
  const binding = native.internalBinding("crypto") as CryptoBinding | undefined;
  if (!binding?.resetRootCertStore) return;
  moveToHomeThread(binding, ["resetRootCertStore", "getUserRootCertificates"]);
  moveToHomeThread(binding.SecureContext.prototype, ["addRootCerts", "addCACert", "addCRL", "loadPKCS12"]);
  if ((process as { moduleLoadList?: string[] }).moduleLoadList?.includes("NativeModule tls")) adoptLoadedModule();
}

/** A program that launches the JVM may have loaded node:tls, and set its trust on this thread. */
function adoptLoadedModule(): void {
  const tls: Tls = require("node:tls");
  const trusted = tls.getCACertificates();
  native.handOverTrust();
  moveToHomeThread(tls as unknown as Functions, ["setDefaultCACertificates", "getCACertificates"]);
  syncBuiltinESMExports();
  // The default list starts with Node's bundled certificates, unless it comes from OpenSSL and cannot be listed.
  const usesOpenSsl = `${process.env.NODE_OPTIONS} ${process.execArgv}`.includes("--use-openssl-ca");
  const isDefault = usesOpenSsl || tls.rootCertificates.every((each, index) => each === trusted[index]);
  if (!isDefault) tls.setDefaultCACertificates(trusted);
}
